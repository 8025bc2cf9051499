package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.Mismatch;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.trees.SmallNetworks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Tables that are right in unusual ways or wrong in one, and the values that make up a row. */
class CellTableTest {
    private static final Network SQUARE = Network.builder()
            .nodes("1", "2", "3", "4")
            .link("a", "1", "2")
            .link("b", "2", "3")
            .link("c", "3", "4")
            .link("d", "4", "1")
            .link("e", "1", "3")
            .build();

    private static List<Row> cells(Network network, Selection selection) {
        List<Row> rows = new ArrayList<>();
        Discriminant.of(network).cells(selection).forEach(rows::add);
        return rows;
    }

    private static CellTable filled(CellTable table, List<Row> rows) {
        rows.forEach(row -> table.add(table.rowCount() + 1, row.cell(), row.current()));
        return table;
    }

    private static Network parallel(int count) {
        NetworkBuilder builder = Network.builder().nodes("1", "2");
        IntStream.range(0, count).forEach(link -> builder.link("l" + link, "1", "2"));
        return builder.build();
    }

    @Test
    void rowsMayComeInAnyOrderAndOrientation() {
        List<Row> rows = new ArrayList<>();
        for (Row row : cells(SQUARE, Selection.ALL)) {
            Cell cell = row.cell();
            Cell turned =
                    new Cell(cell.firstEnergy(), cell.secondEnergy(), cell.tie().swapped());
            rows.add(rows.size() % 2 == 0 ? row : new Row(turned, row.current().negate()));
        }
        Collections.shuffle(rows, new Random(1));
        CellTable table = filled(CellTable.ofCells(SQUARE, Selection.ALL), rows);
        assertThat(table.firstOpenBoundary()).isEmpty();
        assertThat(table.firstMismatch()).isEmpty();
        table.add(9002, rows.get(7).cell(), rows.get(7).current());
        table.add(9001, rows.get(4).cell(), rows.get(4).current());
        Mismatch repeat = table.firstMismatch().orElseThrow();
        assertThat(repeat.cause()).isEqualTo("it repeats the row on line 5");
        assertThat(repeat.entry().line()).isEqualTo(9001);
        assertThat(repeat.cell()).isEqualTo(rows.get(4).cell().canonical());
    }

    @Test
    void aWallIsReportedByTheCellThatItsRowGave() {
        List<Row> carrying = cells(SQUARE, new Selection(List.of(), List.of(), -1, true));
        Mismatch repeat = filled(CellTable.ofWalls(SQUARE, Selection.ALL), carrying)
                .firstMismatch()
                .orElseThrow();
        Entry entry = repeat.entry();
        assertThat(repeat.cause()).startsWith("it repeats");
        assertThat(new Row(entry.cell(), entry.current())).isEqualTo(carrying.get((int) entry.line() - 1));
    }

    @Test
    void theEarliestLeakIsReported() {
        List<Row> rows = cells(SQUARE, Selection.ALL);
        CellTable table = CellTable.ofCells(SQUARE, Selection.ALL);
        Current leak = Current.of(SQUARE, Map.of("a", BigFraction.ONE));
        table.add(30, rows.get(0).cell(), leak);
        table.add(10, rows.get(50).cell(), rows.get(50).current());
        table.add(20, rows.get(100).cell(), leak);
        assertThat(table.firstUnconserved())
                .contains(new Entry(20, rows.get(100).cell(), leak));
    }

    @Test
    void aRightRowOutsideTheSelectionDoesNotBelong() {
        List<Row> rows = cells(SQUARE, Selection.ALL);
        for (Selection selection : List.of(
                new Selection(List.of(0, 1), List.of(), -1, false),
                new Selection(List.of(), List.of(0, 1), -1, false),
                new Selection(List.of(), List.of(), 0, false),
                new Selection(List.of(), List.of(), -1, true))) {
            assertThat(filled(CellTable.ofCells(SQUARE, selection), rows)
                            .firstMismatch()
                            .map(Mismatch::cause))
                    .contains("it does not belong in this table");
        }
        assertThat(filled(CellTable.ofWalls(SQUARE, Selection.ALL), rows.subList(0, 1))
                        .firstMismatch()
                        .map(Mismatch::cause))
                .contains("it does not belong in this table");
    }

