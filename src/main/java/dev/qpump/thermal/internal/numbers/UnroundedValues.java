package dev.qpump.thermal.internal.numbers;

import java.math.BigDecimal;
import java.util.List;

/**
 * Numbers before they are rounded to the decimals asked for.
 *
 * @param values the numbers
 * @param error an estimate of their greatest error
 */
public record UnroundedValues(List<BigDecimal> values, double error) {
    /** Takes the error of the method, and adds the allowance that the working digits leave for rounding. */
    public static <T> UnroundedValues of(Numbers<T> in, List<T> values, double methodError, int digits) {
        return new UnroundedValues(
                values.stream().map(in::decimal).toList(), methodError + Accuracy.tolerance(digits) / 10);
    }
}
