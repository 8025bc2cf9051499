package dev.qpump.discriminant.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import org.junit.jupiter.api.Test;

class SearchBudgetTest {
    @Test
    void aSmallBudgetHasAHundredStepsMoreForEachNodeAndLink() {
        SearchBudget budget = SearchBudget.small(Network.builder()
                .nodes("1", "2")
                .link("a", "1", "2")
                .link("b", "1", "2")
                .link("c", "1", "2")
                .build());
        budget.spend(20_000_000 + 100 * 5);
        assertThat(budget.ranOut()).isFalse();
        assertThatThrownBy(() -> budget.spend(1)).isInstanceOf(LimitException.class);
        assertThat(budget.ranOut()).isTrue();
        budget.restart();
        assertThat(budget.ranOut()).isFalse();
    }
}
