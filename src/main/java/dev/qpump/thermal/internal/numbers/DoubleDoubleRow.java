package dev.qpump.thermal.internal.numbers;

import dev.qpump.thermal.internal.numbers.DoubleDoubles.Wide;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** A row of double-doubles without exponents of their own, in two arrays. */
final class DoubleDoubleRow implements EliminationRow<Wide> {
    private final double[] highs;
    private final double[] lows;

    DoubleDoubleRow(int length) {
        highs = new double[length];
        lows = new double[length];
    }

    private DD at(int index) {
        return DD.ofSum(highs[index], lows[index]);
    }

    private void put(int index, DD value) {
        highs[index] = value.hi();
        lows[index] = value.lo();
    }

    @Override
    public Wide get(int index) {
        return DoubleDoubles.wide(at(index), 0);
    }

    @Override
    public void set(int index, Wide value) {
        put(index, DoubleDoubles.plain(value));
    }

    @Override
    public Wide normalise() {
        DD sum = DD.ZERO;
        for (int k = 0; k < highs.length; k++) {
            sum = sum.add(at(k));
        }
        DD reciprocal = sum.reciprocal();
        for (int k = 0; k < highs.length; k++) {
            put(k, at(k).multiply(reciprocal));
        }
        return DoubleDoubles.wide(sum, 0);
    }

    /** Adds a product to an entry, with an error of about 2^-104 of the larger of the two (Dekker, 1971). */
    private void addProduct(int index, double high, double low, DoubleDoubleRow source, int from) {
        double product = high * source.highs[from];
        double productError =
                Math.fma(high, source.highs[from], -product) + (high * source.lows[from] + low * source.highs[from]);
        double sum = highs[index] + product;
        double productInSum = sum - highs[index];
        double sumError = (highs[index] - (sum - productInSum)) + (product - productInSum);
        double rest = sumError + productError + lows[index];
        highs[index] = sum + rest;
        lows[index] = rest - (highs[index] - sum);
    }

    @Override
    public void scatter(Wide factor, EliminationRow<Wide> source, int count, int @Nullable [] places) {
        DD multiple = DoubleDoubles.plain(factor);
        for (int k = 0; k < count; k++) {
            addProduct(EliminationRow.place(places, k), multiple.hi(), multiple.lo(), (DoubleDoubleRow) source, k);
        }
    }

    @Override
    public void gather(Wide factor, EliminationRow<Wide> source, int count, int @Nullable [] places) {
        DD multiple = DoubleDoubles.plain(factor);
        for (int k = 0; k < count; k++) {
            addProduct(k, multiple.hi(), multiple.lo(), (DoubleDoubleRow) source, EliminationRow.place(places, k));
        }
    }

    @Override
    public Wide dot(EliminationRow<Wide> other, int count, int @Nullable [] places) {
        DoubleDoubleRow sum = new DoubleDoubleRow(1);
        for (int k = 0; k < count; k++) {
            sum.addProduct(0, highs[k], lows[k], (DoubleDoubleRow) other, EliminationRow.place(places, k));
        }
        return sum.get(0);
    }

    @Override
    public double stepCost() {
        return 0.12;
    }
}
