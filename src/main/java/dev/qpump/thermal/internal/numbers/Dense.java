package dev.qpump.thermal.internal.numbers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Dense matrices as lists of rows. */
public final class Dense {
    private Dense() {}

    public static <T> List<List<T>> zeros(Numbers<T> in, int rows, int columns) {
        List<List<T>> matrix = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            matrix.add(new ArrayList<>(Collections.nCopies(columns, in.zero())));
        }
        return matrix;
    }

    /** Adds a multiple of one row to another, from a column on. */
    public static <T> void addMultiple(Numbers<T> in, List<T> target, T factor, List<T> source, int from) {
        if (in.compare(factor, in.zero()) != 0) {
            for (int column = from; column < target.size(); column++) {
                target.set(column, in.add(target.get(column), in.multiply(factor, source.get(column))));
            }
        }
    }

    public static <T> List<T> apply(Numbers<T> in, List<List<T>> matrix, List<T> vector) {
        List<T> result = new ArrayList<>();
        for (List<T> row : matrix) {
            T sum = in.zero();
            for (int column = 0; column < vector.size(); column++) {
                sum = in.add(sum, in.multiply(row.get(column), vector.get(column)));
            }
            result.add(sum);
        }
        return result;
    }

    /** Solves by Gauss's elimination with row pivoting. The columns after the square part are the right sides. */
    public static <T> List<List<T>> solve(Numbers<T> in, List<List<T>> rows) {
        int size = rows.size();
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = pivot + 1; row < size; row++) {
                if (in.compare(
                                in.abs(rows.get(row).get(pivot)),
                                in.abs(rows.get(pivot).get(pivot)))
                        > 0) {
                    Collections.swap(rows, row, pivot);
                }
            }
            T scale = in.divide(in.of(1), rows.get(pivot).get(pivot));
            rows.get(pivot).replaceAll(value -> in.multiply(value, scale));
            for (int row = pivot + 1; row < size; row++) {
                addMultiple(in, rows.get(row), in.negate(rows.get(row).get(pivot)), rows.get(pivot), pivot + 1);
            }
        }
        for (int pivot = size - 1; pivot > 0; pivot--) {
            for (int row = 0; row < pivot; row++) {
                addMultiple(in, rows.get(row), in.negate(rows.get(row).get(pivot)), rows.get(pivot), size);
            }
        }
        return rows.stream()
                .map(row -> List.copyOf(row.subList(size, row.size())))
                .toList();
    }
}
