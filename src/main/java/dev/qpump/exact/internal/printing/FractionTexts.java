package dev.qpump.exact.internal.printing;

import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.RandomAccess;

/** The texts of a vector's long entries. Each is joined when it is read, so that no denominator is held twice. */
public final class FractionTexts extends AbstractList<String> implements RandomAccess {
    /** The denominator of a whole number. */
    static final byte[] NO_DIGITS = {};

    private final RationalVector vector;
    private final Digits[] entries;

    FractionTexts(RationalVector vector, Digits[] entries) {
        this.vector = vector;
        this.entries = entries;
    }

    @Override
    public String get(int entry) {
        ByteBuffer text = ascii(entry, ByteBuffer.allocate(0));
        return new String(text.array(), 0, text.position(), StandardCharsets.ISO_8859_1);
    }

    /** Returns a buffer that holds one text before its position: the given buffer, if that is large enough. */
    public ByteBuffer ascii(int entry, ByteBuffer spare) {
        Digits digits = entries[entry];
        int length = "-/".length() + digits.numerator.length + digits.denominator.length;
        ByteBuffer text = length <= spare.capacity() ? spare.clear() : ByteBuffer.allocate(length);
        if (vector.numeratorAt(entry).signum() < 0) {
            text.put((byte) '-');
        }
        text.put(digits.numerator);
        return digits.denominator.length == 0 ? text : text.put((byte) '/').put(digits.denominator);
    }

    @Override
    public int size() {
        return entries.length;
    }

    /** A positive fraction in decimal; fractions with one denominator share its digits. */
    static final class Digits {
        final BigInteger unreduced;
        byte[] numerator = NO_DIGITS;
        byte[] denominator = NO_DIGITS;

        Digits(BigInteger unreduced) {
            this.unreduced = unreduced;
        }
    }
}
