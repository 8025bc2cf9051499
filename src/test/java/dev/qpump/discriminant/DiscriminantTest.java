package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.trees.SmallNetworks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscriminantTest {
    private static TableListener into(List<String> reports) {
        return (stage, done, total) -> reports.add(stage + " " + done + "/" + total);
    }

    /** A triangle has three trees, any two of which meet at a facet. Its symmetries make them all alike. */
    @Test
    void eachStageIsReportedWhileItRunsAndAtItsEnd() {
        Discriminant triangle = Discriminant.of(SmallNetworks.ring(3));
        List<String> reports = new ArrayList<>();
        triangle.walls(into(reports));
        assertThat(reports)
                .containsExactly(
                        "sets of minimal trees 0/-1",
                        "sets of minimal trees 1/-1",
                        "sets of minimal trees 2/-1",
                        "sets of minimal trees 3/3");
        reports.clear();
        triangle.summary(Selection.ALL, into(reports));
        assertThat(reports).containsExactly("sets of minimal trees 0/-1", "sets of minimal trees 1/1", "facets 1/1");
        reports.clear();
        triangle.walls().summary(Selection.ALL, () -> reports.add("facet"));
        assertThat(reports).hasSize(3);
    }

    @Test
    void aTriangleHasSixWallsOfOneCellInOneOrbit() {
        Discriminant triangle = Discriminant.of(SmallNetworks.ring(3));
        BigInteger six = BigInteger.valueOf(6);
        BigInteger cells = BigInteger.valueOf(18);
        assertThat(triangle.summary())
                .isEqualTo(new TableSummary(cells, six, six, OptionalLong.of(1), List.of(BigFraction.ONE)));
        assertThat(triangle.summary().withoutOrbits())
                .isEqualTo(new TableSummary(cells, six, six, OptionalLong.empty(), List.of(BigFraction.ONE)));
        assertThat(triangle.orbits().symmetryCount()).isEqualTo(6);
        assertThat(triangle.orbits().facetCount()).isEqualTo(1);
        assertThat(triangle.orbits()).map(Orbit::size).containsExactly(six);
    }

    /** The unit passes over the first link, or divides between the other two by their weights. */
    @ParameterizedTest
    @CsvSource({"-1, 1/4 3/4 1", "0, 1", "1, 1/4", "2, 3/4"})
    void aSummaryForOneLinkHasOnlyItsValues(int link, String values) {
        Discriminant discriminant = Discriminant.of(SmallNetworks.nodes(2)
                .link("a", "0", "1")
                .link("b", "0", "1", "W")
                .link("c", "0", "1", "W", BigFraction.of(3))
                .build());
        Selection selection = new Selection(List.of(), List.of(), link, false);
        assertThat(discriminant.summary(selection, TableListener.NONE).values())
                .map(Fractions::format)
                .containsExactly(values.split(" "));
        assertThat(discriminant.walls().summary(selection, () -> {}).values())
                .map(Fractions::format)
                .containsExactly(values.split(" "));
    }

    @Test
    void cellsAreCountedForTheSelectedPairs() {
        Discriminant ring = Discriminant.of(SmallNetworks.ring(5));
        assertThat(ring.cellCount()).isEqualTo(10 * 10 * 24);
        assertThat(ring.cellCount(new Selection(List.of(0, 4), List.of(), 1, true)))
                .isEqualTo(10 * 24);
        assertThat(ring.cellCount(new Selection(List.of(0, 4), List.of(1, 2), -1, false)))
                .isEqualTo(24);
    }

    @Test
    void cellsComeByBarrierPairThenByOrderThenByEnergyPair() {
        Network triangle = SmallNetworks.ring(3);
        List<String> expected = Stream.of(
                        "l0 = l1 < l2", "l2 < l0 = l1", "l0 = l2 < l1", "l1 < l0 = l2", "l0 < l1 = l2", "l1 = l2 < l0")
                .flatMap(tie -> Stream.of("0 = 1; ", "0 = 2; ", "1 = 2; ").map(energies -> energies + tie))
                .toList();
        Iterator<Row> rows = Discriminant.of(triangle).cells(Selection.ALL).iterator();
        expected.forEach(
                cell -> assertThat(rows.next().cell().describe(triangle)).isEqualTo(cell));
        assertThatThrownBy(rows::next).isInstanceOf(NoSuchElementException.class);
    }

    /** The ring is so large that few ties are remembered. The unit goes round it unless the first link is cut. */
    @Test
    void currentsAreRightAfterTheCacheHasBeenEmptied() {
        int size = 700;
        Network ring = SmallNetworks.ring(size);
        Discriminant discriminant = Discriminant.of(ring);
        Current round = SmallNetworks.current(
                ring, 1, IntStream.range(0, size).mapToLong(link -> 1).toArray());
        for (int step = 0; step < 24; step++) {
            int highest = 1 + step % 12;
            List<Integer> others = IntStream.range(1, size)
                    .filter(link -> link != highest)
                    .boxed()
                    .toList();
            BarrierTie tie = BarrierTie.of(others, 0, highest, List.of());
            assertThat(discriminant.current(new Cell(0, 1, tie))).isEqualTo(round);
            assertThat(discriminant.current(new Cell(1, 13, tie))).isEqualTo(round.negate());
            assertThat(discriminant.current(new Cell(0, 13, tie)).isZero()).isTrue();
        }
    }
}
