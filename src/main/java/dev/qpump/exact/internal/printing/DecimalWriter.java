package dev.qpump.exact.internal.printing;

import dev.qpump.exact.internal.residues.Limbs;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes many long integers in decimal. Each binary limb is multiplied by its place value from a table in base 10^8, so
 * nothing long is divided. An integer too long for the table is first halved at powers of ten.
 */
public final class DecimalWriter {
    private static final int WORD_DIGITS = 8;
    private static final int WORD = 100_000_000;
    private static final int MAX_LEAF_DIGITS = 10_000;

    // The logarithms size arrays, so each is rounded up.
    private static final long DIGITS_IN_100000_BITS = 30_103;
    private static final int BITS_IN_1000_DIGITS = 3322;

    /** A table costs about as much as one conversion without it, so fewer integers than this get a small one. */
    private static final int FEW = 8;

    private static final int SMALL_LEAF_DIGITS = MAX_LEAF_DIGITS / 16;

    /** How many products of a limb and a word fit in a long. */
    private static final int RUN = 340;

    private final int leafDigits;

    /** Entry k is the place value of limb k. Entries 2j and 2j + 1 are equally long. */
    private final long[][] places;

    /** Entry k is ten to the power {@code leafDigits 2^k}. */
    private final List<BarrettDivisor> powers = new ArrayList<>();

    /** Prepares for about so many non-negative integers of up to so many bits. */
    public DecimalWriter(int count, int bits) {
        int words = wordsFor(bits);
        int halvings = 0;
        while (words * WORD_DIGITS > (count < FEW ? SMALL_LEAF_DIGITS : MAX_LEAF_DIGITS)) {
            words = (words + 1) / 2;
            halvings++;
        }
        leafDigits = words * WORD_DIGITS;
        for (int k = 0; k < halvings; k++) {
            powers.add(new BarrettDivisor(
                    k == 0
                            ? BigInteger.TEN.pow(leafDigits)
                            : powers.get(k - 1).value.pow(2)));
        }
        int leafBits = leafDigits * BITS_IN_1000_DIGITS / 1000 + 1;
        places = new long[evenLimbCount(leafBits)][];
        long[] place = new long[words + 8];
        place[0] = 1;
        for (int k = 0; k < places.length; k++) {
            int higherOfPair = k | 1;
            int length = wordsFor(higherOfPair * Limbs.BITS);
            places[k] = Arrays.copyOf(place, length);
            place = new long[length + 4];
            Limbs.addMultiples(place, 1L << Limbs.BITS, places[k], 0, places[k], length);
            carry(place, place.length);
        }
    }

    /** Returns how many decimal words hold any number up to 2^bits. */
    private static int wordsFor(int bits) {
        return (int) (bits * DIGITS_IN_100000_BITS / 100_000) / WORD_DIGITS + 1;
    }

    /** Limbs are multiplied in pairs. */
    private static int evenLimbCount(int bits) {
        return (Limbs.count(bits) + 1) & ~1;
    }

    public String format(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return Long.toString(value.longValue());
        }
        int level = 0;
        while (level < powers.size() && value.compareTo(powers.get(level).value) >= 0) {
            level++;
        }
        byte[] text = new byte[leafDigits << level];
        write(value, level, text, 0);
        int start = 0;
        while (text[start] == '0') {
            start++;
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    /** Writes exactly {@code leafDigits 2^level} digits. */
    private void write(BigInteger value, int level, byte[] text, int start) {
        if (level == 0) {
            writeWords(words(Limbs.of(value, evenLimbCount(value.bitLength()))), text, start);
        } else {
            BigInteger[] halves = powers.get(level - 1).divide(value);
            write(halves[0], level - 1, text, start);
            write(halves[1], level - 1, text, start + (leafDigits << (level - 1)));
        }
    }

    private long[] words(long[] limbs) {
        long[] words = new long[places[places.length - 1].length + 2];
        for (int k = 0; k < limbs.length; k += 2) {
            Limbs.addMultiples(words, limbs[k], places[k], limbs[k + 1], places[k + 1], places[k].length);
            if ((k + 2) % RUN == 0 || k + 2 == limbs.length) {
                carry(words, places[k].length + 2);
            }
        }
        return words;
    }

    private static void carry(long[] words, int length) {
        long carry = 0;
        for (int k = 0; k < length; k++) {
            long sum = words[k] + carry;
            carry = sum / WORD;
            words[k] = sum - carry * WORD;
        }
    }

    private void writeWords(long[] words, byte[] text, int start) {
        for (int k = 0; k < leafDigits / WORD_DIGITS; k++) {
            int end = start + leafDigits - k * WORD_DIGITS;
            int word = (int) words[k];
            writeFour(word / 10_000, text, end - 8);
            writeFour(word % 10_000, text, end - 4);
        }
    }

    private static void writeFour(int value, byte[] text, int start) {
        text[start] = (byte) ('0' + value / 1000);
        text[start + 1] = (byte) ('0' + value / 100 % 10);
        text[start + 2] = (byte) ('0' + value / 10 % 10);
        text[start + 3] = (byte) ('0' + value % 10);
    }
}
