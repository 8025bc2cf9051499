package dev.qpump.thermal.internal.numbers;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of any numbers. */
final class BoxedRow<T> implements EliminationRow<T> {
    private final Numbers<T> in;
    private final List<T> entries;

    BoxedRow(Numbers<T> in, int length) {
        this.in = in;
        entries = in.zeros(length);
    }

    @Override
    public T get(int index) {
        return entries.get(index);
    }

    @Override
    public void set(int index, T value) {
        entries.set(index, value);
    }

    @Override
    public T normalise() {
        T sum = in.sum(entries);
        entries.replaceAll(entry -> in.divide(entry, sum));
        return sum;
    }

    @Override
    public void scatter(T factor, EliminationRow<T> source, int count, int @Nullable [] places) {
        for (int k = 0; k < count; k++) {
            int place = EliminationRow.place(places, k);
            set(place, in.add(get(place), in.multiply(factor, source.get(k))));
        }
    }

    @Override
    public void gather(T factor, EliminationRow<T> source, int count, int @Nullable [] places) {
        for (int k = 0; k < count; k++) {
            set(k, in.add(get(k), in.multiply(factor, source.get(EliminationRow.place(places, k)))));
        }
    }

    @Override
    public T dot(EliminationRow<T> other, int count, int @Nullable [] places) {
        T sum = in.zero();
        for (int k = 0; k < count; k++) {
            sum = in.add(sum, in.multiply(get(k), other.get(EliminationRow.place(places, k))));
        }
        return sum;
    }

    @Override
    public double stepCost() {
        return BOXED_STEP * in.cost();
    }
}
