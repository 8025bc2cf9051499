package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.network.Network;
import org.junit.jupiter.api.Test;

class SpanningTreeTest {
    @Test
    void aTreeIsWrittenAsItsLinksAndEqualsAnyWithTheSame() {
        Network triangle = Network.builder()
                .nodes("1", "2", "3")
                .link("a", "1", "2")
                .link("b", "2", "3")
                .link("c", "3", "1")
                .build();
        assertThat(SpanningTree.of(triangle, 2, 0))
                .hasToString("[a, c]")
                .isEqualTo(SpanningTree.of(triangle, 0, 2))
                .hasSameHashCodeAs(SpanningTree.of(triangle, 0, 2))
                .isNotEqualTo(SpanningTree.of(triangle, 0, 1));
    }

    @Test
    void enoughLinksAreNoTreeIfTheyCloseALoop() {
        Network network = Network.builder()
                .nodes("1", "2", "3")
                .link("a", "1", "2")
                .link("b", "2", "1")
                .link("c", "2", "3")
                .build();
        assertThatThrownBy(() -> SpanningTree.of(network, 0, 1)).hasMessage("the links are not a spanning tree");
    }

    @Test
    void treesDifferByTheirLinksAndByTheirNetwork() {
        assertThat(MinimalTrees.all(SmallNetworks.ring(5)))
                .map(SpanningTree::hashCode)
                .hasSize(5)
                .doesNotHaveDuplicates();
        SpanningTree tree = SpanningTree.of(SmallNetworks.parallel(2), 0);
        tree.links()[0] = 1;
        assertThat(tree)
                .isEqualTo(SpanningTree.of(SmallNetworks.parallel(2), 0))
                .isNotEqualTo(SpanningTree.of(SmallNetworks.parallel(3), 0))
                .isNotEqualTo("[l0]");
    }

    @Test
    void tooFewLinksTooManyOrACycleAreNoTree() {
        Network network = SmallNetworks.joining(0, 1, 1, 0, 1, 2);
        for (int[] links : new int[][] {{0}, {0, 1}, {2, 2}, {0, 1, 2}}) {
            assertThatThrownBy(() -> SpanningTree.of(network, links)).hasMessage("the links are not a spanning tree");
        }
    }
}
