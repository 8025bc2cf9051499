package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.DoubleEnclosure;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The values of keyframes or steps, one for each time of a timetable. A measured protocol has hundreds of thousands, so
 * where all are short fractions they are kept as two arrays of numbers. Immutable.
 */
final class ValueTable {

    final Timetable times;

    /** The values, unless all are short fractions. */
    final TypedSum[] sums;

    private final long[] numerators;
    private final long[] denominators;

    ValueTable(Timetable times, List<TypedSum> values) {
        this.times = times;
        boolean allShort = values.stream().allMatch(value -> isShort(value.rational()));
        sums = (allShort ? List.<TypedSum>of() : values).toArray(new TypedSum[0]);
        numerators = new long[allShort ? values.size() : 0];
        denominators = new long[numerators.length];
        for (int k = 0; k < numerators.length; k++) {
            BigFraction value = Objects.requireNonNull(values.get(k).rational());
            numerators[k] =
                    value.getNumerator().longValue() * value.getDenominator().signum();
            denominators[k] = Math.abs(value.getDenominator().longValue());
        }
    }

    private static boolean isShort(@Nullable BigFraction value) {
        return value != null && DoubleEnclosure.isShort(value);
    }

    TypedSum value(int k) {
        return sums.length > 0 ? sums[k] : TypedSum.of(BigFraction.of(numerators[k], denominators[k]));
    }

    /** Returns whether a piece is typed with the same value at both its ends. */
    boolean isFlat(int piece) {
        return sums.length > 0
                ? sums[piece].equals(sums[piece + 1])
                : numerators[piece] == numerators[piece + 1] && denominators[piece] == denominators[piece + 1];
    }

    Enclosure enclose(int k, Valuation valuation) {
        return sums.length == 0 && valuation.precision() == EnclosurePrecision.DOUBLES
                ? DoubleEnclosure.quotient(numerators[k], denominators[k])
                : valuation.of(value(k));
    }

    /** Encloses all the values from the first to the last. */
    Enclosure enclose(int first, int last, Valuation valuation) {
        if (first < last && sums.length == 0 && valuation.precision() == EnclosurePrecision.DOUBLES) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = first; k <= last; k++) {
                double value = (double) numerators[k] / (double) denominators[k];
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
            return DoubleEnclosure.around(least).hull(DoubleEnclosure.around(greatest));
        }
        Enclosure all = enclose(first, valuation);
        for (int k = first + 1; k <= last; k++) {
            all = all.hull(enclose(k, valuation));
        }
        valuation.count(last - first);
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueTable that
                && times == that.times
                && Arrays.equals(sums, that.sums)
                && Arrays.equals(numerators, that.numerators)
                && Arrays.equals(denominators, that.denominators);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sums) + Arrays.hashCode(numerators);
    }
}
