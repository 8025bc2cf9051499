package dev.qpump.internal;

import java.math.BigInteger;

/** Writes a count with its noun, as in "1 tree" and "5 trees". */
public final class Plural {
    private Plural() {}

    /** Takes the noun in the singular. */
    public static String of(BigInteger count, String noun) {
        return count + " " + noun + (count.equals(BigInteger.ONE) ? "" : "s");
    }

    /** The same for a small count. */
    public static String of(long count, String noun) {
        return of(BigInteger.valueOf(count), noun);
    }
}
