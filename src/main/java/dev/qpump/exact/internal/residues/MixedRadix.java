package dev.qpump.exact.internal.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns digits, whose radices are primes, into integers: each digit is multiplied by its place value from a table. So
 * that the table stays small, a long integer is put together from pieces.
 */
public final class MixedRadix {
    private static final int PIECE_DIGITS = 400;

    /** For each digit, its place value within its piece, paired with the same one limb higher. */
    private final List<long[]> places = new ArrayList<>();

    /** The product of each piece's radices. */
    private final List<BigInteger> pieceRadices = new ArrayList<>();

    private final long[][] digits;

    /** Row k holds digits of either sign, smaller than radix k. The radices are all equal or all distinct. */
    public MixedRadix(List<PrimeField> fields, List<long[]> rows) {
        digits = rows.toArray(new long[0][]);
        BigInteger place = BigInteger.ONE;
        for (int k = 0; k < fields.size(); k++) {
            int length = 2 * (k % PIECE_DIGITS) + 2;
            if (k >= PIECE_DIGITS && fields.get(0).prime == fields.get(k).prime) {
                places.add(places.get(k - PIECE_DIGITS));
            } else {
                places.add(pairedWithHigher(Limbs.of(place, length)));
            }
            place = place.multiply(fields.get(k).bigPrime);
            if ((k + 1) % PIECE_DIGITS == 0) {
                pieceRadices.add(place);
                place = BigInteger.ONE;
            }
        }
    }

    private static long[] pairedWithHigher(long[] limbs) {
        for (int k = limbs.length - 1; k > 0; k--) {
            limbs[k] = Limbs.pair(limbs[k], limbs[k - 1]);
        }
        return limbs;
    }

    /** Returns the integer whose digits stand at this index of the rows. */
    public BigInteger value(int index) {
        BigInteger value = piece(index, pieceRadices.size() * PIECE_DIGITS);
        for (int k = pieceRadices.size() - 1; k >= 0; k--) {
            value = value.multiply(pieceRadices.get(k)).add(piece(index, k * PIECE_DIGITS));
        }
        return value;
    }

    private BigInteger piece(int index, int from) {
        int count = Math.min(PIECE_DIGITS, digits.length - from);
        long[] limbs = new long[2 * count + 2];
        for (int k = 0; k < count; k++) {
            long digit = digits[from + k][index];
            Limbs.addMultiples(limbs, digit & Limbs.MASK, digit >> Limbs.BITS, places.get(from + k), 2 * k + 2);
            if ((k + 1) % (Limbs.RUN / 2) == 0 || k + 1 == count) {
                Limbs.carry(limbs);
            }
        }
        return Limbs.value(limbs);
    }
}