    @Test
    void theSumOverThreeEnergiesFindsAnyChangedRow() {
        Selection onePair = new Selection(List.of(), List.of(0, 2), -1, false);
        List<Row> rows = cells(SQUARE, onePair);
        Current loop = Current.of(SQUARE, Map.of("a", BigFraction.ONE, "b", BigFraction.ONE, "e", BigFraction.of(-1)));
        for (int victim = 0; victim < rows.size(); victim++) {
            List<Row> changed = new ArrayList<>(rows);
            changed.set(
                    victim,
                    new Row(rows.get(victim).cell(), rows.get(victim).current().add(loop)));
            CellTable.OpenBoundary open = filled(CellTable.ofCells(SQUARE, onePair), changed)
                    .firstOpenBoundary()
                    .orElseThrow();
            assertThat(open.boundary().kind()).isEqualTo(BoundaryCell.Kind.THREE_ENERGIES);
            assertThat(open.sum()).isIn(loop, loop.negate());
            assertThat(open.summands()).map(summand -> summand.entry().line()).contains(victim + 1L);
        }
    }

    @Test
    void tiesOfManyGroupsAreKeptWhole() {
        Network network = parallel(40);
        CellTable table = CellTable.ofWalls(network, Selection.ALL);
        for (Wall wall : Discriminant.of(network).walls()) {
            List<Inequality> reversed = new ArrayList<>(wall.facet().inequalities());
            Collections.reverse(reversed);
            table.add(
                    table.rowCount(),
                    wall.cell(),
                    wall.current(),
                    reversed,
                    wall.facet().tieCount());
        }
        assertThat(table.rowCount()).isEqualTo(40 * 39 / 2);
        assertThat(table.firstOpenBoundary()).isEmpty();
        assertThat(table.firstMismatch()).isEmpty();
    }

    @Test
    void withoutSymmetryEachOrbitIsOneWall() {
        Network network = Network.builder()
                .node("1", null, BigFraction.of(2))
                .nodes("2")
                .link("a", "1", "2", null, BigFraction.of(2))
                .link("b", "1", "2")
                .build();
        Wall wall = Discriminant.of(network).walls().iterator().next();
        for (BigInteger size : List.of(BigInteger.ONE, BigInteger.TWO)) {
            CellTable table = CellTable.of(TableKind.ORBITS, network, Selection.ALL);
            table.add(1, wall.cell(), wall.current(), null, null, size);
            assertThat(table.firstMismatch().isEmpty()).isEqualTo(size.equals(BigInteger.ONE));
        }
    }

    @Test
    void aFacetKnowsTheTreesOnItsTwoSides() {
        Walls walls = Discriminant.of(parallel(2)).walls();
        Facet facet = walls.facets().iterator().next();
        assertThat(List.of(walls.treeSetCount(), (int) walls.facetCount())).containsExactly(2, 1);
        assertThat(facet.firstLower().linkShares().get(0)).isEqualTo(BigFraction.ONE);
        assertThat(facet.secondLower().linkShares().get(1)).isEqualTo(BigFraction.ONE);
    }

    @Test
    void aJumpKnowsWhetherTheTreesChange() {
        Discriminant discriminant = Discriminant.of(parallel(3));
        assertThat(discriminant.jump(BarrierTie.within(new int[] {0, 1, 2}, 0)).changesTrees())
                .isTrue();
        assertThat(discriminant.jump(BarrierTie.within(new int[] {0, 1, 2}, 1)).changesTrees())
                .isFalse();
    }

    @Test
    void aTreeHasNoWalls() {
        Network path = Network.builder()
                .nodes("1", "2", "3")
                .link("a", "1", "2")
                .link("b", "2", "3")
                .build();
        TableSummary summary = Discriminant.of(path).summary();
        assertThat(summary).isEqualTo(Discriminant.of(path).orbits().summary(TableListener.NONE));
        assertThat(List.of(summary.cells(), summary.walls())).containsExactly(BigInteger.valueOf(3), BigInteger.ZERO);
    }

