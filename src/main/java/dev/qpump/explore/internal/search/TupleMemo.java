package dev.qpump.explore.internal.search;

/**
 * Remembers tuples of longs of one length, each with some longs beside it, to skip repeated work. A tuple is never all
 * zeros. Past a size that fits a processor's cache fairly, it forgets some rather than grow.
 */
final class TupleMemo {
    static final int ABSENT = -1;

    private static final int FIRST_SLOTS = 64;
    private static final int MOST_LONGS = 1 << 20;

    /** 2^64 over the golden ratio, for Fibonacci hashing. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int keyLength;
    private final int width;
    private int slots = FIRST_SLOTS;
    private long[] entries;
    private int puts;

    TupleMemo(int keyLength, int valueLength) {
        this.keyLength = keyLength;
        width = keyLength + valueLength;
        entries = new long[slots * width];
    }

    /** Returns where the values of a tuple start, until the next {@link #put}; or ABSENT. */
    int find(long[] key) {
        int start = slotOf(key, 0);
        for (int k = 0; k < keyLength; k++) {
            if (entries[start + k] != key[k]) {
                return ABSENT;
            }
        }
        return start + keyLength;
    }

    long valueAt(int place) {
        return entries[place];
    }

    /** Returns false only if the tuple was added before. */
    boolean add(long[] key) {
        boolean isNew = find(key) == ABSENT;
        if (isNew) {
            put(key, key);
        }
        return isNew;
    }

    /** Keeps a tuple with as many of the values as fit beside it, in place of any other in its slot. */
    void put(long[] key, long[] values) {
        if (++puts > slots / 4 && 2 * entries.length <= MOST_LONGS) {
            grow();
        }
        int start = slotOf(key, 0);
        System.arraycopy(key, 0, entries, start, keyLength);
        System.arraycopy(values, 0, entries, start + keyLength, width - keyLength);
    }

    private void grow() {
        long[] old = entries;
        slots *= 2;
        entries = new long[slots * width];
        // Backwards, as empty slots hash to slot 0, whose own tuple must come last.
        for (int start = old.length - width; start >= 0; start -= width) {
            System.arraycopy(old, start, entries, slotOf(old, start), width);
        }
    }

    private int slotOf(long[] source, int from) {
        long hash = 0;
        for (int k = from; k < from + keyLength; k++) {
            hash = (hash + source[k]) * GOLDEN_RATIO;
        }
        int slot = (int) (hash >>> (Long.SIZE - Integer.numberOfTrailingZeros(slots)));
        return slot * width;
    }
}
