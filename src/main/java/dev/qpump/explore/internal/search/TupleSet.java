package dev.qpump.explore.internal.search;

/** Remembers tuples of longs of one length, to skip repeated work. It forgets some rather than grow. */
final class TupleSet {
    private static final int SLOTS = 1 << 13;

    private final int width;
    private final long[] slots;

    TupleSet(int width) {
        this.width = width;
        slots = new long[SLOTS * width];
    }

    /** Takes a tuple that is not all zeros, and returns false only if it was added before. */
    boolean add(long[] tuple) {
        long hash = 0;
        for (long value : tuple) {
            hash = (hash + value) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        int start = (int) ((hash >>> 40) & (SLOTS - 1)) * width;
        for (int k = 0; k < width; k++) {
            if (slots[start + k] != tuple[k]) {
                System.arraycopy(tuple, 0, slots, start, width);
                return true;
            }
        }
        return false;
    }
}