    @Test
    void cellsAreDescribedByName() {
        BarrierTie tie = BarrierTie.of(List.of(4), 2, 0, List.of(3, 1));
        Cell cell = new Cell(3, 1, tie);
        assertThat(tie).hasToString("[4] < 2 = 0 < [3, 1]").isNotEqualTo(BarrierTie.within(tie.order(), 0));
        assertThat(cell.describe(SQUARE)).isEqualTo("4 = 2; e < c = a < d < b");
        assertThat(BoundaryCell.around(cell, 4))
                .map(boundary -> boundary.describe(SQUARE))
                .containsExactly(
                        "1 = 2 = 4; e < a = c < d < b",
                        "2 = 3 = 4; e < a = c < d < b",
                        "2 = 4; a = c = e < d < b",
                        "2 = 4; e < a = c = d < b",
                        "2 = 4; e < a = c < b = d");
    }

    @Test
    void whatIsNoCellIsRefused() {
        BarrierTie tie = BarrierTie.within(new int[] {0, 1, 2, 3, 4}, 3);
        Discriminant discriminant = Discriminant.of(SQUARE);
        List<Runnable> mistakes = List.of(
                () -> BarrierTie.within(new int[] {0, 1}, 1),
                () -> BarrierTie.within(new int[] {0, 1}, -1),
                () -> BarrierTie.within(new int[] {0, 2}, 0),
                () -> BarrierTie.within(new int[] {0, -1}, 0),
                () -> BarrierTie.within(new int[] {1, 1}, 0),
                () -> new Cell(1, 1, tie),
                () -> new Cell(-1, 0, tie),
                () -> new Cell(0, -1, tie),
                () -> discriminant.current(new Cell(0, 4, tie)),
                () -> discriminant.jump(BarrierTie.within(new int[] {0, 1}, 0)),
                () -> CellTable.ofCells(parallel(2), Selection.ALL).add(1, new Cell(0, 1, tie), Current.zero(SQUARE)),
                () -> new Selection(List.of(1), List.of(), -1, false),
                () -> new Selection(List.of(), List.of(1, 1), -1, false),
                () -> new BoundaryCell(List.of(0, 1), List.of(List.of(0, 1))),
                () -> new BoundaryCell(List.of(0), List.of(List.of(0, 1, 2, 3))),
                () -> new BoundaryCell(List.of(0, 1, 2, 3), List.of(List.of(0))),
                () -> discriminant.orbits(new Selection(List.of(0, 4), List.of(), -1, false)),
                () -> discriminant.walls().summary(new Selection(List.of(0, 4), List.of(), -1, false), () -> {}),
                () -> discriminant.cells(new Selection(List.of(), List.of(-1, 2), -1, false)),
                () -> discriminant.summary(new Selection(List.of(), List.of(), 5, false), TableListener.NONE));
        assertThat(mistakes)
                .allSatisfy(mistake -> assertThatThrownBy(mistake::run).isExactlyInstanceOf(BadInputException.class));
    }

    @Test
    void theLimitOnGroupsIsExact() {
        assertThat(Discriminant.of(parallel(Discriminant.MAX_GROUPS)).cellCount())
                .isPositive();
        Discriminant tooMany = Discriminant.of(parallel(Discriminant.MAX_GROUPS + 1));
        List<Runnable> jobs = List.of(
                tooMany::cellCount,
                tooMany::walls,
                tooMany::orbits,
                tooMany::summary,
                () -> tooMany.cells(Selection.ALL));
        assertThat(jobs).allSatisfy(job -> assertThatThrownBy(job::run).isInstanceOf(LimitException.class));
    }

