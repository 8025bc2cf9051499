package dev.qpump.internal;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    private int[] values;
    private int size;

    /** Starts empty. */
    public IntList() {
        this(8);
    }

    /** Starts empty, with room for the given number of values. */
    public IntList(int capacity) {
        values = new int[Math.max(capacity, 2)];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
