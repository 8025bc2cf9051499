package dev.qpump.protocol.internal.intervals;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Elementary functions of small arguments, in binary fixed point, to within 10^-digits. An argument is halved until
 * its series is short, and the result squared as often; log and atan invert that by steps that triple the digits.
 */
final class FixedPoint {
    private static final double BITS_PER_DIGIT = 3.33;

    /** Covers the rounding of every term, and the size of the results, which is at most e^4. */
    private static final int GUARD_BITS = 32;

    /** A double's logarithm or arc tangent is right to at least this many bits. */
    private static final int DOUBLE_BITS = 45;

    private record Turn(BigInteger cos, BigInteger sin) {}

    private final int places;
    private final int halvings;
    private final int bits;
    private final BigInteger one;

    FixedPoint(int digits) {
        places = digits + 1;
        halvings = 2 + (int) Math.sqrt(digits);
        // Each squaring at most doubles the relative error.
        bits = (int) (digits * BITS_PER_DIGIT) + halvings + GUARD_BITS;
        one = BigInteger.ONE.shiftLeft(bits);
    }

    /** Takes an angle of size at most 8, as does {@link #sin}. */
    BigDecimal cos(BigDecimal angle) {
        return decimal(turn(fixed(angle)).cos);
    }

    BigDecimal sin(BigDecimal angle) {
        return decimal(turn(fixed(angle)).sin);
    }

    /** Takes a number of size at most 4. */
    BigDecimal exp(BigDecimal x) {
        return decimal(exp(fixed(x)));
    }

    /** Takes a number from 1 to 10. */
    BigDecimal log(BigDecimal x) {
        BigInteger target = fixed(x);
        BigInteger log = fixed(BigDecimal.valueOf(Math.log(x.doubleValue())));
        for (int right = DOUBLE_BITS; right < bits; right *= 3) {
            BigInteger reached = exp(log);
            log = log.add(over(target.subtract(reached).shiftLeft(1), target.add(reached)));
        }
        return decimal(log);
    }

    /** Takes a number of size at most 1. */
    BigDecimal atan(BigDecimal x) {
        BigInteger tangent = fixed(x);
        BigInteger angle = fixed(BigDecimal.valueOf(Math.atan(x.doubleValue())));
        for (int right = DOUBLE_BITS; right < bits; right *= 3) {
            Turn turn = turn(angle);
            angle = angle.add(
                    over(times(tangent, turn.cos).subtract(turn.sin), turn.cos.add(times(tangent, turn.sin))));
        }
        return decimal(angle);
    }

    private BigInteger exp(BigInteger x) {
        BigInteger[] sums = seriesByResidue(x.shiftRight(halvings));
        BigInteger result = sums[0].add(sums[1]).add(sums[2]).add(sums[3]);
        for (int k = 0; k < halvings; k++) {
            result = times(result, result);
        }
        return result;
    }

    private Turn turn(BigInteger angle) {
        BigInteger[] sums = seriesByResidue(angle.shiftRight(halvings));
        Turn turn = new Turn(sums[0].subtract(sums[2]), sums[1].subtract(sums[3]));
        for (int k = 0; k < halvings; k++) {
            turn = new Turn(
                    times(turn.cos.add(turn.sin), turn.cos.subtract(turn.sin)), times(turn.cos.shiftLeft(1), turn.sin));
        }
        return turn;
    }

    /** Sums the terms x^n / n! apart for each n modulo 4. */
    private BigInteger[] seriesByResidue(BigInteger x) {
        BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        BigInteger term = one;
        for (int n = 0; term.signum() != 0; n++) {
            sums[n % 4] = sums[n % 4].add(term);
            term = times(term, x).divide(BigInteger.valueOf(n + 1L));
        }
        return sums;
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(bits);
    }

    private BigInteger over(BigInteger a, BigInteger b) {
        return a.shiftLeft(bits).divide(b);
    }

    private BigInteger fixed(BigDecimal x) {
        boolean negligible = x.precision() - x.scale() < -bits;
        return negligible ? BigInteger.ZERO : x.multiply(new BigDecimal(one)).toBigInteger();
    }

    private BigDecimal decimal(BigInteger x) {
        return new BigDecimal(x.multiply(BigInteger.TEN.pow(places)).shiftRight(bits), places);
    }
}
