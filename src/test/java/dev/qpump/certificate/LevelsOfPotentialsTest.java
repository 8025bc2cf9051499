package dev.qpump.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsOfPotentialsTest {
    @ParameterizedTest
    @CsvSource({"-1, false", "0, true", "1, true", "2, false"})
    void potentialsMayBeGivenOnlyForTheLevelsOfTheOrder(int level, boolean exists) {
        Network pair = Network.builder()
                .nodes("1", "2")
                .link("a", "1", "2")
                .link("b", "1", "2")
                .build();
        Population here = Population.onNodes(pair, 0);
        CertifiedTransfer rest = new CertifiedTransfer(
                "0",
                here,
                here,
                BarrierOrder.of(pair, "a", "b"),
                Current.zero(pair),
                new TreeMap<>(Map.of(level, RationalVector.ZERO)));

        assertThat(rest.firstFault())
                .isEqualTo(
                        exists ? Optional.empty() : Optional.of("it has potentials for a level that its order lacks"));
    }
}
