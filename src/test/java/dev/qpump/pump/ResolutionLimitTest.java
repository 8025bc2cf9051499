package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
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
}
