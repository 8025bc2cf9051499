package dev.qpump.protocol.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class CompetingLinksTest {
    /** The link c is tied with the bridge b, but a lower link has already joined its ends. */
    @Test
    void aLinkWithinOnePartCompetesWithNothing() {
        Network network = Network.builder()
                .nodes("1", "2", "3")
                .link("a", "1", "2", "low")
                .link("b", "2", "3", "high")
                .link("c", "1", "2", "high")
                .link("d", "1", "3", "high")
                .build();
        Prefactor one = Prefactor.ONE;
        Prefactor e = new Prefactor(BigFraction.ONE, BigFraction.ONE);
        BarrierOrder order = BarrierOrder.of(network, "low", "high");
        List<Prefactor> nodes = List.of(one, one, one);

        assertThat(new LeftOutFactors(network, Prefactors.of(nodes, List.of(one, one, e, one))).inTrees(order))
                .isEmpty();
        assertThat(new LeftOutFactors(network, Prefactors.of(nodes, List.of(one, one, e, e))).inTrees(order))
                .contains(new LeftOutFactors.Unequal(false, "b", "d"));
    }
}
