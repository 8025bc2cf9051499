package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.network.Current;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A row in canonical orientation, without what its {@link Sheet} knows. So many sheets have equal rows, and share them.
 *
 * @param firstEnergy the lower-numbered of its energy groups
 * @param secondEnergy the other
 * @param current what it claims
 * @param lineOffset its line, less the sheet's first
 * @param ownTie its tie, if that is not the one by which the sheet is known
 * @param orbitSize the number of walls that it claims to stand for, in a table of orbits
 */
record ClaimedRow(
        int firstEnergy,
        int secondEnergy,
        Current current,
        long lineOffset,
        @Nullable BarrierTie ownTie,
        @Nullable BigInteger orbitSize) {
    /** Returns a number by which pairs of energy groups ascend, whichever way round they are given. */
    static long pair(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    long pair() {
        return pair(firstEnergy, secondEnergy);
    }

    ClaimedRow on(BarrierTie tie) {
        return new ClaimedRow(firstEnergy, secondEnergy, current, lineOffset, tie, orbitSize);
    }
}
