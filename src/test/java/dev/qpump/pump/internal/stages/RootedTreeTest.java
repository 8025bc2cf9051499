package dev.qpump.pump.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RootedTreeTest {
    /** The tree is 0 - 1 - 2, with 3 and 4 hanging from 2, and 5 from 0. Links 5 and 6 close cycles. */
    private static final RootedTree TREE = new RootedTree(
            Network.builder()
                    .nodes("0", "1", "2", "3", "4", "5")
                    .link("l0", "0", "1")
                    .link("l1", "2", "1")
                    .link("l2", "2", "3")
                    .link("l3", "4", "2")
                    .link("l4", "0", "5")
                    .link("l5", "3", "4")
                    .link("l6", "5", "3")
                    .build(),
            new int[] {0, 1, 2, 3, 4});

    @Test
    void theLinksBetweenNodesAreThoseOfTheSmallestSubtree() {
        assertThat(TREE.linksBetween(new int[] {3})).hasToString("{}");
        assertThat(TREE.linksBetween(new int[] {3, 4})).hasToString("{2, 3}");
        assertThat(TREE.linksBetween(new int[] {3, 5})).hasToString("{0, 1, 2, 4}");
        assertThat(TREE.linksBetween(new int[] {1, 3, 4})).hasToString("{1, 2, 3}");
    }

    @Test
    void aLinkClosesTheCycleWithThePathBetweenItsEnds() {
        List<Integer> small = new ArrayList<>();
        List<Integer> large = new ArrayList<>();
        TREE.alongCycleOf(5, small::add);
        TREE.alongCycleOf(6, large::add);
        assertThat(small).containsExactlyInAnyOrder(2, 3);
        assertThat(large).containsExactlyInAnyOrder(0, 1, 2, 4);
    }
}
