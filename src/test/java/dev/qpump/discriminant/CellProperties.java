package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.Generators;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.CellLoop;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.testing.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.StreamSupport;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

@StatisticsReport(onFailureOnly = true)
class CellProperties {
    @Provide
    Arbitrary<Network> networks() {
        return Generators.networks(5, 7)
                .filter(network -> network.energyGroups().count() > 1
                        && network.barrierGroups().count() > 1
                        && network.barrierGroups().count() <= 5);
    }

    @Provide
    Arbitrary<Itinerary> itineraries() {
        return Generators.networks().flatMap(Generators::itineraries);
    }

    private static List<Row> cells(Network network) {
        return StreamSupport.stream(
                        Discriminant.of(network).cells(Selection.ALL).spliterator(), false)
                .toList();
    }

    private static List<Row> walls(Network network) {
        return StreamSupport.stream(Discriminant.of(network).walls().spliterator(), false)
                .map(wall -> new Row(wall.cell(), wall.current()))
                .toList();
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    /** Prefers a row that carries something. */
    private static Row anyCell(Network network, Random random) {
        List<Row> carrying =
                cells(network).stream().filter(row -> !row.current().isZero()).toList();
        return any(carrying.isEmpty() ? cells(network) : carrying, random);
    }

    @Property(seed = "1")
    void aCellCarriesTheLiteralFormulaWhichTheLoopRoundItPumps(
            @ForAll("networks") Network network, @ForAll Random random) {
        Row row = anyCell(network, random);
        Cell cell = row.cell();
        Current literal = Literal.groupFlow(
                        network, cell.tie().firstLower(network).ranks(), cell.firstEnergy(), cell.secondEnergy())
                .subtract(Literal.groupFlow(
                        network,
                        cell.tie().swapped().firstLower(network).ranks(),
                        cell.firstEnergy(),
                        cell.secondEnergy()));
        assertThat(row.current()).isEqualTo(literal);
        Model loop = CellLoop.round(network, cell);
        assertThat(loop.network()).isEqualTo(network);
        assertThat(Pump.of(loop.itinerary()).verdict()).isEqualTo(Verdict.GOOD);
        assertThat(Pump.of(loop.itinerary()).current()).isEqualTo(literal);
        assertThat(Discriminant.of(network).current(new Cell(cell.secondEnergy(), cell.firstEnergy(), cell.tie())))
                .isEqualTo(literal.negate());
    }

    @Property(seed = "2", tries = 100)
    void theTableListsEveryCellOnceWithAConservedCurrent(@ForAll("networks") Network network) {
        List<Row> rows = cells(network);
        assertThat(rows.stream().map(Row::cell).distinct().count())
                .isEqualTo(rows.size())
                .isEqualTo(Discriminant.of(network).cellCount().longValue());
        assertThat(rows).allMatch(row -> row.current().isConserved());
    }

    @Property(seed = "3", tries = 300)
    void theBoundaryIsZeroAtEveryBoundaryCellOfEachKind(@ForAll("networks") Network network, @ForAll Random random) {
        Discriminant discriminant = Discriminant.of(network);
        Row row = anyCell(network, random);
        for (BoundaryCell boundary :
                BoundaryCell.around(row.cell(), network.energyGroups().count())) {
            List<SignedCell> attached = boundary.attached();
            assertThat(attached)
                    .map(SignedCell::cell)
                    .contains(row.cell())
                    .doesNotHaveDuplicates()
                    .hasSize(
                            switch (boundary.kind()) {
                                case THREE_ENERGIES -> 3;
                                case THREE_BARRIERS -> 6;
                                case TWO_PAIRS -> 4;
                            });
            assertThat(attached.stream()
                            .map(each -> discriminant.current(each.cell()).multiply(BigFraction.of(each.sign())))
                            .reduce(Current::add))
                    .contains(Current.zero(network));
            Statistics.collect(boundary.kind(), row.current().isZero());
        }
        Statistics.coverage(coverage -> List.of(BoundaryCell.Kind.values())
                .forEach(kind -> coverage.check(kind, false).count(count -> count >= 10)));
    }

    @Property(seed = "4", tries = 100)
    void wallsExpandToTheFullTable(@ForAll("networks") Network network) {
        Map<Cell, Current> expanded = new HashMap<>();
        Map<Cell, Current> expected = new HashMap<>();
        cells(network).stream()
                .filter(row -> !row.current().isZero())
                .forEach(row -> expected.put(row.cell(), row.current()));
        for (Wall wall : Discriminant.of(network).walls()) {
            Selection pairs = new Selection(
                    List.of(wall.cell().firstEnergy(), wall.cell().secondEnergy()),
                    List.of(wall.cell().tie().first(), wall.cell().tie().second()),
                    -1,
                    false);
            int size = 0;
            for (Row row : Discriminant.of(network).cells(pairs)) {
                int[] ranks = row.cell().tie().firstLower(network).ranks();
                if (wall.facet().inequalities().stream().allMatch(each -> ranks[each.lower()] < ranks[each.higher()])) {
                    assertThat(expanded.put(row.cell(), wall.current())).isNull();
                    size++;
                }
            }
            assertThat(wall.facet().tieCount()).isEqualTo(BigInteger.valueOf(size));
        }
        assertThat(expanded).isEqualTo(expected);
    }

    @Property(seed = "5", tries = 40)
    void thereIsOneWallForEachPairOfTreeSets(@ForAll("networks") Network network) {
        long classes = cells(network).stream()
                .filter(row -> !row.current().isZero())
                .map(Row::cell)
                .map(cell -> List.of(
                        cell.firstEnergy(),
                        cell.secondEnergy(),
                        cell.tie().first(),
                        cell.tie().second(),
                        Literal.minimalTrees(
                                network, cell.tie().firstLower(network).ranks()),
                        Literal.minimalTrees(
                                network,
                                cell.tie().swapped().firstLower(network).ranks())))
                .distinct()
                .count();
        assertThat(walls(network)).hasSize((int) classes);
    }

    @Property(seed = "6", tries = 150)
    void theCycleConditionAloneCatchesAnyOneChangedRow(
            @ForAll("networks") Network network, @ForAll boolean ofWalls, @ForAll Random random) {
        List<Row> rows = ofWalls ? walls(network) : cells(network);
        CellTable right = table(network, ofWalls, rows);
        assertThat(right.firstUnconserved()).isEmpty();
        assertThat(right.firstOpenBoundary()).isEmpty();
        assertThat(right.firstMismatch()).isEmpty();
        List<Row> carrying =
                rows.stream().filter(row -> !row.current().isZero()).toList();
        Assume.that(!carrying.isEmpty());
        Row victim = any(carrying, random);
        boolean hasBoundary = ofWalls
                ? network.energyGroups().count() > 2
                        || !new Facet(network, victim.cell().tie())
                                .inequalities()
                                .isEmpty()
                : rows.size() > 1;
        for (int factor : new int[] {2, -1, 0}) {
            List<Row> changed = new ArrayList<>(rows);
            changed.remove(victim);
            if (factor != 0) {
                changed.add(
                        random.nextInt(changed.size() + 1),
                        new Row(victim.cell(), victim.current().multiply(BigFraction.of(factor))));
            }
            CellTable wrong = table(network, ofWalls, changed);
            assertThat(wrong.firstOpenBoundary()
                            .filter(open -> !open.sum().isZero())
                            .isPresent())
                    .isEqualTo(hasBoundary);
            assertThat(wrong.firstMismatch()).isPresent();
        }
    }

    private static CellTable table(Network network, boolean ofWalls, List<Row> rows) {
        CellTable table =
                ofWalls ? CellTable.ofWalls(network, Selection.ALL) : CellTable.ofCells(network, Selection.ALL);
        rows.forEach(row -> table.add(table.rowCount() + 1, row.cell(), row.current()));
        return table;
    }

    /** Small whole numbers put the apex on the discriminant or on the polygon most of the time. */
    @Property(seed = "7", tries = 300)
    void theWindingIndexIsTheCurrentFromAnyConePoint(
            @ForAll("itineraries") Itinerary itinerary, @ForAll Random random) {
        Network network = itinerary.network();
        Winding.Point apex = new Winding.Point(
                random.ints(network.energyGroups().count(), -1, 3)
                        .mapToObj(BigFraction::of)
                        .toList(),
                random.ints(network.barrierGroups().count(), -1, 5)
                        .mapToObj(BigFraction::of)
                        .toList());
        Winding winding = Winding.of(itinerary, apex, true);
        assertThat(winding.current())
                .isEqualTo(Pump.of(itinerary).current())
                .isEqualTo(Winding.of(itinerary).current());
        assertThat(winding.intersections()).hasSize((int) winding.crossedCount());
        assertThat(Winding.of(itinerary, apex, false).intersections())
                .isEqualTo(winding.intersections().stream()
                        .filter(each -> !each.current().isZero())
                        .toList());
    }
}
