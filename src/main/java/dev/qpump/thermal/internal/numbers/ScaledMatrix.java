package dev.qpump.thermal.internal.numbers;

import dev.qpump.thermal.internal.numbers.ScaledDoubles.Scaled;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A matrix of plain doubles, row after row, that share one binary exponent. It has the range of {@link ScaledDoubles}
 * at the speed of doubles, as long as the entries of one matrix are within about 10^200 of each other.
 */
final class ScaledMatrix implements SmallMatrix<Scaled> {
    private final int columns;
    private final double[] entries;
    private final long exponent;

    /** Takes over the array, and rescales it if it has drifted far from 1. */
    private ScaledMatrix(int columns, double[] entries, long exponent) {
        this.columns = columns;
        this.entries = entries;
        double size = 0;
        for (double entry : entries) {
            size += Math.abs(entry);
        }
        if (!Double.isFinite(size)) {
            throw new ArithmeticException("a division by zero");
        }
        int drift = drift(size);
        if (drift != 0) {
            scale(entries, Math.scalb(1.0, -drift));
        }
        this.exponent = size == 0 ? BinaryExponents.OF_ZERO : exponent + drift;
    }

    /** Returns the power of two to take out of entries of this size. Half the slack leaves room for their spread. */
    private static int drift(double size) {
        int bits = size == 0 ? 0 : Math.getExponent(size);
        return Math.abs(bits) < BinaryExponents.SLACK / 2 ? 0 : bits;
    }

    static ScaledMatrix of(int columns, List<Scaled> values) {
        long exponent = BinaryExponents.OF_ZERO;
        for (Scaled value : values) {
            exponent = Math.max(exponent, value.exponent());
        }
        double[] entries = new double[values.size()];
        for (int k = 0; k < entries.length; k++) {
            entries[k] = BinaryExponents.shift(
                    values.get(k).mantissa(), values.get(k).exponent() - exponent);
        }
        return new ScaledMatrix(columns, entries, exponent);
    }

    @Override
    public Scaled get(int row, int column) {
        return ScaledDoubles.scaled(entries[row * columns + column], exponent);
    }

    @Override
    public SmallMatrix<Scaled> lastRow() {
        return new ScaledMatrix(
                columns, Arrays.copyOfRange(entries, entries.length - columns, entries.length), exponent);
    }

    @Override
    public SmallMatrix<Scaled> plus(SmallMatrix<Scaled> other) {
        ScaledMatrix term = (ScaledMatrix) other;
        if (term.exponent > exponent) {
            return term.plus(this);
        }
        double factor = BinaryExponents.shift(1, term.exponent - exponent);
        double[] sum = new double[entries.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = entries[k] + factor * term.entries[k];
        }
        return new ScaledMatrix(columns, sum, exponent);
    }

    @Override
    public SmallMatrix<Scaled> times(SmallMatrix<Scaled> other) {
        ScaledMatrix right = (ScaledMatrix) other;
        double[] product = new double[entries.length / columns * right.columns];
        addProduct(product, 1, right);
        return new ScaledMatrix(right.columns, product, exponent + right.exponent);
    }

    @Override
    public SmallMatrix<Scaled> plusProduct(SmallMatrix<Scaled> first, SmallMatrix<Scaled> second) {
        ScaledMatrix left = (ScaledMatrix) first;
        ScaledMatrix right = (ScaledMatrix) second;
        long productExponent = left.exponent + right.exponent;
        long common = Math.max(exponent, productExponent);
        double[] sum = entries.clone();
        if (common > exponent) {
            scale(sum, BinaryExponents.shift(1, exponent - common));
        }
        left.addProduct(sum, BinaryExponents.shift(1, productExponent - common), right);
        return new ScaledMatrix(columns, sum, common);
    }

    private static void scale(double[] values, double factor) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= factor;
        }
    }

    /** Adds a multiple of the product of this matrix's entries and another's. */
    private void addProduct(double[] sum, double factor, ScaledMatrix right) {
        if (factor == 0) {
            return;
        }
        int width = right.columns;
        for (int row = 0; row * width < sum.length; row++) {
            for (int k = 0; k < columns; k++) {
                addMultiple(sum, row * width, factor * entries[row * columns + k], right.entries, k * width, width);
            }
        }
    }

    private static void addMultiple(double[] target, int at, double factor, double[] source, int from, int count) {
        if (factor != 0) {
            for (int k = 0; k < count; k++) {
                target[at + k] += factor * source[from + k];
            }
        }
    }

    /** Gauss and Jordan's elimination with row pivoting, beside the identity. */
    @Override
    public SmallMatrix<Scaled> inverse() {
        double[][] rows = new double[columns][2 * columns];
        for (int row = 0; row < columns; row++) {
            System.arraycopy(entries, row * columns, rows[row], 0, columns);
            rows[row][columns + row] = 1;
        }
        for (int pivot = 0; pivot < columns; pivot++) {
            for (int row = pivot + 1; row < columns; row++) {
                if (Math.abs(rows[row][pivot]) > Math.abs(rows[pivot][pivot])) {
                    Collections.swap(Arrays.asList(rows), row, pivot);
                }
            }
            for (int row = 0; row < columns; row++) {
                double factor = row == pivot ? 0 : -rows[row][pivot] / rows[pivot][pivot];
                addMultiple(rows[row], pivot, factor, rows[pivot], pivot, 2 * columns - pivot);
            }
        }
        double[] inverse = new double[entries.length];
        for (int row = 0; row < columns; row++) {
            addMultiple(inverse, row * columns, 1 / rows[row][row], rows[row], columns, columns);
        }
        return new ScaledMatrix(columns, inverse, -exponent);
    }

    @Override
    public double stepCost() {
        return 0.04;
    }
}
