package dev.qpump.symbolic.internal.algebra;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The powers in one term as an immutable list without boxes, in lexicographic order. */
public final class TermPowers extends AbstractList<Integer> implements RandomAccess, Comparable<TermPowers> {
    private final int[] powers;

    /** Takes over the array. */
    public TermPowers(int[] powers) {
        this.powers = powers;
    }

    @Override
    public Integer get(int variable) {
        return powers[variable];
    }

    @Override
    public int size() {
        return powers.length;
    }

    @Override
    public int compareTo(TermPowers other) {
        return Arrays.compare(powers, other.powers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermPowers that ? Arrays.equals(powers, that.powers) : super.equals(other);
    }

    /** An array of integers has the hash of their list. */
    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }
}
