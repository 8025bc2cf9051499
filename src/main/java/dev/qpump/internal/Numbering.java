package dev.qpump.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers distinct values from 0 in order of arrival: a map to int that stays small at millions of keys. */
public final class Numbering<T> {
    private final List<T> values;

    /** Open addressing. A slot holds the hash above the number plus one, so a miss never touches a value. */
    private long[] slots;

    /** Starts empty. */
    public Numbering() {
        this(4);
    }

    /** Starts empty, with room for the given number of values. */
    public Numbering(int capacity) {
        values = new ArrayList<>(capacity);
        slots = new long[4 * Integer.highestOneBit(Math.max(capacity, 4))];
    }

    /** Returns the value's number, giving it the next one if it is new. */
    public int add(T value) {
        int hash = spread(value);
        int slot = slotOf(value, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        values.add(value);
        slots[slot] = (long) hash << 32 | values.size();
        if (2 * values.size() > slots.length) {
            grow();
        }
        return values.size() - 1;
    }

    /** Returns the value's number, or -1. */
    public int indexOf(T value) {
        return (int) slots[slotOf(value, spread(value))] - 1;
    }

    public T get(int index) {
        return values.get(index);
    }

    public int size() {
        return values.size();
    }

    /** Returns a view of the values by number. */
    public List<T> values() {
        return Collections.unmodifiableList(values);
    }

    private static int spread(Object value) {
        return value.hashCode() * 0x9E3779B9;
    }

    private int home(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    private int slotOf(T value, int hash) {
        int slot = home(hash);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >> 32) == hash && values.get((int) entry - 1).equals(value)) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
