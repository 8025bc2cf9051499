package dev.qpump.explore.internal.search;

import dev.qpump.BadInputException;
import dev.qpump.explore.internal.claims.ParsedClaim;
import dev.qpump.explore.internal.claims.Quantity;
import dev.qpump.explore.internal.claims.Situation;
import dev.qpump.explore.internal.graphs.EdgeWalk;
import org.apache.commons.numbers.fraction.BigFraction;

/** Remembers where a claim has held. Situations that differ only in what the claim does not name count as one. */
final class ClaimMemory {
    /** The bits of a count of links or of nodes, and of a count of trees. */
    private static final int SIZE_BITS = 5;

    private static final int TREE_BITS = 20;

    /** The places in a key. The current comes first, where {@link LongFractions} expects it. */
    private static final int NUMERATOR = 0;

    private static final int DENOMINATOR = 1;
    private static final int CONTEXT = 2;
    private static final int ENERGY_SIZES = 3;

    private final ParsedClaim claim;
    private final boolean namesTrees;
    private final boolean namesBarrierSizes;
    private final boolean namesEnergySizes;
    private final boolean namesLinks;

    private final long[] key = new long[ENERGY_SIZES + 1];

    private final TupleMemo held = new TupleMemo(key.length, 0);

    ClaimMemory(ParsedClaim claim) {
        this.claim = claim;
        namesTrees = claim.namesAnyOf(Quantity.TREES_A, Quantity.TREES_B);
        namesBarrierSizes = claim.namesAnyOf(Quantity.SIZE_A, Quantity.SIZE_B);
        namesEnergySizes = claim.namesAnyOf(Quantity.SIZE_J, Quantity.SIZE_K);
        namesLinks = claim.namesAnyOf(Quantity.LINKS, Quantity.CYCLES);
    }

    boolean namesBarrierSizes() {
        return namesBarrierSizes;
    }

    /** Packs what the claim can know of an edge into one number. The number of nodes is the same for all edges. */
    long context(EdgeWalk edge) {
        long trees = namesTrees ? join(edge.startTrees(), edge.endTrees(), TREE_BITS) : 0;
        long sizes = namesBarrierSizes ? join(edge.firstSize(), edge.secondSize(), SIZE_BITS) : 0;
        long links = namesLinks ? edge.graph().links() : 0;
        return join(join(trees, sizes, 2 * SIZE_BITS), links, SIZE_BITS);
    }

    private static long join(long high, long low, int lowBits) {
        return (high << lowBits) | low;
    }

    /** Returns whether the claim is defined and true in every orientation, for a difference as in EnergyPairs. */
    boolean holds(EdgeWalk edge, int sizeJ, int sizeK, long difference) {
        long denominator = edge.denominator() * sizeJ * sizeK;
        key[NUMERATOR] = Math.abs(difference);
        key[DENOMINATOR] = denominator;
        key[CONTEXT] = context(edge);
        key[ENERGY_SIZES] = namesEnergySizes ? join(sizeJ, sizeK, SIZE_BITS) : 0;
        if (held.find(key) != TupleMemo.ABSENT) {
            return true;
        }
        // Both forms of the fraction are kept, so that one which comes again needs no gcd.
        LongFractions.reduce(key);
        if (held.find(key) == TupleMemo.ABSENT
                && !holdsEveryWay(situation(edge, sizeJ, sizeK, BigFraction.of(key[NUMERATOR], key[DENOMINATOR])))) {
            return false;
        }
        held.add(key);
        key[NUMERATOR] = Math.abs(difference);
        key[DENOMINATOR] = denominator;
        held.add(key);
        return true;
    }

    private boolean holdsEveryWay(Situation situation) {
        try {
            return claim.firstFailure(situation).isEmpty();
        } catch (BadInputException undefined) {
            return false;
        }
    }

    static Situation situation(EdgeWalk edge, int sizeJ, int sizeK, BigFraction current) {
        return new Situation(
                current,
                sizeJ,
                sizeK,
                edge.firstSize(),
                edge.secondSize(),
                edge.startTrees(),
                edge.endTrees(),
                edge.graph().nodes(),
                edge.graph().links());
    }
}
