package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ResolutionLimitTest {
    /** A chain of bundles of ten tied links has 10^bundles trees. The population runs along it a thousand times. */
    private static Resolutions alongBundles(int bundles) {
        NetworkBuilder builder = Network.builder().nodes("0");
        for (int node = 1; node <= bundles; node++) {
            builder.nodes("" + node);
            for (int k = 0; k < 10; k++) {
                builder.link(node + "_" + k, "" + (node - 1), "" + node, "W");
            }
        }
        Network network = builder.build();
        Itinerary.Builder itinerary = Itinerary.startingAt(network, "0");
        for (int trip = 0; trip < 500; trip++) {
            itinerary.moveTo("" + bundles, "W").moveTo("0", "W");
        }
        return Resolutions.of(itinerary.build());
    }

    @Test
    void tooMuchWorkIsRefusedWithTheNumberOfResolutionsOrItsLength() {
        assertThatThrownBy(alongBundles(39)::distribution)
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("over 1" + "0".repeat(39) + " resolutions")
                .hasMessageContaining("limit of " + Resolutions.MAX_WORK / 40);
        assertThatThrownBy(alongBundles(40)::distribution).hasMessageContaining("a 41-digit number of resolutions");
    }

    /** There and back over 53 tied links under two orders: 53 trees for each, and then 53 sums and 53 * 53. */
    private static Resolutions besideAPath(int nodes) {
        NetworkBuilder builder = SmallNetworks.nodes(nodes);
        IntStream.range(0, 53).forEach(link -> builder.link("l" + link, "0", "1", "W"));
        IntStream.range(2, nodes).forEach(node -> builder.link("p" + node, "" + (node - 1), "" + node, "P"));
        return Resolutions.of(Itinerary.startingAt(builder.build(), "0")
                .moveTo("1", "W", "P")
                .moveTo("0", "P", "W")
                .build());
    }

    @Test
    void theLastTreeOrSumThatTheLimitAllowsIsTaken() {
        List<BigFraction> shares =
                List.copyOf(besideAPath(10_107).distribution().values());
        assertThat(shares).hasSize(1 + 53 * 52).startsWith(BigFraction.of(1, 53));
        assertThat(Set.copyOf(shares.subList(1, shares.size()))).containsExactly(BigFraction.of(1, 53 * 53));
        assertThatThrownBy(besideAPath(10_108)::distribution).hasMessageContaining("limit of 2967 trees and sums");
    }
}
