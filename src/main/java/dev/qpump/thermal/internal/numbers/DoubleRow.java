package dev.qpump.thermal.internal.numbers;

import dev.qpump.thermal.internal.numbers.ScaledDoubles.Scaled;
import org.jspecify.annotations.Nullable;

/** A row of plain doubles. The loops without places are written apart, so that the compiler can use vectors. */
final class DoubleRow implements EliminationRow<Scaled> {
    private final double[] entries;

    DoubleRow(int length) {
        entries = new double[length];
    }

    @Override
    public Scaled get(int index) {
        return ScaledDoubles.scaled(entries[index], 0);
    }

    @Override
    public void set(int index, Scaled value) {
        entries[index] = ScaledDoubles.plain(value);
    }

    @Override
    public Scaled normalise() {
        double sum = 0;
        for (double entry : entries) {
            sum += entry;
        }
        for (int k = 0; k < entries.length; k++) {
            entries[k] /= sum;
        }
        return ScaledDoubles.scaled(sum, 0);
    }

    @Override
    public void scatter(Scaled factor, EliminationRow<Scaled> source, int count, int @Nullable [] places) {
        double multiple = ScaledDoubles.plain(factor);
        double[] values = ((DoubleRow) source).entries;
        if (places == null) {
            addMultiple(entries, multiple, values, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            entries[places[k]] += multiple * values[k];
        }
    }

    @Override
    public void gather(Scaled factor, EliminationRow<Scaled> source, int count, int @Nullable [] places) {
        double multiple = ScaledDoubles.plain(factor);
        double[] values = ((DoubleRow) source).entries;
        if (places == null) {
            addMultiple(entries, multiple, values, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            entries[k] += multiple * values[places[k]];
        }
    }

    private static void addMultiple(double[] target, double multiple, double[] values, int count) {
        for (int k = 0; k < count; k++) {
            target[k] += multiple * values[k];
        }
    }

    @Override
    public Scaled dot(EliminationRow<Scaled> other, int count, int @Nullable [] places) {
        double[] values = ((DoubleRow) other).entries;
        // Two sums, so that an addition need not wait for the one before.
        double even = 0;
        double odd = 0;
        int k = 0;
        if (places == null) {
            for (; k + 1 < count; k += 2) {
                even += entries[k] * values[k];
                odd += entries[k + 1] * values[k + 1];
            }
        }
        for (; k < count; k++) {
            even += entries[k] * values[EliminationRow.place(places, k)];
        }
        return ScaledDoubles.scaled(even + odd, 0);
    }

    @Override
    public double stepCost() {
        return 0.012;
    }
}
