package dev.qpump.exact.internal.residues;

import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns digits, whose radices are primes, into integers: each digit is multiplied by its place value from a table. So
 * that the table stays small, a long integer is put together from pieces.
 */
public final class MixedRadix {
    private static final int PIECE_DIGITS = 400;

    /** For each digit, its place value within its piece, and the same one limb higher. */
    private final List<long[][]> places = new ArrayList<>();

    /** The product of each piece's radices. */
    private final List<BigInteger> pieceRadices = new ArrayList<>();

    private MixedRadix(List<PrimeField> fields) {
        BigInteger place = BigInteger.ONE;
        for (int k = 0; k < fields.size(); k++) {
            int length = 2 * (k % PIECE_DIGITS) + 2;
            if (k >= PIECE_DIGITS && fields.get(0).prime == fields.get(k).prime) {
                places.add(places.get(k - PIECE_DIGITS));
            } else {
                places.add(new long[][] {Limbs.of(place, length), Limbs.of(place.shiftLeft(Limbs.BITS), length)});
            }
            place = place.multiply(fields.get(k).bigPrime);
            if ((k + 1) % PIECE_DIGITS == 0) {
                pieceRadices.add(place);
                place = BigInteger.ONE;
            }
        }
    }

    /**
     * Returns the integers whose digit k, of either sign and smaller than the radix, is in row k. The radices are all
     * equal or all distinct.
     */
    public static BigInteger[] values(List<PrimeField> fields, List<long[]> rows, int count) {
        MixedRadix radix = new MixedRadix(fields);
        long[][] digits = rows.toArray(new long[0][]);
        BigInteger[] values = new BigInteger[count];
        Cores.forEach(count, 50L * digits.length, index -> values[index] = radix.value(digits, index));
        return values;
    }

    private BigInteger value(long[][] digits, int index) {
        BigInteger value = piece(digits, index, pieceRadices.size() * PIECE_DIGITS);
        for (int k = pieceRadices.size() - 1; k >= 0; k--) {
            value = value.multiply(pieceRadices.get(k)).add(piece(digits, index, k * PIECE_DIGITS));
        }
        return value;
    }

    private BigInteger piece(long[][] digits, int index, int from) {
        int count = Math.min(PIECE_DIGITS, digits.length - from);
        long[] limbs = new long[2 * count + 2];
        for (int k = 0; k < count; k++) {
            long digit = digits[from + k][index];
            long[][] place = places.get(from + k);
            Limbs.addMultiples(limbs, digit & Limbs.MASK, place[0], digit >> Limbs.BITS, place[1], 2 * k + 2);
            if ((k + 1) % (Limbs.RUN / 2) == 0 || k + 1 == count) {
                Limbs.carry(limbs);
            }
        }
        return Limbs.value(limbs);
    }
}
