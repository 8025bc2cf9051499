package dev.qpump.discriminant.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.Inequality;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
    /** Of parallel links, the lowest must only stay below each other one. */
    @Test
    void coversAreSortedByGroupAndNotByHeight() {
        NetworkBuilder builder = Network.builder().nodes("1", "2");
        List.of("a", "b", "c", "d").forEach(link -> builder.link(link, "1", "2"));
        assertThat(Precedence.of(builder.build(), new int[] {2, 3, 1, 0}).covers())
                .containsExactly(new Inequality(2, 0), new Inequality(2, 1), new Inequality(2, 3));
    }
}
