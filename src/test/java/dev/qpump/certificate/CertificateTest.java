package dev.qpump.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class CertificateTest {
    /** The lowest link makes one part of the last two nodes, which two tied links reach from the first. */
    private static final Network NETWORK = SmallNetworks.nodes(3)
            .link("low", "1", "2")
            .link("a", "0", "1", "W", BigFraction.of(2, 3))
            .link("b", "0", "2", "W", BigFraction.of(2))
            .build();

    private static final BarrierOrder ORDER = BarrierOrder.of(NETWORK, "low", "W");
    private static final Population HERE = Population.onNodes(NETWORK, 0);
    private static final Population THERE = Population.onNodes(NETWORK, 1);
    private static final Current FLOW = SmallNetworks.current(NETWORK, 4, -3, 1, 3);
    private static final CertifiedTransfer OUT = CertifiedTransfer.of("0", HERE, THERE, ORDER, FLOW);
    private static final CertifiedTransfer BACK = CertifiedTransfer.of(
            "1/2", THERE, HERE, BarrierOrder.of(NETWORK, "W", "low"), SmallNetworks.current(NETWORK, 1, 0, -1));

    private static Optional<String> faultWith(long... eighths) {
        Map<Integer, RationalVector> potentials =
                Map.of(0, RationalVector.of(new long[] {0, 0, 3}, 4), 1, RationalVector.of(eighths, 8));
        return new CertifiedTransfer("0", HERE, THERE, ORDER, FLOW, new TreeMap<>(potentials)).firstFault();
    }

    @Test
    void potentialsAreFoundForTheLevelsThatCarrySomething() {
        assertThat(OUT.potentials().get(0)).isEqualTo(RationalVector.of(new long[] {0, 0, 3}, 4));
        assertThat(OUT.potentials().get(1).sum()).isEqualTo(BigFraction.of(-3, 8));
        assertThat(BACK.potentials()).containsOnlyKeys(0);
        assertThatThrownBy(OUT.potentials()::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aPartTakesOnePotentialFromAnyOfItsNodes() {
        assertThat(List.of(faultWith(3), faultWith(0, -3), faultWith(0, 0, -3), faultWith(4, 1, 1)))
                .allMatch(Optional::isEmpty);
        assertThat(faultWith(4, 1, 2)).contains("level 1 gives two potentials to the part of node '2'");
        assertThat(faultWith(-3))
                .contains("the second law fails: the flow on link 'a' is not its weight times the drop in potential");
    }

    @Test
    void aFlowMustMoveThePopulationAndDivideByTheWeights() {
        assertThat(CertifiedTransfer.of("0", HERE, Population.onNodes(NETWORK, 2), ORDER, FLOW)
                        .firstFault())
                .contains("the first law fails: the flow does not bring node '1' its change of population");
        assertThat(CertifiedTransfer.of("0", HERE, THERE, ORDER, SmallNetworks.current(NETWORK, 2, -1, 1, 1))
                        .firstFault()
                        .orElseThrow())
                .startsWith("the second law fails: the flow on link 'b'");
    }

    @Test
    void transfersMustFormACycleAndAddUpToTheCurrent() {
        Current sum = SmallNetworks.current(NETWORK, 4, -3, -3, 3);
        assertThat(new Certificate(List.of(OUT, BACK), sum).firstFault()).isEmpty();
        assertThat(new Certificate(List.of(), Current.zero(NETWORK)).firstFault())
                .isEmpty();
        assertThat(new Certificate(List.of(OUT, BACK), FLOW).firstFault())
                .contains("the current is not the sum of the flows on link 'a'");
        assertThat(new Certificate(List.of(OUT, BACK, OUT), sum).firstFault())
                .contains("transfer 3: it does not end where the next one starts");
        CertifiedTransfer wrongWay = CertifiedTransfer.of("1/2", THERE, HERE, ORDER, FLOW);
        assertThat(new Certificate(List.of(OUT, wrongWay), sum).firstFault().orElseThrow())
                .startsWith("transfer 2: the first law fails");
    }
}
