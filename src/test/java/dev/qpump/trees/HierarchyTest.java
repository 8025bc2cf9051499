package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    /** A tied triangle, from which two higher links lead to a fourth node. A third, as high, is bypassed. */
    private static final BarrierOrder ORDER =
            BarrierOrder.ofRanks(SmallNetworks.joining(0, 1, 1, 2, 2, 0, 2, 3, 3, 0, 0, 1), 0, 0, 0, 1, 1, 1);

    @Test
    void eachSubgraphComesBeforeItsDescendants() {
        List<DerivedSubgraph> all = Hierarchy.of(ORDER).subgraphs();
        assertThat(all)
                .map(part -> Arrays.toString(part.nodes()))
                .containsExactly("[0, 1, 2, 3]", "[0, 1, 2]", "[0]", "[1]", "[2]", "[3]");
        assertThat(all).map(DerivedSubgraph::linkCount).containsExactly(6, 3, 0, 0, 0, 0);
        assertThat(all).map(part -> part.reducedTreeCount().intValueExact()).containsExactly(2, 3, 1, 1, 1, 1);
        assertThat(all.get(0).reducedLinks())
                .containsExactly(
                        new DerivedSubgraph.ReducedLink(3, 0, 1),
                        new DerivedSubgraph.ReducedLink(4, 1, 0),
                        new DerivedSubgraph.ReducedLink(5, 0, 0));
    }

    @Test
    void aSubgraphEqualsOnlyTheSamePartOfTheSameHierarchy() {
        Hierarchy hierarchy = Hierarchy.of(ORDER);
        DerivedSubgraph root = hierarchy.root();
        assertThat(root)
                .isEqualTo(hierarchy.root())
                .hasSameHashCodeAs(hierarchy.root())
                .isNotIn(root.children())
                .isNotEqualTo(Hierarchy.of(ORDER).root())
                .isNotEqualTo(hierarchy);
        assertThat(hierarchy.subgraphs()).map(DerivedSubgraph::hashCode).doesNotHaveDuplicates();
    }
}
