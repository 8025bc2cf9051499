package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;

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
}
