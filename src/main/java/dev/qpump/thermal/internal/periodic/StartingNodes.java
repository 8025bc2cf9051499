package dev.qpump.thermal.internal.periodic;

import dev.qpump.internal.IntList;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.SmallMatrix;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The populations that arise from a start on each node, as they are carried through one period. Starts whose
 * populations have come to agree on every node, in ratio, agree from then on and are carried as one.
 */
final class StartingNodes<T> {
    /** A look for populations that agree costs about as much as a step, so it is taken after every few. */
    private static final int STEPS_PER_LOOK = 4;

    private final Numbers<T> in;
    private final int nodes;
    private final boolean sharesExponent;

    /** Each merge changes the periodic state by about the nodes times this. */
    private final double negligibleRatio;

    private final int[] columnOfStart;
    private int columns;

    /** Each batch has a row for each node, with all the columns if they share an exponent, and else with one. */
    private List<List<SmallMatrix<T>>> batches;

    StartingNodes(Numbers<T> in, int nodes, boolean sharesExponent, int digits) {
        this.in = in;
        this.nodes = nodes;
        this.sharesExponent = sharesExponent;
        negligibleRatio = Accuracy.tolerance(digits) / (10.0 * nodes);
        columnOfStart = IntStream.range(0, nodes).toArray();
        columns = nodes;
        T one = in.of(1);
        batches = pack((node, column) -> node == column ? one : in.zero());
    }

    @FunctionalInterface
    private interface Entries<T> {
        T at(int node, int column);
    }

    private int width() {
        return sharesExponent ? columns : 1;
    }

    private List<List<SmallMatrix<T>>> pack(Entries<T> entries) {
        List<List<SmallMatrix<T>>> packed = new ArrayList<>();
        for (int first = 0; first < columns; first += width()) {
            List<SmallMatrix<T>> rows = new ArrayList<>();
            for (int node = 0; node < nodes; node++) {
                List<T> row = new ArrayList<>();
                for (int column = first; column < first + width(); column++) {
                    row.add(entries.at(node, column));
                }
                rows.add(in.matrix(row.size(), row));
            }
            packed.add(rows);
        }
        return packed;
    }

    private T at(int node, int column) {
        return sharesExponent
                ? batches.get(0).get(node).get(0, column)
                : batches.get(column).get(node).get(0, 0);
    }

    /** Carries the populations through a period, and returns the one that it keeps. */
    List<T> periodicState(MasterEquation<T> equation, List<ProtocolStretch> mesh) {
        for (int step = 1; step <= mesh.size(); step++) {
            for (List<SmallMatrix<T>> batch : batches) {
                equation.carry(mesh.get(step - 1), batch, width());
            }
            if (step % STEPS_PER_LOOK == 0) {
                merge();
            }
        }
        equation.spend(in.cost() * Math.pow(columns, 3));
        List<List<T>> chances = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            chances.add(in.zeros(columns));
        }
        for (int node = 0; node < nodes; node++) {
            in.addTo(chances.get(columnOfStart[node]), row(node));
        }
        List<T> shares = StationaryPopulation.of(in, chances);
        return IntStream.range(0, nodes)
                .mapToObj(node -> in.dot(row(node), shares))
                .toList();
    }

    private List<T> row(int node) {
        return IntStream.range(0, columns).mapToObj(column -> at(node, column)).toList();
    }

    /** Keeps the first of each set of columns that agree. */
    private void merge() {
        IntList kept = new IntList();
        int[] merged = new int[columns];
        for (int column = 0; column < columns; column++) {
            while (merged[column] < kept.size() && !agree(column, kept.get(merged[column]))) {
                merged[column]++;
            }
            if (merged[column] == kept.size()) {
                kept.add(column);
            }
        }
        if (kept.size() < columns) {
            Arrays.setAll(columnOfStart, start -> merged[columnOfStart[start]]);
            columns = kept.size();
            batches = pack((node, column) -> at(node, kept.get(column)));
        }
    }

    private boolean agree(int column, int other) {
        for (int node = 0; node < nodes; node++) {
            T value = at(node, column);
            if (in.compare(value, in.zero()) <= 0) {
                return false;
            }
            T relativeDifference = in.divide(in.subtract(at(node, other), value), value);
            if (Math.abs(in.approximate(relativeDifference)) > negligibleRatio) {
                return false;
            }
        }
        return true;
    }
}
