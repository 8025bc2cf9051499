package dev.qpump.thermal.internal.numbers;

import org.jspecify.annotations.Nullable;

/**
 * A row of a sparse elimination, with its inner loops. It works only with rows of its own kind. Where a method takes
 * places, entry k of one row meets entry {@code places[k]} of the other, for k below the count; without them, entry k.
 */
public interface EliminationRow<T> {
    /** The operations in one step of an inner loop on numbers that are objects. */
    int BOXED_STEP = 2;

    T get(int index);

    void set(int index, T value);

    /** Divides the entries by their sum, and returns that. */
    T normalise();

    /** Adds a multiple of the source's first entries to the given places of this row. */
    void scatter(T factor, EliminationRow<T> source, int count, int @Nullable [] places);

    /** Adds a multiple of the given places of the source to this row's first entries. */
    void gather(T factor, EliminationRow<T> source, int count, int @Nullable [] places);

    /** Returns the sum of this row's first entries times the given places of the other. */
    T dot(EliminationRow<T> other, int count, int @Nullable [] places);

    /** Returns roughly what one step of an inner loop costs, in the unit of {@link Numbers#cost()}. */
    double stepCost();

    /** Returns the place of entry k. */
    static int place(int @Nullable [] places, int k) {
        return places == null ? k : places[k];
    }
}
