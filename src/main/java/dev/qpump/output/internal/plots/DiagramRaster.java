package dev.qpump.output.internal.plots;

import dev.qpump.internal.DisjointSets;
import dev.qpump.sweep.Box;
import dev.qpump.sweep.ParameterRange;
import dev.qpump.sweep.PhaseDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** A phase diagram cell by cell, with the number of the region that each is in. Row 0 is at the bottom. */
final class DiagramRaster {
    /** An unproved cell near a region, which is drawn as part of a line. */
    static final int BOUNDARY = -1;

    /** An unproved cell of a stretch that is too wide to be a line. */
    static final int STRETCH = -2;

    private static final int OUTSIDE = -3;

    /** The distance where there is no source. One more step does not overflow. */
    private static final int FAR = Integer.MAX_VALUE - 1;

    /** A stretch holds a square that reaches this share of the grid's side from its centre. */
    private static final double STRETCH_RADIUS = 2.0 / 256;

    /** A connected part of a region, with the cell that is furthest from its edge. */
    record Patch(int region, int cells, int column, int row) {}

    private final int columns;
    private final int rows;
    private final int[] regions;

    DiagramRaster(PhaseDiagram diagram) {
        columns = line(diagram.x(), diagram.x().high());
        rows = line(diagram.y(), diagram.y().high());
        regions = new int[columns * rows];
        Arrays.fill(regions, BOUNDARY);
        for (int region = 0; region < diagram.regions().size(); region++) {
            for (Box box : diagram.regions().get(region).boxes()) {
                int left = line(diagram.x(), box.x0());
                int right = line(diagram.x(), box.x1());
                for (int row = line(diagram.y(), box.y0()), top = line(diagram.y(), box.y1()); row < top; row++) {
                    Arrays.fill(regions, row * columns + left, row * columns + right, region);
                }
            }
        }
        markStretches();
    }

    private static int line(ParameterRange range, BigFraction value) {
        return value.subtract(range.low())
                .divide(range.resolution().orElseThrow())
                .intValue();
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int at(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows ? OUTSIDE : regions[row * columns + column];
    }

    boolean hasStretch() {
        return Arrays.stream(regions).anyMatch(region -> region == STRETCH);
    }

    /** Marks the unproved cells that lie in a square of unproved ones, or next to such a square. */
    private void markStretches() {
        int radius = (int) Math.ceil(STRETCH_RADIUS * Math.max(columns, rows));
        int[] fromProved = distances(cell -> regions[cell] >= 0);
        int[] fromCentres = distances(cell -> fromProved[cell] > radius);
        for (int cell = 0; cell < regions.length; cell++) {
            if (regions[cell] == BOUNDARY && fromCentres[cell] <= radius + 1) {
                regions[cell] = STRETCH;
            }
        }
    }

    /** Returns for each cell the number of king's moves to the nearest source, in one sweep up and one down. */
    private int[] distances(IntPredicate source) {
        int[] distances = new int[regions.length];
        Arrays.setAll(distances, cell -> source.test(cell) ? 0 : FAR);
        for (int step : new int[] {1, -1}) {
            for (int k = 0; k < distances.length; k++) {
                int cell = step > 0 ? k : distances.length - 1 - k;
                int column = cell % columns;
                int row = cell / columns;
                int nearest = distance(distances, column - step, row);
                for (int side = -1; side <= 1; side++) {
                    nearest = Math.min(nearest, distance(distances, column + side, row - step));
                }
                distances[cell] = Math.min(distances[cell], nearest + 1);
            }
        }
        return distances;
    }

    private int distance(int[] distances, int column, int row) {
        return at(column, row) == OUTSIDE ? FAR : distances[row * columns + column];
    }

    /** Returns the connected parts of all regions, the largest first. */
    List<Patch> patches() {
        DisjointSets parts = new DisjointSets(regions.length);
        for (int cell = 0; cell < regions.length; cell++) {
            if (at(cell % columns - 1, cell / columns) == regions[cell]) {
                parts.union(cell, cell - 1);
            }
            if (at(cell % columns, cell / columns - 1) == regions[cell]) {
                parts.union(cell, cell - columns);
            }
        }
        int[] depths = distances(cell -> regions[cell] < 0 || isOnRim(cell));
        Map<Integer, Tally> tallies = new HashMap<>();
        for (int cell = 0; cell < regions.length; cell++) {
            if (regions[cell] >= 0) {
                tallies.computeIfAbsent(parts.find(cell), part -> new Tally()).add(cell, depths[cell]);
            }
        }
        return tallies.values().stream()
                .map(tally -> {
                    int middle = tally.deepest.get(tally.deepest.size() / 2);
                    return new Patch(regions[middle], tally.cells, middle % columns, middle / columns);
                })
                .sorted(Comparator.comparingInt(patch -> -patch.cells))
                .toList();
    }

    private boolean isOnRim(int cell) {
        return cell % columns == 0
                || cell % columns == columns - 1
                || cell / columns == 0
                || cell / columns == rows - 1;
    }

    /** The size of a patch so far, and its deepest cells. */
    private static final class Tally {
        private final List<Integer> deepest = new ArrayList<>();
        private int cells;
        private int greatestDepth;

        void add(int cell, int depth) {
            cells++;
            if (depth > greatestDepth) {
                greatestDepth = depth;
                deepest.clear();
            }
            if (depth == greatestDepth) {
                deepest.add(cell);
            }
        }
    }
}
