package dev.qpump.limit.internal.slopes;

import dev.qpump.protocol.Slope;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Numbers the slopes so that those proved equal share a number, and finds simple ratios between them. Digits only
 * suggest a ratio: it counts once it is proved. Slopes whose ratio is not proved are treated as independent, which can
 * lose an exact answer but not give a wrong one.
 */
public final class SlopeTable {
    /** The limit on the numerator and the denominator of a ratio. A larger one would make too high a degree. */
    public static final int MAX_RATIO = 400;

    private static final int DIGITS = 30;

    /** Far above the rounding at that many digits, and far below the distance between two simple ratios. */
    private static final BigDecimal NEAR = new BigDecimal("1e-25");

    /** A node of the Stern-Brocot tree, where 1/0 is above all others. */
    private record SmallRatio(int numerator, int denominator) {
        SmallRatio mediant(SmallRatio other) {
            return new SmallRatio(numerator + other.numerator, denominator + other.denominator);
        }
    }

    private final List<Slope> distinct = new ArrayList<>();
    private final List<BigDecimal> decimals = new ArrayList<>();
    private final Map<Slope, Integer> numbers = new HashMap<>();
    private final Map<List<Integer>, Optional<BigFraction>> ratios = new HashMap<>();

    /** Returns the slope's number. */
    public int numberOf(Slope slope) {
        return numbers.computeIfAbsent(slope, this::findOrAdd);
    }

    private int findOrAdd(Slope slope) {
        BigDecimal decimal = slope.decimal(DIGITS);
        for (int number = 0; number < distinct.size(); number++) {
            if (areNear(decimal, decimals.get(number))
                    && slope.isProvedMultiple(distinct.get(number), BigFraction.ONE)) {
                return number;
            }
        }
        distinct.add(slope);
        decimals.add(decimal);
        return distinct.size() - 1;
    }

    private static boolean areNear(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(one.multiply(NEAR)) <= 0;
    }

    /** Returns the ratio of two numbered slopes, if it is proved to be a simple fraction. */
    Optional<BigFraction> ratio(int above, int below) {
        return above == below
                ? Optional.of(BigFraction.ONE)
                : ratios.computeIfAbsent(
                        List.of(above, below),
                        pair -> suggestRatio(above, below)
                                .filter(ratio -> distinct.get(above).isProvedMultiple(distinct.get(below), ratio)));
    }

    /** Goes down the Stern-Brocot tree, which reaches the simplest fraction near a number first. */
    private Optional<BigFraction> suggestRatio(int above, int below) {
        SmallRatio lower = new SmallRatio(0, 1);
        SmallRatio upper = new SmallRatio(1, 0);
        while (true) {
            SmallRatio mediant = lower.mediant(upper);
            if (Math.max(mediant.numerator, mediant.denominator) > MAX_RATIO) {
                return Optional.empty();
            }
            BigDecimal actual = decimals.get(above).multiply(BigDecimal.valueOf(mediant.denominator));
            BigDecimal suggested = decimals.get(below).multiply(BigDecimal.valueOf(mediant.numerator));
            if (areNear(actual, suggested)) {
                return Optional.of(BigFraction.of(mediant.numerator, mediant.denominator));
            }
            if (actual.compareTo(suggested) > 0) {
                lower = mediant;
            } else {
                upper = mediant;
            }
        }
    }
}
