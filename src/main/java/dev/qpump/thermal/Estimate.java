package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.network.Current;
import dev.qpump.protocol.Particles;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.UnroundedValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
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

    /** Keeps a copy that cannot be changed. */
    public Estimate {
        values = List.copyOf(values);
    }

    static Estimate of(UnroundedValues found, int digits) {
        if (!(found.error() <= Accuracy.greatestError(digits))) {
            throw Accuracy.outOfReach(digits, "the error stays near " + (float) found.error());
        }
        return new Estimate(
                found.values().stream()
                        .map(value -> value.setScale(digits, RoundingMode.HALF_EVEN))
                        .toList(),
                Accuracy.withRounding(BigDecimal.valueOf(found.error()), digits));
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
        return distanceFrom(
                link -> Entries.decimal(exact.values(), link, values.get(link).scale()));
    }

    /** Returns the greatest difference from another estimate of as many numbers. */
    public BigDecimal distanceTo(Estimate other) {
        return distanceFrom(other.values::get);
    }

    /** The error is one digit, in the place after the last decimal. */
    private int decimals() {
        return error.scale() - 1;
    }

    private BigDecimal distanceFrom(IntFunction<BigDecimal> others) {
        BigDecimal distance = BigDecimal.ZERO.setScale(decimals());
        for (int k = 0; k < values.size(); k++) {
            distance = distance.max(others.apply(k).subtract(values.get(k)).abs());
        }
        return distance;
    }

    /**
     * Returns one particle's mean current on the links between the stations, for a current on the network of states.
     * The errors of many links add up, so it has fewer decimals.
     */
    public Estimate perParticle(Particles particles) {
        int links = particles.stations().network().linkCount();
        List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(links, BigDecimal.ZERO));
        int[] terms = new int[links];
        for (int link = 0; link < values.size(); link++) {
            int crossed = particles.stationLink(link);
            sums.set(crossed, sums.get(crossed).add(values.get(link)));
            terms[crossed]++;
        }
        double meanError = error.doubleValue() * Arrays.stream(terms).max().orElse(1) / particles.count();
        int digits = decimals();
        while (meanError > Accuracy.greatestError(digits)) {
            digits--;
        }
        MathContext ample = new MathContext(2 * MAX_DIGITS);
        sums.replaceAll(sum -> sum.divide(BigDecimal.valueOf(particles.count()), ample));
        return of(new UnroundedValues(sums, meanError), digits);
    }
}
