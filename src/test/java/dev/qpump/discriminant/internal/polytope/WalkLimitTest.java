package dev.qpump.discriminant.internal.polytope;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.trees.SmallNetworks;
import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WalkLimitTest {
    @Test
    void aWalkMayKeepTheLimitOverTheNumberOfLinks() {
        WalkLimit limit = new WalkLimit(SmallNetworks.ring(4), BigInteger.ONE);
        assertThatCode(() -> limit.require(2_500_000)).doesNotThrowAnyException();
        assertThatThrownBy(() -> limit.require(2_500_001))
                .isInstanceOf(LimitException.class)
                .hasMessage("the walls of 4 links have a limit of 2500000 sets of minimal trees,"
                        + " and this network has more");
    }

    /** Parallel links have as many trees as links, and 3162 is the root of the limit, rounded down. */
    @Test
    void tooManyTreesAreRefusedBeforeTheWalk() {
        assertThatCode(() -> new WalkLimit(SmallNetworks.parallel(3162), BigInteger.ONE))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> new WalkLimit(SmallNetworks.parallel(3163), BigInteger.ONE))
                .hasMessageEndingWith("3161 sets of minimal trees, and this network has 3163");
        assertThatCode(() -> new WalkLimit(SmallNetworks.parallel(4472), BigInteger.TWO))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> new WalkLimit(SmallNetworks.parallel(4473), BigInteger.TWO))
                .hasMessageEndingWith("2235 sets of minimal trees up to symmetry, and this network has at least 2236");
    }

    @Test
    void treesThatShareASetAreNotCountedAgainstTheLimit() {
        Network grouped = SmallNetworks.parallel(4000)
                .withBarrierGroups(
                        IntStream.range(0, 4000).map(link -> link % 2).toArray(), Map.of());
        assertThatCode(() -> new WalkLimit(grouped, BigInteger.ONE)).doesNotThrowAnyException();
    }
}
