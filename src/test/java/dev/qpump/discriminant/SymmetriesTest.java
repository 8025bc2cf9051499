package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.LimitException;
import dev.qpump.discriminant.internal.symmetry.SearchBudget;
import dev.qpump.discriminant.internal.symmetry.Symmetries;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Networks whose symmetries are known, many, or hard to see. */
class SymmetriesTest {
    private static Network graph(int size, BiPredicate<Integer, Integer> joined) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < size; node++) {
            builder.nodes("n" + node);
            for (int other = 0; other < node; other++) {
                if (joined.test(other, node)) {
                    builder.link(other + "-" + node, "n" + other, "n" + node);
                }
            }
        }
        return builder.build();
    }

    private static Network ring(int size) {
        return graph(size, (a, b) -> b - a == 1 || b - a == size - 1);
    }

    /** The rook's graph and Shrikhande's, on a 4 by 4 torus, have equal counts of neighbours of every kind. */
    private static boolean rook(int a, int b) {
        return a / 4 == b / 4 || a % 4 == b % 4;
    }

    private static boolean shrikhande(int a, int b) {
        int down = Math.floorMod(a / 4 - b / 4, 4);
        int across = Math.floorMod(a - b, 4);
        return (down == 0 || across == 0 || down == across) && (down % 2 == 1 || across % 2 == 1);
    }

    private static BigInteger order(Network network) {
        return new Symmetries(network, Selection.ALL, SearchBudget.full()).all().order();
    }

    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void knownGraphsHaveTheirNumbersOfSymmetries() {
        assertThat(order(ring(17))).isEqualTo(34);
        assertThat(order(graph(32, (a, b) -> Integer.bitCount(a ^ b) == 1))).isEqualTo(32 * 120);
        assertThat(order(graph(16, SymmetriesTest::rook))).isEqualTo(1152);
        assertThat(order(graph(16, SymmetriesTest::shrikhande))).isEqualTo(192);
        assertThat(order(graph(25, (a, b) -> true))).isEqualTo(factorial(25));
        assertThat(order(graph(20, (a, b) -> a < 8 && b >= 8)))
                .isEqualTo(factorial(8).multiply(factorial(12)));
    }

    @Test
    void partsThatOnlyLookAlikeAreToldApart() {
        Network hubWithThree = graph(
                49,
                (a, b) -> b == 48
                        || (a / 16 == b / 16 && (a / 16 == 1 ? rook(a % 16, b % 16) : shrikhande(a % 16, b % 16))));
        assertThat(order(hubWithThree)).isEqualTo(2 * 192 * 192 * 1152);
    }

    @ParameterizedTest
    @CsvSource({"3, 6, 1", "4, 180, 9", "5, 4620, 42", "6, 120420, 196", "7, 3328290, 798", "8, 98783328, 3167"})
    void completeGraphsHaveTheirWallsAndOrbits(int size, long walls, long orbits) {
        TableSummary summary = Discriminant.of(graph(size, (a, b) -> true)).summary();
        assertThat(summary.walls()).isEqualTo(walls);
        assertThat(summary.orbits()).hasValue(orbits);
    }

    /** Any two of the links may be the lowest, with the others in any order above them. */
    @Test
    void manyParallelLinksHaveOneOrbit() {
        NetworkBuilder builder = Network.builder().nodes("a", "b");
        IntStream.range(0, 200).forEach(link -> builder.link("l" + link, "a", "b"));
        TableSummary summary = Discriminant.of(builder.build()).summary();
        assertThat(summary.orbits()).hasValue(1);
        assertThat(summary.walls()).isEqualTo(200 * 199 / 2);
        assertThat(summary.nonzeroCells()).isEqualTo(summary.walls().multiply(factorial(198)));
    }

    /** Two links are highest. They cut the ring into two arcs, with one of the lowest nodes on each. */
    @Test
    void theCellsOfALongRingAreCounted() {
        int size = 40;
        long walls = size
                * IntStream.range(1, size)
                        .mapToLong(arc -> (long) arc * (size - arc))
                        .sum()
                / 2;
        TableSummary summary = Discriminant.of(ring(size)).summary();
        assertThat(summary.walls()).isEqualTo(walls);
        assertThat(summary.nonzeroCells()).isEqualTo(factorial(size - 2).multiply(BigInteger.valueOf(walls)));
    }

    @Test
    void symmetriesWithinGroupsAreNotSearched() {
        NetworkBuilder builder =
                Network.builder().nodes("a", "b").link("one", "a", "b").link("two", "b", "a");
        for (int leaf = 0; leaf < 5000; leaf++) {
            builder.node("n" + leaf, "leaves").link("l" + leaf, leaf % 2 == 0 ? "a" : "b", "n" + leaf, "stalks");
        }
        TableSummary summary = Discriminant.of(builder.build()).summary();
        assertThat(summary.orbits()).hasValue(2);
        assertThat(summary.values()).containsExactly(BigFraction.of(1, 2), BigFraction.ONE);
    }

    /** Whether the hubs can be exchanged shows only after the leaves, in one group with the rest, have been mapped. */
    @Test
    void aSummaryDoesWithoutSymmetriesThatAreTooHardToFind() {
        int leaves = 24;
        Network network = graph(2 + leaves + 32, (a, b) -> {
            int one = a - 2 - leaves;
            int other = b - 2 - leaves;
            if (a < 2) {
                return b == 1 || (other < 0 ? b % 2 == a : other / 16 == a);
            }
            return one >= 0
                    && one / 16 == other / 16
                    && (one < 16 ? rook(one, other) : shrikhande(one % 16, other % 16));
        });
        Network grouped = network.withEnergyGroups(
                        IntStream.range(0, network.nodeCount())
                                .map(node -> Math.min(node, 2))
                                .toArray(),
                        Map.of())
                .withBarrierGroups(
                        IntStream.range(0, network.linkCount())
                                .map(link -> network.from(link) < 2 ? 0 : 1)
                                .toArray(),
                        Map.of());
        assertThatThrownBy(() -> new Symmetries(grouped, Selection.ALL, SearchBudget.small(grouped)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("symmetries");
        TableSummary summary = Discriminant.of(grouped).summary();
        Walls.Summary plain = Discriminant.of(grouped).walls().summary();
        assertThat(summary.orbits()).isEmpty();
        assertThat(List.of(summary.nonzeroCells(), summary.walls().longValue(), summary.values()))
                .containsExactly(plain.nonzeroCells(), plain.walls(), plain.values());
    }

    @Test
    void aWalkThatIsBoundToPassTheLimitIsRefusedAtOnce() {
        assertThatThrownBy(() -> Discriminant.of(graph(30, (a, b) -> true)).orbits())
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("up to symmetry", "at least");
    }

    /** Two joined hubs, each with spokes to seven nodes on rings. All but the hubs are one group, in a random order. */
    private static Network wheels(Random random, int... rings) {
        NetworkBuilder builder = Network.builder().nodes("hub0", "hub1").link("axle", "hub0", "hub1");
        random.ints(0, 14).distinct().limit(14).forEach(node -> builder.node("n" + node, "rim"));
        int start = 0;
        for (int length : rings) {
            for (int node = start; node < start + length; node++) {
                builder.link("s" + node, "hub" + node / 7, "n" + node, "spokes");
                builder.link("r" + node, "n" + node, "n" + (start + (node - start + 1) % length), "rings");
            }
            start += length;
        }
        return builder.build();
    }

    @Test
    void hubsAreExchangedOnlyIfAllThatHangsFromThemWithinAGroupCanBe() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            assertThat(order(wheels(random, 3, 4, 4, 3))).isEqualTo(2);
            assertThat(order(wheels(random, 7, 7))).isEqualTo(2);
            assertThat(order(wheels(random, 3, 4, 7))).isEqualTo(1);
        }
    }

    /** Frucht's graph has three links at each node and no symmetry, so just one way maps a copy onto another. */
    @Test
    void theOnlyWayToExchangeTwoCopiesWithinAGroupIsFound() {
        int[] chords = {-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2};
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            NetworkBuilder builder = Network.builder().nodes("hub0", "hub1").link("axle", "hub0", "hub1");
            random.ints(0, 24).distinct().limit(24).forEach(node -> builder.node("n" + node, "rim"));
            for (int node = 0; node < 24; node++) {
                int start = node / 12 * 12;
                int across = start + Math.floorMod(node + chords[node % 12], 12);
                builder.link("s" + node, "hub" + node / 12, "n" + node, "spokes");
                builder.link("r" + node, "n" + node, "n" + (start + (node + 1) % 12), "copies");
                if (node < across) {
                    builder.link("c" + node, "n" + node, "n" + across, "copies");
                }
            }
            assertThat(order(builder.build())).isEqualTo(2);
        }
    }
}
