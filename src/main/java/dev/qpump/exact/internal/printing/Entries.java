package dev.qpump.exact.internal.printing;

import dev.qpump.exact.FractionPrinter;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.gcd.SimplestFraction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Ways to show all of a vector without {@link RationalVector#get}, which costs a long gcd for each long entry. */
public final class Entries {
    /** A stand-in for a long entry is right to so many bits. */
    private static final int KEPT_BITS = 256;

    private Entries() {}

    /** Returns the text at each index below the count, zeros included. */
    public static List<String> texts(RationalVector vector, int count) {
        List<String> texts = new ArrayList<>(Collections.nCopies(count, "0"));
        List<String> nonZero = new FractionPrinter().print(vector);
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            texts.set(vector.indexAt(entry), nonZero.get(entry));
        }
        return texts;
    }

    /** Returns the value at an index, rounded to so many decimals. */
    public static BigDecimal decimal(RationalVector vector, int index, int decimals) {
        return new BigDecimal(vector.numerator(index))
                .divide(new BigDecimal(vector.denominator()), decimals, RoundingMode.HALF_EVEN);
    }

    /**
     * Returns a value for a picture. A fraction whose parts have up to 100 bits is exact. A longer one may get a close
     * stand-in, which is long too, and so is never shown as exact.
     */
    public static BigFraction forDisplay(RationalVector vector, int index) {
        BigInteger numerator = vector.numerator(index);
        BigInteger denominator = vector.denominator();
        if (numerator.signum() == 0 || denominator.bitLength() <= KEPT_BITS) {
            return vector.get(index);
        }
        int shift = KEPT_BITS + Math.max(0, denominator.bitLength() - numerator.bitLength());
        BigInteger scale = BigInteger.ONE.shiftLeft(shift);
        BigInteger scaled = numerator.shiftLeft(shift).divide(denominator);
        BigFraction simplest = SimplestFraction.in(
                BigFraction.of(scaled.subtract(BigInteger.ONE), scale),
                BigFraction.of(scaled.add(BigInteger.ONE), scale));
        boolean isExact = Fractions.numerator(simplest)
                .multiply(denominator)
                .equals(Fractions.denominator(simplest).multiply(numerator));
        return isExact ? simplest : BigFraction.of(scaled.setBit(0), scale);
    }
}
