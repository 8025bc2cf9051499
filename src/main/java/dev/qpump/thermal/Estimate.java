package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Numbers that are rounded to the decimals asked for.
 *
 * @param values the numbers, such as the current on each link
 * @param error an estimate of the greatest error, rounding included; below one unit of the last decimal
 */
public record Estimate(List<BigDecimal> values, BigDecimal error) {
    /** The limit on the decimals that can be asked for. */
    public static final int MAX_DIGITS = 100;

    /** The limit on beta. */
    public static final long MAX_BETA = 1_000_000_000;

    static <T> Estimate of(Numbers<T> in, List<T> values, double error, int digits) {
        if (!(error <= 10 * Accuracy.tolerance(digits))) {
            throw Accuracy.outOfReach(digits, "the error stays near " + (float) error);
        }
        BigDecimal total = BigDecimal.valueOf(error).add(BigDecimal.valueOf(5, digits + 1));
        return new Estimate(
                values.stream()
                        .map(value -> in.decimal(value).setScale(digits, RoundingMode.HALF_EVEN))
                        .toList(),
                total.round(new MathContext(1, RoundingMode.UP)));
    }

    /** Checks the arguments that all calculations share, and turns a failure of arithmetic into a refusal. */
    static <R> R attempt(BigFraction beta, int digits, Supplier<R> calculation) {
        if (digits < 1 || beta.signum() < 0) {
            throw new BadInputException("the digits must be at least 1, and beta must not be negative");
        }
        if (digits > MAX_DIGITS || beta.compareTo(BigFraction.of(MAX_BETA)) > 0) {
            throw new LimitException("out of reach: the limit is " + MAX_DIGITS + " digits, and a beta of " + MAX_BETA);
        }
        try {
            return calculation.get();
        } catch (ArithmeticException e) {
            throw Accuracy.outOfReach(digits, "the numbers meet " + e.getMessage());
        }
    }

    /** Returns the greatest difference from an exact current, to the same decimals. */
    public BigDecimal distanceFrom(Current exact) {
        BigDecimal distance = BigDecimal.ZERO.setScale(error.scale() - 1);
        for (int link = 0; link < values.size(); link++) {
            BigDecimal value = exact.on(link).bigDecimalValue(values.get(link).scale(), RoundingMode.HALF_EVEN);
            distance = distance.max(value.subtract(values.get(link)).abs());
        }
        return distance;
    }
}