    @Test
    void resultsCannotBeChanged() {
        Discriminant discriminant = Discriminant.of(SQUARE);
        Wall wall = discriminant.walls().iterator().next();
        Winding.Point point = new Winding.Point(new ArrayList<>(), new ArrayList<>());
        List<List<?>> results = List.of(
                point.energies(),
                point.barriers(),
                discriminant.summary().values(),
                discriminant.walls().summary().values(),
                discriminant.walls().on(wall.facet(), Selection.ALL),
                discriminant.orbits().on(wall.facet()),
                wall.facet().inequalities(),
                BoundaryCell.around(wall.cell(), 4));
        assertThat(results)
                .allSatisfy(list -> assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class));
        wall.cell().tie().order()[0] = -1;
        assertThat(wall.cell().tie().order()).doesNotContain(-1);
    }

    /** Of four parallel links, the two that tie are below the other two, which may come in either order. */
    private static Optional<String> faultOfDescription(List<Inequality> inequalities, BigInteger cellCount) {
        Network network = parallel(4);
        CellTable table = CellTable.ofWalls(network, new Selection(List.of(), List.of(0, 1), -1, false));
        Cell cell = new Cell(0, 1, BarrierTie.within(new int[] {0, 1, 2, 3}, 0));
        table.add(1, cell, SmallNetworks.current(network, 1, 1, -1), inequalities, cellCount);
        return table.firstMismatch().map(Mismatch::cause);
    }

    @Test
    void eachThingThatARowSaysOfItsWallIsCheckedWithOrWithoutTheOther() {
        List<Inequality> right = List.of(new Inequality(0, 2), new Inequality(0, 3));
        for (BigInteger count : Arrays.asList(null, BigInteger.TWO)) {
            assertThat(faultOfDescription(null, count)).isEmpty();
            assertThat(faultOfDescription(right, count)).isEmpty();
            assertThat(faultOfDescription(right.subList(0, 1), count))
                    .contains("its inequalities are not those of its wall");
        }
        assertThat(faultOfDescription(null, BigInteger.TEN)).contains("its wall holds 2 cells, not 10");
        assertThat(faultOfDescription(right, BigInteger.ONE)).contains("its wall holds 2 cells, not 1");
    }

    @Test
    void aMissingRowIsFoundUntilItIsAddedInEachKindOfTable() {
        Network pair = parallel(2);
        Cell cell = new Cell(0, 1, BarrierTie.within(new int[] {0, 1}, 0));
        for (TableKind kind : TableKind.values()) {
            CellTable table = CellTable.of(kind, pair, Selection.ALL);
            assertThat(table.firstMismatch())
                    .contains(new Mismatch(cell, null, "no row has it, and it carries {l0: 1, l1: -1}"));
            table.add(
                    1,
                    cell,
                    SmallNetworks.current(pair, 1, 1, -1),
                    null,
                    null,
                    kind == TableKind.ORBITS ? BigInteger.ONE : null);
            assertThat(table.firstMismatch()).isEmpty();
            assertThat(table.firstUnconserved()).isEmpty();
        }
    }

    @Test
    void onlyRowsOfOrbitsHaveAnOrbitSize() {
        Row row = cells(SQUARE, Selection.ALL).get(0);
        assertThatThrownBy(() ->
                        CellTable.of(TableKind.ORBITS, SQUARE, Selection.ALL).add(1, row.cell(), row.current()))
                .hasMessage("a row of a table of orbits needs 'orbit'");
        assertThatThrownBy(() -> CellTable.ofWalls(SQUARE, Selection.ALL)
                        .add(1, row.cell(), row.current(), null, null, BigInteger.ONE))
                .hasMessage("a row of a table of walls has no 'orbit'");
        assertThat(TableKind.values()).extracting(TableKind::noun).containsExactly("cell", "wall", "orbit");
    }

    @Test
    void aTableOfOneLinkMustCancelOnThatLinkAlone() {
        Selection firstLink = new Selection(List.of(), List.of(), 0, false);
        List<Row> rows = cells(SQUARE, firstLink);
        assertThat(filled(CellTable.ofCells(SQUARE, firstLink), rows).firstOpenBoundary())
                .isEmpty();
        assertThat(filled(CellTable.ofCells(SQUARE, Selection.ALL), rows).firstOpenBoundary())
                .isPresent();
        assertThat(filled(CellTable.ofCells(SQUARE, firstLink), rows.subList(1, rows.size()))
                        .firstOpenBoundary())
                .isPresent();
    }
}
