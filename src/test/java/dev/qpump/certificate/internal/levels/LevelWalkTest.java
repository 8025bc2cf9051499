package dev.qpump.certificate.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import org.junit.jupiter.api.Test;

class LevelWalkTest {
    @Test
    void aLinkClosesACycleOnceLowerOrEarlierLinksHaveJoinedItsEnds() {
        Network network = Network.builder()
                .nodes("1", "2", "3")
                .link("a", "1", "2", "low")
                .link("b", "2", "3", "high")
                .link("c", "3", "1", "high")
                .build();
        LevelWalk walk = new LevelWalk(BarrierOrder.of(network, "low", "high"));

        assertThat(walk.next()).isTrue();
        assertThat(walk.links()).containsExactly(0);
        assertThat(walk.next()).isTrue();
        assertThat(walk.level()).isEqualTo(1);
        assertThat(walk.partOf(0)).isEqualTo(walk.partOf(1)).isNotEqualTo(walk.partOf(2));
        assertThat(walk.contract(1)).isTrue();
        assertThat(walk.contract(2)).isFalse();
        assertThat(walk.next()).isFalse();
    }
}
