package dev.qpump.thermal.internal.numbers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A matrix of any numbers, row after row. */
record BoxedMatrix<T>(Numbers<T> in, int columns, List<T> entries) implements SmallMatrix<T> {
    @Override
    public T get(int row, int column) {
        return entries.get(row * columns + column);
    }

    @Override
    public SmallMatrix<T> lastRow() {
        return new BoxedMatrix<>(in, columns, List.copyOf(entries.subList(entries.size() - columns, entries.size())));
    }

    @Override
    public SmallMatrix<T> plus(SmallMatrix<T> other) {
        List<T> sum = new ArrayList<>(entries);
        in.addTo(sum, ((BoxedMatrix<T>) other).entries);
        return new BoxedMatrix<>(in, columns, sum);
    }

    @Override
    public SmallMatrix<T> times(SmallMatrix<T> other) {
        BoxedMatrix<T> right = (BoxedMatrix<T>) other;
        int rows = entries.size() / columns;
        List<T> product = in.zeros(rows * right.columns);
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < columns; k++) {
                in.addMultiple(rowOf(product, row, right.columns), get(row, k), rowOf(right.entries, k, right.columns));
            }
        }
        return new BoxedMatrix<>(in, right.columns, product);
    }

    private static <T> List<T> rowOf(List<T> entries, int row, int columns) {
        return entries.subList(row * columns, (row + 1) * columns);
    }

    /** Gauss and Jordan's elimination with row pivoting, beside the identity. */
    @Override
    public SmallMatrix<T> inverse() {
        List<List<T>> rows = new ArrayList<>();
        for (int row = 0; row < columns; row++) {
            rows.add(new ArrayList<>(rowOf(entries, row, columns)));
            rows.get(row).addAll(Collections.nCopies(columns, in.zero()));
            rows.get(row).set(columns + row, in.of(1));
        }
        for (int pivot = 0; pivot < columns; pivot++) {
            int column = pivot;
            List<T> top = Collections.max(
                    rows.subList(pivot, columns), Comparator.comparing(row -> in.abs(row.get(column)), in::compare));
            Collections.swap(rows, pivot, rows.indexOf(top));
            T scale = in.divide(in.of(1), top.get(pivot));
            top.replaceAll(value -> in.multiply(value, scale));
            for (int row = 0; row < columns; row++) {
                if (row != pivot) {
                    in.addMultiple(rows.get(row), in.negate(rows.get(row).get(pivot)), top);
                }
            }
        }
        List<T> inverse = new ArrayList<>();
        rows.forEach(row -> inverse.addAll(row.subList(columns, 2 * columns)));
        return new BoxedMatrix<>(in, columns, inverse);
    }

    @Override
    public double stepCost() {
        return 1.5 * in.cost();
    }
}
