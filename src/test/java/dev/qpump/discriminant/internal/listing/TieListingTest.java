package dev.qpump.discriminant.internal.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.discriminant.BarrierTie;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class TieListingTest {
    @Test
    void allOrdersComeOnceInLexicographicOrderAndThenNoMore() {
        TieListing ties = new TieListing(4, 1, 2);
        for (String order : List.of(
                "[0, 1, 2, 3]", "[0, 3, 1, 2]", "[1, 2, 0, 3]", "[1, 2, 3, 0]", "[3, 0, 1, 2]", "[3, 1, 2, 0]")) {
            assertThat(ties.hasNext()).isTrue();
            BarrierTie tie = ties.next();
            assertThat(Arrays.toString(tie.order())).isEqualTo(order);
            assertThat(tie.first()).isEqualTo(1);
        }
        assertThat(ties.hasNext()).isFalse();
        assertThatThrownBy(ties::next).isInstanceOf(NoSuchElementException.class);
    }
}
