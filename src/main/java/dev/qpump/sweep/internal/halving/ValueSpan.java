package dev.qpump.sweep.internal.halving;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.internal.gcd.SimplestFraction;
import dev.qpump.sweep.ParameterRange;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** A closed interval of one parameter, with {@code from} below {@code to}. */
public record ValueSpan(BigFraction from, BigFraction to) {
    /** A share of the way that no symmetry of a protocol is likely to single out: its denominator is a prime. */
    private static final BigFraction ARBITRARY = BigFraction.of(4139, 10_007);

    /** To prove a span in more parts than this would cost too much. */
    private static final int SPECKS = 4096;

    public static ValueSpan of(ParameterRange range) {
        return new ValueSpan(range.low(), range.high());
    }

    public BigFraction width() {
        return to.subtract(from);
    }

    public boolean isWiderThan(BigFraction limit) {
        return width().compareTo(limit) > 0;
    }

    /** Returns the value at a share of the way. */
    public BigFraction at(BigFraction share) {
        return from.add(width().multiply(share));
    }

    /** Returns an inner value that is nothing special. */
    public BigFraction arbitrary() {
        return at(ARBITRARY);
    }

    /** Returns a tiny part that is nothing special. */
    ValueSpan speck() {
        return new ValueSpan(arbitrary(), arbitrary().add(width().divide(SPECKS)));
    }

    /** Returns a decimal with as few places as there can be in the middle quarter, so that the ends stay readable. */
    public BigFraction roundMiddle() {
        BigFraction middle = at(BigFraction.of(1, 2));
        BigFraction allowance = width().divide(8);
        for (BigInteger scale = BigInteger.ONE; ; scale = scale.multiply(BigInteger.TEN)) {
            BigFraction rounded =
                    BigFraction.of(Fractions.floor(middle.multiply(scale).add(BigFraction.of(1, 2))), scale);
            if (rounded.subtract(middle).abs().compareTo(allowance) <= 0) {
                return rounded;
            }
        }
    }

    /** Returns the fraction with the least denominator, by continued fractions; of integers, the nearest to 0. */
    public BigFraction simplest() {
        return SimplestFraction.in(from, to);
    }
}
