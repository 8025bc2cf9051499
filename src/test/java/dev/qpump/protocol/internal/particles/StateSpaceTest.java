package dev.qpump.protocol.internal.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class StateSpaceTest {
    /** Two particles on a triangle have six states in a ring. */
    @Test
    void eachLimitMayBeReachedButNotPassed() {
        Network triangle = Network.builder()
                .nodes("a", "b", "c")
                .link("x", "a", "b")
                .link("y", "b", "c")
                .link("z", "c", "a")
                .build();
        StateSpace space = new StateSpace(triangle, 2, 6, 6);
        assertThat(List.of(space.stateCount(), space.hopCount())).containsExactly(6, 6);
        assertThatThrownBy(() -> new StateSpace(triangle, 2, 5, 6)).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> new StateSpace(triangle, 2, 6, 5)).isInstanceOf(LimitException.class);
    }

    @Test
    void aLoopIsOneHopEvenWhereAllStationsAreFull() {
        Network network = Network.builder()
                .nodes("a", "b")
                .link("x", "a", "b")
                .link("loop", "b", "b")
                .build();
        StateSpace space = new StateSpace(network, 2, 9, 9);
        assertThat(space.hopCount()).isEqualTo(1);
        assertThat(List.of(space.link(0), space.from(0), space.to(0))).containsExactly(1, 0, 0);
        assertThat(space.staying(0)).containsExactly(0);
    }
}
