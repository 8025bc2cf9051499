package dev.qpump.exact.internal.printing;

import dev.qpump.exact.internal.residues.BarrettDivisor;
import dev.qpump.exact.internal.residues.Limbs;
import java.math.BigInteger;
import java.nio.ByteBuffer;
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
    private static final int HALF_WORD = 10_000;
    private static final int MAX_LEAF_DIGITS = 10_000;

    private static final int FOUR_ZEROS = '0' * 0x01010101;

    /** Four digits in ASCII for each half of a word. */
    private static final int[] FOUR_DIGITS = fourDigitTexts();

    // The logarithms size arrays, so each is rounded up.
    private static final long DIGITS_IN_100000_BITS = 30_103;
    private static final int BITS_IN_1000_DIGITS = 3322;

    /** A table costs about as much as one conversion without it, so fewer integers than this get a small one. */
    private static final int FEW = 8;

    private static final int SMALL_LEAF_DIGITS = MAX_LEAF_DIGITS / 16;

    /** How many products of a limb and a word fit in a long. */
    private static final int RUN = 340;

    private final int leafDigits;

    /** Entry j pairs the place values of limbs 2j and 2j + 1. */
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
        places = new long[evenLimbCount(leafBits) / 2][];
        long[] place = {1};
        for (int j = 0; j < places.length; j++) {
            long[] higher = timesLimb(place);
            places[j] = new long[wordsFor((2 * j + 1) * Limbs.BITS)];
            for (int k = 0; k < places[j].length; k++) {
                places[j][k] = Limbs.pair(k < place.length ? place[k] : 0, higher[k]);
            }
            place = Arrays.copyOf(timesLimb(higher), wordsFor((2 * j + 2) * Limbs.BITS));
        }
    }

    /** Returns decimal words times the base of the limbs, which is less than two words long. */
    private static long[] timesLimb(long[] words) {
        long[] product = new long[words.length + 2];
        for (int k = 0; k < words.length; k++) {
            product[k] = words[k] << Limbs.BITS;
        }
        carry(product, product.length);
        return product;
    }

    private static int[] fourDigitTexts() {
        int[] texts = new int[HALF_WORD];
        for (int value = 0; value < HALF_WORD; value++) {
            // The text of a tenth of the value is there already, and has a zero in front to push out.
            int tenth = value == 0 ? FOUR_ZEROS : texts[value / 10];
            texts[value] = tenth << Byte.SIZE | ('0' + value % 10);
        }
        return texts;
    }

    /** Returns how many decimal words hold any number up to 2^bits. */
    private static int wordsFor(int bits) {
        return (int) (bits * DIGITS_IN_100000_BITS / 100_000) / WORD_DIGITS + 1;
    }

    /** Limbs are multiplied in pairs. */
    private static int evenLimbCount(int bits) {
        return (Limbs.count(bits) + 1) & ~1;
    }

    /** Returns the digits in ASCII. */
    public byte[] digits(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return Long.toString(value.longValue()).getBytes(StandardCharsets.US_ASCII);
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
        return Arrays.copyOfRange(text, start, text.length);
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
            long[] pairs = places[k / 2];
            Limbs.addMultiples(words, limbs[k], limbs[k + 1], pairs, pairs.length);
            if ((k + 2) % RUN == 0 || k + 2 == limbs.length) {
                carry(words, pairs.length + 2);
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
        ByteBuffer buffer = ByteBuffer.wrap(text);
        for (int k = 0; k < leafDigits / WORD_DIGITS; k++) {
            int word = (int) words[k];
            long eightDigits = (long) FOUR_DIGITS[word / HALF_WORD] << Integer.SIZE | FOUR_DIGITS[word % HALF_WORD];
            buffer.putLong(start + leafDigits - (k + 1) * WORD_DIGITS, eightDigits);
        }
    }
}
