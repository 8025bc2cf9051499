package dev.qpump.exact;

import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.gcd.Scaling;
import dev.qpump.exact.internal.printing.BatchPrinter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the entries of vectors in lowest terms. One printer serves one output, on one thread. Long entries are reduced
 * in batches on all cores, and those that repeat up to sign, in a vector or from the last long one, are converted once.
 */
public final class FractionPrinter {
    /** Entries with both parts this short are written one by one. */
    private static final int SHORT_BITS = 256;

    private final BatchPrinter batches = new BatchPrinter();

    /** Returns the text of each non-zero entry, in the vector's order of entries. */
    public List<String> print(RationalVector vector) {
        int bits = vector.denominator().bitLength();
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            bits = Math.max(bits, vector.numeratorAt(entry).abs().bitLength());
        }
        if (bits > SHORT_BITS) {
            return batches.print(vector, bits);
        }
        List<String> texts = new ArrayList<>(vector.entryCount());
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            BigInteger common = Euclid.gcd(vector.numeratorAt(entry), vector.denominator());
            String numerator = text(Scaling.over(vector.numeratorAt(entry), common));
            texts.add(
                    common.equals(vector.denominator())
                            ? numerator
                            : numerator + "/" + text(Scaling.over(vector.denominator(), common)));
        }
        return texts;
    }

    private static String text(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
    }
}
