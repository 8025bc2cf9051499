package dev.qpump.exact.internal.residues;

import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Recovers non-negative integers from their residues, through Garner's mixed-radix digits (1959). */
public final class ChineseRemainder {
    private ChineseRemainder() {}

    /** Returns the integers below the product of the primes, given a row of residues for each; overwrites the rows. */
    public static BigInteger[] combine(List<PrimeField> fields, List<long[]> rows) {
        for (int k = 1; k < fields.size(); k++) {
            PrimeField field = fields.get(k);
            long[] row = rows.get(k);
            long place = field.scaled(1);
            for (int lower = 0; lower < k; lower++) {
                subtractMultiple(field, row, place, rows.get(lower));
                place = field.multiply(place, field.scaled(fields.get(lower).prime));
            }
            long inverse = field.scaledInverse(field.multiply(place, 1));
            Arrays.setAll(row, i -> field.multiply(row[i], inverse));
        }
        MixedRadix digits = new MixedRadix(fields, rows);
        BigInteger[] values = new BigInteger[rows.get(0).length];
        Cores.forEach(values.length, 50L * rows.size(), index -> values[index] = digits.value(index));
        return values;
    }

    private static void subtractMultiple(PrimeField field, long[] row, long factor, long[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] = field.subtract(row[i], field.multiply(factor, other[i]));
        }
    }
}
