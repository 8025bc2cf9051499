package dev.qpump.internal;

/**
 * Any ids, numbered from 0. They lie end to end in one buffer, so that millions take a third of the room of as many
 * strings, and give the garbage collector nothing to trace.
 */
final class HashedIds {
    /** 2^32 over the golden ratio: multiplying by it spreads the hashes of ids that differ in one digit. */
    private static final int SPREAD = 0x9E3779B9;

    private final StringBuilder characters = new StringBuilder();
    private final IntList ends = new IntList();

    /**
     * Open addressing, at most half full. A hash's high bits choose the slot. The slot's low bits hold the number plus
     * one, and the rest the hash's other bits, so a miss seldom touches the characters.
     */
    private int[] slots = new int[16];

    /** Adds an id, and returns whether it was new. */
    boolean addIfNew(String id) {
        int hash = id.hashCode() * SPREAD;
        int slot = slotOf(id, hash);
        if (slots[slot] != 0) {
            return false;
        }
        ends.add(characters.append(id).length());
        slots[slot] = tag(hash) | size();
        if (2 * size() > slots.length) {
            grow();
        }
        return true;
    }

    /** Returns the id's number, or -1. */
    int numberOf(String id) {
        return number(slots[slotOf(id, id.hashCode() * SPREAD)]);
    }

    String get(int number) {
        return characters.substring(start(number), ends.get(number));
    }

    int size() {
        return ends.size();
    }

    private int start(int number) {
        return number == 0 ? 0 : ends.get(number - 1);
    }

    private int slotBits() {
        return Integer.numberOfTrailingZeros(slots.length);
    }

    private int home(int hash) {
        return hash >>> (Integer.SIZE - slotBits());
    }

    private int tag(int hash) {
        return hash << slotBits();
    }

    private int number(int entry) {
        return (entry & (slots.length - 1)) - 1;
    }

    private int slotOf(String id, int hash) {
        int mask = slots.length - 1;
        int slot = home(hash);
        while (slots[slot] != 0 && ((slots[slot] & ~mask) != tag(hash) || !isAt(number(slots[slot]), id))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean isAt(int number, String id) {
        int start = start(number);
        boolean same = ends.get(number) - start == id.length();
        for (int at = 0; same && at < id.length(); at++) {
            same = characters.charAt(start + at) == id.charAt(at);
        }
        return same;
    }

    private void grow() {
        slots = new int[2 * slots.length];
        for (int number = 0; number < size(); number++) {
            int hash = stringHash(number) * SPREAD;
            int slot = home(hash);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = tag(hash) | (number + 1);
        }
    }

    /** Returns {@link String#hashCode()} of an id, without making the string. */
    private int stringHash(int number) {
        int hash = 0;
        for (int at = start(number); at < ends.get(number); at++) {
            hash = 31 * hash + characters.charAt(at);
        }
        return hash;
    }
}
