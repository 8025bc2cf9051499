package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.SymmetricNetworks.Relabelling;
import dev.qpump.discriminant.internal.polytope.PolytopeVertex;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

@StatisticsReport(onFailureOnly = true)
class OrbitProperties {
    /** A row of a table of orbits. */
    private record Line(Cell cell, Current current, BigInteger size) {}

    @Provide
    Arbitrary<Network> networks() {
        return Arbitraries.randomValue(SymmetricNetworks::random);
    }

    private static List<Relabelling> symmetries(Network network, Selection selection) {
        return SymmetricNetworks.symmetries(network).stream()
                .filter(symmetry -> symmetry.keeps(selection))
                .toList();
    }

    /** Returns what the cells of one wall share. */
    private static List<Object> wallOf(Network network, Cell cell) {
        Cell canonical = cell.canonical();
        return List.of(
                canonical.firstEnergy(),
                canonical.secondEnergy(),
                PolytopeVertex.of(network, canonical.tie().order()),
                PolytopeVertex.of(network, canonical.tie().swapped().order()));
    }

    @Property(seed = "1", tries = 400)
    void orbitsExpandToTheWalls(@ForAll("networks") Network network, @ForAll Random random) {
        Selection selection = SymmetricNetworks.selection(network, random);
        List<Relabelling> symmetries = symmetries(network, selection);
        Orbits orbits = Discriminant.of(network).orbits(selection);
        Map<List<Object>, List<Object>> expanded = new HashMap<>();
        for (Orbit orbit : orbits) {
            Wall wall = orbit.wall();
            assertThat(wall.cell().orientation()).isOne();
            Map<List<Object>, List<Object>> images = new HashMap<>();
            for (Relabelling symmetry : symmetries) {
                Cell image = symmetry.apply(wall.cell());
                Current current = symmetry.apply(wall.current()).multiply(BigFraction.of(image.orientation()));
                images.put(wallOf(network, image), List.of(current, wall.facet().tieCount()));
            }
            assertThat(orbit.size()).isEqualTo(images.size());
            assertThat(Collections.disjoint(expanded.keySet(), images.keySet())).isTrue();
            expanded.putAll(images);
        }
        Map<List<Object>, List<Object>> walls = new HashMap<>();
        for (Wall wall : Discriminant.of(network).walls().select(selection)) {
            walls.put(
                    wallOf(network, wall.cell()),
                    List.of(wall.current(), wall.facet().tieCount()));
        }
        assertThat(expanded).isEqualTo(walls);
        assertThat(orbits.symmetryCount())
                .isEqualTo(symmetries.stream()
                        .map(OrbitProperties::onGroups)
                        .distinct()
                        .count());
        boolean symmetric = !walls.isEmpty() && !orbits.symmetryCount().equals(BigInteger.ONE);
        Statistics.label("grouped").collect(symmetric && network.barrierGroups().count() < network.linkCount());
        Statistics.label("weighted").collect(symmetric && isWeighted(network));
        for (String label : List.of("grouped", "weighted")) {
            Statistics.label(label).coverage(coverage -> coverage.check(true).count(count -> count >= 20));
        }
    }

    private static boolean isWeighted(Network network) {
        return IntStream.range(0, network.linkCount())
                        .mapToObj(network::linkWeight)
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Integer> onGroups(Relabelling symmetry) {
        Network network = symmetry.network();
        return IntStream.concat(
                        IntStream.range(0, network.energyGroups().count()).map(symmetry::energy),
                        IntStream.range(0, network.barrierGroups().count()).map(symmetry::barrier))
                .boxed()
                .toList();
    }

    @Property(seed = "2", tries = 200)
    void theSummaryFromTheOrbitsIsThatOfTheWalls(@ForAll("networks") Network network, @ForAll Random random) {
        Selection selection = SymmetricNetworks.selection(network, random);
        Discriminant discriminant = Discriminant.of(network);
        TableSummary summary = discriminant.summary(selection, TableListener.NONE);
        assertThat(new Walls.Summary(
                        summary.cells(), summary.nonzeroCells(), summary.walls().longValue(), summary.values()))
                .isEqualTo(discriminant.walls().summary(selection, () -> {}));
        assertThat(summary.orbits()).hasValue(lines(network, selection).size());
    }

    @Property(seed = "3", tries = 200)
    void anyWallStandsForItsOrbitAndEachCorruptionIsFound(@ForAll("networks") Network network, @ForAll Random random) {
        Selection selection = SymmetricNetworks.selection(network, random);
        List<Relabelling> symmetries = symmetries(network, selection);
        List<Line> lines = new ArrayList<>();
        lines(network, selection).forEach(line -> lines.add(moved(line, symmetries, random)));
        Collections.shuffle(lines, random);
        CellTable right = table(network, selection, lines);
        assertThat(right.firstUnconserved()).isEmpty();
        assertThat(right.firstOpenBoundary()).isEmpty();
        assertThat(right.firstMismatch()).isEmpty();
        if (lines.isEmpty()) {
            return;
        }
        Line victim = lines.remove(0);
        Map<String, List<Line>> corruptions = Map.of(
                "no row has it", List.of(),
                "the network gives", List.of(new Line(victim.cell, victim.current.negate(), victim.size)),
                "its orbit holds", List.of(new Line(victim.cell, victim.current, victim.size.add(BigInteger.ONE))),
                "the row on line", List.of(victim, moved(victim, symmetries, random)));
        corruptions.forEach((cause, replacement) -> {
            List<Line> changed = new ArrayList<>(lines);
            changed.addAll(replacement);
            assertThat(table(network, selection, changed).firstMismatch().map(CellTable.Mismatch::cause))
                    .hasValueSatisfying(found -> assertThat(found).contains(cause));
        });
    }

    @Property(seed = "4", tries = 150)
    void theCycleStepJudgesOrbitsAsItDoesTheirWalls(@ForAll("networks") Network network, @ForAll Random random) {
        List<Line> lines = lines(network, Selection.ALL);
        Assume.that(!lines.isEmpty());
        Line victim = lines.remove(random.nextInt(lines.size()));
        lines.add(new Line(victim.cell, victim.current.multiply(BigFraction.of(2)), victim.size));
        CellTable walls = CellTable.ofWalls(network, Selection.ALL);
        for (Relabelling symmetry : SymmetricNetworks.symmetries(network)) {
            lines.forEach(line -> walls.add(1, symmetry.apply(line.cell), symmetry.apply(line.current)));
        }
        boolean open = walls.firstOpenBoundary().isPresent();
        assertThat(table(network, Selection.ALL, lines)
                        .firstOpenBoundary()
                        .map(found -> found.sum().isZero()))
                .isEqualTo(open ? Optional.of(false) : Optional.empty());
        Statistics.collect(open);
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 30));
    }

    private static List<Line> lines(Network network, Selection selection) {
        List<Line> lines = new ArrayList<>();
        for (Orbit orbit : Discriminant.of(network).orbits(selection)) {
            lines.add(new Line(orbit.wall().cell(), orbit.wall().current(), orbit.size()));
        }
        return lines;
    }

    private static Line moved(Line line, List<Relabelling> symmetries, Random random) {
        Relabelling symmetry = symmetries.get(random.nextInt(symmetries.size()));
        return new Line(symmetry.apply(line.cell), symmetry.apply(line.current), line.size);
    }

    private static CellTable table(Network network, Selection selection, List<Line> lines) {
        CellTable table = CellTable.of(TableKind.ORBITS, network, selection);
        lines.forEach(line -> table.add(table.rowCount() + 1, line.cell, line.current, null, null, line.size));
        return table;
    }
}
