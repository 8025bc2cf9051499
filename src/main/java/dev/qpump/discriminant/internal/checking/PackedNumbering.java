package dev.qpump.discriminant.internal.checking;

import java.util.Arrays;

/** Numbers arrays of small numbers from 0 in order of arrival, and keeps them in a few bits for each entry. */
final class PackedNumbering {
    /** An odd multiplier with well-mixed bits: 2^64 over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int length;
    private final int bits;
    private final int perWord;

    /** The array that was last looked for, packed. */
    private final long[] key;

    private long[] words;

    /** Open addressing: a slot holds a number plus one, or 0. */
    private int[] slots = new int[16];

    private int size;

    /** Takes the length of each array, and a bound on its non-negative entries. */
    PackedNumbering(int length, int greatest) {
        this.length = length;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, greatest));
        perWord = Long.SIZE / bits;
        key = new long[Math.max(1, (length + perWord - 1) / perWord)];
        words = new long[key.length];
    }

    /** Returns the array's number, or -1. */
    int indexOf(int[] entries) {
        pack(entries);
        return slots[slotOfKey()] - 1;
    }

    /** Returns the array's number, giving it the next one if it is new. */
    int add(int[] entries) {
        pack(entries);
        int slot = slotOfKey();
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (size * key.length == words.length) {
            words = Arrays.copyOf(words, Math.multiplyExact(size + size / 2 + 1, key.length));
        }
        System.arraycopy(key, 0, words, size * key.length, key.length);
        slots[slot] = ++size;
        if (size > slots.length / 2) {
            rehash();
        }
        return size - 1;
    }

    int[] get(int number) {
        int[] entries = new int[length];
        for (int k = 0; k < length; k++) {
            long word = words[number * key.length + k / perWord];
            entries[k] = (int) ((word >>> (k % perWord * bits)) & ((1L << bits) - 1));
        }
        return entries;
    }

    private void pack(int[] entries) {
        for (int word = 0; word < key.length; word++) {
            long packed = 0;
            for (int k = Math.min(length, (word + 1) * perWord) - 1; k >= word * perWord; k--) {
                packed = packed << bits | entries[k];
            }
            key[word] = packed;
        }
    }

    /** Returns the slot that holds the key, or the empty one in which it belongs. */
    private int slotOfKey() {
        long hash = 0;
        for (long word : key) {
            hash = (Long.rotateLeft(hash, Integer.SIZE) + word) * MIXER;
        }
        int slot = (int) (hash >>> (Long.SIZE - Integer.numberOfTrailingZeros(slots.length)));
        while (slots[slot] != 0 && !holdsKey(slots[slot] - 1)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holdsKey(int number) {
        return Arrays.equals(words, number * key.length, (number + 1) * key.length, key, 0, key.length);
    }

    private void rehash() {
        slots = new int[Math.multiplyExact(2, slots.length)];
        for (int number = 0; number < size; number++) {
            System.arraycopy(words, number * key.length, key, 0, key.length);
            slots[slotOfKey()] = number + 1;
        }
    }
}
