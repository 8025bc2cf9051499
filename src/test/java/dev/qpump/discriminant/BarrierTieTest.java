package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Literal;
import dev.qpump.trees.SmallNetworks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarrierTieTest {
    @Test
    void aTieKnowsItsPlaceInTheOrder() {
        int[] order = {4, 2, 0, 3, 1};
        BarrierTie tie = BarrierTie.within(order, 1);
        order[0] = 0;
        assertThat(tie).isEqualTo(BarrierTie.of(List.of(4), 2, 0, List.of(3, 1)));
        assertThat(List.of(tie.first(), tie.second(), tie.position())).containsExactly(2, 0, 1);
        assertThat(tie.below()).containsExactly(4);
        assertThat(tie.above()).containsExactly(3, 1);
        assertThat(tie.merged()).containsExactly(4, 2, 3, 1);
        assertThat(tie.swapped().order()).containsExactly(4, 0, 2, 3, 1);
        assertThat(tie.canonical())
                .isEqualTo(tie.swapped())
                .isEqualTo(tie.swapped().canonical());
        assertThat(tie.firstLower(SmallNetworks.ring(5)).ranks()).containsExactly(2, 4, 1, 3, 0);
    }

    @Test
    void tiesDifferByOrderAndByPositionAndSoDoTheirHashes() {
        List<BarrierTie> ties = new ArrayList<>();
        for (int[] order : Literal.permutations(4)) {
            for (int position = 0; position < 3; position++) {
                BarrierTie tie = BarrierTie.within(order, position);
                assertThat(tie)
                        .isEqualTo(BarrierTie.within(order, position))
                        .hasSameHashCodeAs(BarrierTie.within(order, position))
                        .isNotIn(ties)
                        .isNotEqualTo(tie.toString());
                ties.add(tie);
            }
        }
        assertThat(ties).map(BarrierTie::hashCode).doesNotHaveDuplicates();
    }
}
