package dev.qpump.discriminant.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.network.Network;
import dev.qpump.testing.Literal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolytopeTest {
    private static final Network TRIANGLE = Network.builder()
            .nodes("1", "2", "3")
            .link("a", "1", "2")
            .link("b", "2", "3")
            .link("c", "3", "1")
            .build();

    private static PolytopeEdge edge(int position, int... order) {
        return PolytopeEdge.of(TRIANGLE, BarrierTie.within(order, position));
    }

    @Test
    void edgesAreEqualOnlyIfBothEndsAre() {
        assertThat(edge(1, 0, 1, 2))
                .isEqualTo(edge(1, 0, 1, 2))
                .hasSameHashCodeAs(edge(1, 0, 1, 2))
                .isNotEqualTo(edge(1, 1, 0, 2))
                .isNotEqualTo(edge(1, 2, 1, 0))
                .isNotEqualTo(edge(1, 0, 2, 1));
    }

    @Test
    void onlyATieForTheLastPlaceChangesTheTreeOfATriangle() {
        assertThat(edge(0, 0, 1, 2).changesTrees()).isFalse();
        assertThat(edge(1, 0, 1, 2).changesTrees()).isTrue();
        assertThat(edge(1, 0, 1, 2).sumOfEnds()).containsExactly(2, 1, 1);
    }

    @Test
    void theHighestLinkOfATriangleClosesAPathOfTheOtherTwo() {
        BitSet groups = new BitSet();
        assertThat(new TreePaths(TRIANGLE, new int[] {2, 0, 1}).addGroups(1, groups))
                .isEqualTo(2);
        assertThat(groups).hasToString("{0, 2}");
    }

    @Test
    void theEdgesOfATriangleHaveDifferentHashesInBothDirections() {
        assertThat(Literal.permutations(3))
                .map(order -> edge(1, order).hashCode())
                .doesNotHaveDuplicates();
    }

    @Test
    void aLoopRoundThreeEqualGroupsCrossesSixTiesAndOneRoundTwoPairsFour() {
        DoubleTie triple = new DoubleTie(new int[] {0, 1, 2}, 0, 1);
        assertThat(IntStream.range(0, triple.tieCount())
                        .mapToObj(step -> triple.tie(step).describe(TRIANGLE.barrierGroups())))
                .containsExactly("a = b < c", "b < a = c", "b = c < a", "c < b = a", "c = a < b", "a < c = b");
        DoubleTie pairs = DoubleTie.of(BarrierTie.within(new int[] {3, 1, 0, 2}, 2), new int[] {3, 1, 0}, 0);
        assertThat(pairs.levels()).containsExactly(List.of(3, 1), List.of(0, 2));
        assertThat(IntStream.range(0, pairs.tieCount())
                        .mapToObj(step -> pairs.tie(step).toString()))
                .containsExactly(
                        "[3, 1] < 0 = 2 < []", "[] < 3 = 1 < [2, 0]", "[1, 3] < 2 = 0 < []", "[] < 1 = 3 < [0, 2]");
    }
}
