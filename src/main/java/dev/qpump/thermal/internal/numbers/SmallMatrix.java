package dev.qpump.thermal.internal.numbers;

import java.util.List;

/** A small dense matrix. It works only with matrices of the same numbers. Immutable. */
public interface SmallMatrix<T> {
    T get(int row, int column);

    SmallMatrix<T> lastRow();

    SmallMatrix<T> plus(SmallMatrix<T> other);

    SmallMatrix<T> times(SmallMatrix<T> other);

    default SmallMatrix<T> plusProduct(SmallMatrix<T> first, SmallMatrix<T> second) {
        return plus(first.times(second));
    }

    /** Throws {@link ArithmeticException} if there is none. */
    SmallMatrix<T> inverse();

    /** Returns roughly what one multiplication and addition costs, in the unit of {@link Numbers#cost()}. */
    double stepCost();

    /** Returns the square matrix with these numbers on its diagonal. */
    static <T> SmallMatrix<T> diagonal(Numbers<T> in, List<T> values) {
        int size = values.size();
        List<T> entries = in.zeros(size * size);
        for (int k = 0; k < size; k++) {
            entries.set(k * size + k, values.get(k));
        }
        return in.matrix(size, entries);
    }
}
