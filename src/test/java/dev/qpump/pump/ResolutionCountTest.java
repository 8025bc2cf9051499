package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.trees.SmallNetworks;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResolutionCountTest {
    /** Parallel links, of which the last group has all that are left. It has a choice in the orders that it begins. */
    private static Map<BigInteger, BigInteger> factors(int groups, int links) {
        NetworkBuilder builder = SmallNetworks.nodes(2);
        IntStream.range(0, links).forEach(link -> builder.link("l" + link, "0", "1", "W" + Math.min(link, groups - 1)));
        return ResolutionCount.factors(builder.build());
    }

    @Test
    void sixteenGroupsAreTheMostUnlessNoneIsDegenerate() {
        assertThat(factors(16, 17)).isEqualTo(Map.of(BigInteger.TWO, BigInteger.valueOf(1_307_674_368_000L)));
        assertThatThrownBy(() -> factors(17, 18)).isInstanceOf(LimitException.class);
        assertThat(factors(17, 17)).isEmpty();
    }

    /** The limit is 78125 times 2^6, and 78120 is 8 * 9 * 5 * 7 * 31, which 5! orders each have as a factor. */
    @Test
    void theLimitOnWorkIsExact() {
        assertThat(factors(6, 78_125)).hasToString("{2=360, 3=240, 5=120, 7=120, 31=120}");
        assertThatThrownBy(() -> factors(6, 78_126))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("6 barrier groups and 78126 links");
    }
}
