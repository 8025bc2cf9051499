package dev.qpump.segments.internal.interval;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Elementary functions of one number, by series that are summed in interval arithmetic. Each stops where its terms at
 * least halve, so that the rest is no larger than the last term, which is added as an uncertainty.
 */
final class ElementarySeries {
    /** Extra bits that absorb the rounding of a few thousand terms. */
    private static final int GUARD_BITS = 24;

    /** The natural logarithm of 2, rounded up: beyond {@code x^2 = 0.7 bits}, erf x is within 2^-bits of 1. */
    private static final double ERF_SQUARE_PER_BIT = 0.7;

    private static final Map<Integer, LongEnclosure> PI = new ConcurrentHashMap<>();
    private static final Map<Integer, LongEnclosure> LOG_OF_TWO = new ConcurrentHashMap<>();

    private ElementarySeries() {}

    /** Machin's formula. */
    static LongEnclosure pi(int bits) {
        return PI.computeIfAbsent(bits, key -> {
            LongEnclosure fifth = oddPowers(inverse(5, bits + GUARD_BITS), true);
            LongEnclosure correction = oddPowers(inverse(239, bits + GUARD_BITS), true);
            return fifth.timesPowerOfTwo(4)
                    .add(correction.timesPowerOfTwo(2).negate())
                    .withBits(bits);
        });
    }

    private static LongEnclosure inverse(int number, int bits) {
        return LongEnclosure.of(BigFraction.of(1, number), bits);
    }

    private static LongEnclosure withRest(LongEnclosure sum, LongEnclosure lastTerm) {
        return sum.add(lastTerm.hull(lastTerm.negate()));
    }

    /** Sums x^n / n over the odd n, for x up to 1/2 in size: atan x with alternating signs, else atanh x. */
    private static LongEnclosure oddPowers(LongEnclosure x, boolean alternating) {
        LongEnclosure ratio = alternating ? x.multiply(x).negate() : x.multiply(x);
        LongEnclosure power = x;
        LongEnclosure sum = x;
        for (int n = 3; power.magnitude() > -x.bits(); n += 2) {
            power = power.multiply(ratio);
            sum = sum.add(power.over(n));
        }
        return withRest(sum, power);
    }

    /** How often to halve an argument, so that the series and the doublings after it cost about the same. */
    private static int halvings(LongEnclosure x) {
        return Math.max(0, x.magnitude() + (int) Math.sqrt(x.bits()));
    }

    static LongEnclosure exp(LongEnclosure x) {
        int halvings = halvings(x);
        LongEnclosure small = x.withBits(x.bits() + halvings + GUARD_BITS).timesPowerOfTwo(-halvings);
        LongEnclosure term = small.whole(1);
        LongEnclosure sum = term;
        for (int n = 1; term.magnitude() > -small.bits(); n++) {
            term = term.multiply(small).over(n);
            sum = sum.add(term);
        }
        LongEnclosure value = withRest(sum, term);
        for (int k = 0; k < halvings; k++) {
            value = value.multiply(value);
        }
        return value;
    }

    /** Each step of cos 2y = 2 cos^2 y - 1 makes the error four times larger, so it costs two bits. */
    static LongEnclosure cos(LongEnclosure x) {
        int halvings = halvings(x);
        LongEnclosure small = x.withBits(x.bits() + 2 * halvings + GUARD_BITS).timesPowerOfTwo(-halvings);
        LongEnclosure ratio = small.multiply(small).negate();
        LongEnclosure term = small.whole(1);
        LongEnclosure sum = term;
        for (int n = 2; term.magnitude() > -small.bits(); n += 2) {
            term = term.multiply(ratio).over(n * (n - 1));
            sum = sum.add(term);
        }
        LongEnclosure value = withRest(sum, term);
        for (int k = 0; k < halvings; k++) {
            value = value.multiply(value).timesPowerOfTwo(1).add(value.whole(-1));
        }
        return value;
    }

    /**
     * Splits x into 2^k exp(y) m, where a double y brings m very near to 1. Then log m = 2 atanh((m - 1)/(m + 1)) takes
     * few terms.
     */
    static LongEnclosure log(LongEnclosure x) {
        int bits = x.bits() + GUARD_BITS;
        LongEnclosure mantissa = x.withBits(bits).timesPowerOfTwo(-x.magnitude());
        LongEnclosure y = LongEnclosure.of(BigFraction.from(StrictMath.log(mantissa.lowerDouble())), bits);
        LongEnclosure m = mantissa.multiply(y.negate().exp());
        LongEnclosure ratio = m.add(m.whole(-1)).multiply(m.add(m.whole(1)).reciprocal());
        LongEnclosure logOfTwo = LOG_OF_TWO.computeIfAbsent(
                bits, key -> oddPowers(inverse(3, bits), false).timesPowerOfTwo(1));
        return oddPowers(ratio, false).timesPowerOfTwo(1).add(y).add(logOfTwo.multiply(m.whole(x.magnitude())));
    }

    static LongEnclosure tanh(LongEnclosure x) {
        if (x.isNegative()) {
            return tanh(x.negate()).negate();
        }
        LongEnclosure decay =
                x.withBits(x.bits() + GUARD_BITS).timesPowerOfTwo(1).negate().exp();
        LongEnclosure one = decay.whole(1);
        // This is (1 - decay)/(1 + decay), with the decay used once, so that a wide argument loses nothing.
        return one.add(decay).reciprocal().timesPowerOfTwo(1).add(one.negate()).withBits(x.bits());
    }

    /** The tangent of half the angle is x/(1 + sqrt(1 + x^2)). Twice makes it at most tan(pi/8), about 0.41. */
    static LongEnclosure atan(LongEnclosure x) {
        LongEnclosure tangent = x.withBits(x.bits() + GUARD_BITS);
        LongEnclosure one = tangent.whole(1);
        for (int k = 0; k < 2; k++) {
            tangent = tangent.multiply(
                    one.add(one.add(tangent.multiply(tangent)).sqrt()).reciprocal());
        }
        return tangent.isBounded() ? oddPowers(tangent, true).timesPowerOfTwo(2) : tangent;
    }

    static LongEnclosure erf(LongEnclosure x) {
        int bits = x.bits() + GUARD_BITS;
        return (LongEnclosure) erf(x.withBits(bits), pi(bits), bits);
    }

    /** In any precision: erf x = 2/sqrt(pi) exp(-x^2) times the sum of x (2 x^2)^n / (1 * 3 * ... * (2n + 1)). */
    static Enclosure erf(Enclosure x, Enclosure pi, int bits) {
        if (x.isNegative()) {
            return erf(x.negate(), pi, bits).negate();
        }
        Enclosure one = x.whole(1);
        Enclosure square = x.multiply(x);
        Enclosure negligible = x.whole(2).reciprocal().power(bits);
        if (square.upperDouble() > ERF_SQUARE_PER_BIT * bits) {
            return one.hull(one.subtract(negligible));
        }
        Enclosure twiceSquare = square.add(square);
        Enclosure term = x;
        Enclosure sum = x;
        for (int odd = 3; odd < 2 * twiceSquare.upperDouble() || term.exceeds(sum.multiply(negligible)); odd += 2) {
            term = term.multiply(twiceSquare).divide(x.whole(odd));
            sum = sum.add(term);
        }
        Enclosure factor = x.whole(2).divide(pi.sqrt()).multiply(square.negate().exp());
        return sum.hull(sum.add(term)).multiply(factor).min(one);
    }
}
