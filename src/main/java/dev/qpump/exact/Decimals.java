package dev.qpump.exact;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes long integers in decimal by halving them at powers of ten, whose reciprocals all the integers share. */
final class Decimals {
    private static final int WORD_DIGITS = 9;
    private static final int WORD_POWER = 1_000_000_000;
    private static final int MAX_LEAF_DIGITS = 200;

    private final int leafDigits;

    /** Entry k is ten to the power {@code leafDigits 2^k}. */
    private final List<Divisor> powers = new ArrayList<>();

    /** Prepares for non-negative integers of up to so many bits. */
    Decimals(int bits) {
        int digits = (int) (bits * 30_103L / 100_000) + 1;
        int halvings = 0;
        while (digits > MAX_LEAF_DIGITS) {
            digits = (digits + 1) / 2;
            halvings++;
        }
        leafDigits = digits;
        for (int k = 0; k < halvings; k++) {
            powers.add(new Divisor(
                    k == 0
                            ? BigInteger.TEN.pow(digits)
                            : powers.get(k - 1).value.pow(2)));
        }
    }

    String format(BigInteger value) {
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
            writeLeaf(value, text, start);
        } else {
            BigInteger[] halves = powers.get(level - 1).divide(value);
            write(halves[0], level - 1, text, start);
            write(halves[1], level - 1, text, start + (leafDigits << (level - 1)));
        }
    }

    private void writeLeaf(BigInteger value, byte[] text, int start) {
        byte[] bytes = value.toByteArray();
        int[] words = new int[(bytes.length + 3) / 4];
        for (int k = 0; k < bytes.length; k++) {
            words[k / 4] |= (bytes[bytes.length - 1 - k] & 0xff) << (8 * (k % 4));
        }
        int length = words.length;
        for (int end = start + leafDigits; end > start; end -= WORD_DIGITS) {
            long rest = 0;
            for (int k = length - 1; k >= 0; k--) {
                long dividend = rest << Integer.SIZE | Integer.toUnsignedLong(words[k]);
                long quotient = dividend / WORD_POWER;
                words[k] = (int) quotient;
                rest = dividend - quotient * WORD_POWER;
            }
            if (length > 0 && words[length - 1] == 0) {
                length--;
            }
            writeWord((int) rest, text, Math.max(start, end - WORD_DIGITS), end);
        }
    }

    private static void writeWord(int word, byte[] text, int start, int end) {
        int rest = word;
        for (int k = end - 1; k >= start; k--) {
            text[k] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }
}
