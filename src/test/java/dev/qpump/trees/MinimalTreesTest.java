package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.testing.Literal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimalTreesTest {
    private static final Network TRIANGLE = SmallNetworks.ring(3);
    private static final RationalVector TO_NEXT = RationalVector.of(new long[] {-1, 1}, 1);

    @Test
    void theFlowUnderAStrictOrderIsTheLiteralOneWithAndWithoutDegeneracy() {
        Network plain = SmallNetworks.joining(0, 1, 1, 2, 2, 0, 1, 0);
        for (Network network : List.of(plain, plain.withBarrierGroups(new int[] {0, 1, 2, 0}, Map.of()))) {
            for (int[] order : Literal.permutations(network.barrierGroups().count())) {
                assertThat(MinimalTrees.flowUnder(network, order).apply(TO_NEXT))
                        .isEqualTo(Literal.groupFlow(
                                network, BarrierOrder.ofGroups(network, order).ranks(), 0, 1));
            }
        }
    }

    @Test
    void anOrderMustHoldEachGroupOnce() {
        for (int[] order : new int[][] {{0, 1}, {0, 1, 1}, {0, 1, 3}, {0, 1, -1}, {3, 4, 5}, {0, 1, 2, 2}}) {
            assertThatThrownBy(() -> MinimalTrees.flowUnder(TRIANGLE, order)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void inflowsMustSumToZero() {
        for (long excess : new long[] {-1, 1}) {
            RationalVector inflows = RationalVector.of(new long[] {excess}, 1);
            assertThatThrownBy(() -> MinimalTrees.all(TRIANGLE).flow(inflows)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> MinimalTrees.flowUnder(TRIANGLE, 0, 1, 2).apply(inflows))
                    .isInstanceOf(BadInputException.class);
        }
    }

    /** A chain of two tied links and then three higher ones. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0, 1, 2", "1, 2, 3", "0, 2, 6"})
    void onlyTheChoicesBetweenTheNodesVary(int from, int to, int count) {
        MinimalTrees trees = MinimalTrees.of(
                BarrierOrder.ofRanks(SmallNetworks.joining(0, 1, 0, 1, 1, 2, 1, 2, 1, 2), 0, 0, 1, 1, 1));
        assertThat(trees.varyingBetween(from, to))
                .hasSize(count)
                .doesNotHaveDuplicates()
                .isSubsetOf(trees);
    }

    @Test
    void theListingEndsAfterTheLastTree() {
        Iterator<SpanningTree> trees =
                MinimalTrees.of(BarrierOrder.ofGroups(TRIANGLE, 2, 0, 1)).iterator();
        assertThat(trees.next().links()).containsExactly(0, 2);
        assertThatThrownBy(trees::next).isInstanceOf(NoSuchElementException.class);
    }
}
