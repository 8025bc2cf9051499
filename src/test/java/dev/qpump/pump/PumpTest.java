package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.SmallNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PumpTest {
    @ParameterizedTest
    @ValueSource(ints = {499, 500})
    void transfersKeepTheirOrderOnSmallAndLargeNetworks(int links) {
        Network network = SmallNetworks.parallel(links);
        Itinerary.Builder itinerary = Itinerary.startingAt(network, "0");
        long[] total = new long[20];
        List<Current> expected = new ArrayList<>();
        for (int move = 0; move < total.length; move++) {
            int lowest = move;
            itinerary.moveTo(
                    "" + (move + 1) % 2,
                    BarrierOrder.ofGroups(
                            network,
                            IntStream.range(0, links)
                                    .map(rank -> (rank + lowest) % links)
                                    .toArray()));
            total[move] = move % 2 == 0 ? 1 : -1;
            expected.add(Current.of(network, Map.of("l" + move, BigFraction.of(total[move]))));
        }
        Pump pump = Pump.of(itinerary.build());
        assertThat(pump.transfers()).map(Transfer::current).isEqualTo(expected);
        assertThat(pump.current()).isEqualTo(SmallNetworks.current(network, 1, total));
    }

    @Test
    void verdictsUpToFragileHaveACurrentAndSaySo() {
        assertThat(Verdict.values())
                .filteredOn(Verdict::hasCurrent)
                .containsExactly(Verdict.GOOD, Verdict.ROBUST, Verdict.FRAGILE);
        assertThat(Verdict.values())
                .allSatisfy(verdict ->
                        assertThat(verdict.meaning()).startsWith(verdict.hasCurrent() ? "exact" : "no exact current"));
    }
}
