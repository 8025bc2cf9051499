package dev.qpump.protocol;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Interval arithmetic to any number of digits. Transcendental values are computed with guard digits, then widened. */
final class IntervalArithmetic implements Arithmetic<Interval> {
    private static final int GUARD_DIGITS = 12;
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(100_000);
    private static final int LARGEST_DECADE = 1_000_000;
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final Interval UNIT = new Interval(BigDecimal.ONE.negate(), BigDecimal.ONE);

    private final MathContext down;
    private final MathContext up;
    private final MathContext guarded;
    private final BigDecimal error;

    IntervalArithmetic(int digits) {
        down = new MathContext(digits, RoundingMode.FLOOR);
        up = new MathContext(digits, RoundingMode.CEILING);
        guarded = new MathContext(digits + GUARD_DIGITS);
        error = BigDecimal.ONE.scaleByPowerOfTen(-digits);
    }

    Interval between(BigFraction from, BigFraction to) {
        return new Interval(decimal(from, down), decimal(to, up));
    }

    private static BigDecimal decimal(BigFraction value, MathContext rounding) {
        return new BigDecimal(Fractions.numerator(value))
                .divide(new BigDecimal(Fractions.denominator(value)), rounding);
    }

    private Interval widened(BigDecimal value, BigDecimal radius) {
        return new Interval(value.subtract(radius, down), value.add(radius, up));
    }

    @Override
    public Interval number(BigFraction value) {
        return between(value, value);
    }

    @Override
    public Interval pi() {
        return widened(BigDecimalMath.pi(guarded), error);
    }

    @Override
    public Interval add(Interval a, Interval b) {
        return a.bounded() && b.bounded()
                ? new Interval(a.low().add(b.low(), down), a.high().add(b.high(), up))
                : Interval.WHOLE;
    }

    @Override
    public Interval multiply(Interval a, Interval b) {
        if (!a.bounded() || !b.bounded()) {
            return Interval.WHOLE;
        }
        BigDecimal[] products = Stream.of(a.low(), a.high())
                .flatMap(x -> Stream.of(x.multiply(b.low()), x.multiply(b.high())))
                .sorted()
                .toArray(BigDecimal[]::new);
        boolean extreme = Math.max(Math.abs(products[0].scale()), Math.abs(products[3].scale())) > LARGEST_DECADE;
        return extreme ? Interval.WHOLE : new Interval(products[0].round(down), products[3].round(up));
    }

    @Override
    public Interval power(Interval x, int exponent) {
        if (exponent < 0) {
            return x.sign() == 0
                    ? Interval.WHOLE
                    : power(
                            new Interval(BigDecimal.ONE.divide(x.high(), down), BigDecimal.ONE.divide(x.low(), up)),
                            -exponent);
        }
        if (exponent == 1) {
            return x;
        }
        Interval even = power(multiply(abs(x), abs(x)), exponent / 2);
        return exponent % 2 == 0 ? even : multiply(even, x);
    }

    @Override
    public Interval root(Interval x, int degree) {
        if (!x.bounded()) {
            return x;
        }
        Interval scale = number(BigFraction.of(1, degree));
        BigDecimal high = x.high().signum() > 0 ? x.high() : error;
        Interval root = exp(multiply(log(new Interval(x.sign() > 0 ? x.low() : high, high)), scale));
        return x.sign() > 0 || !root.bounded() ? root : new Interval(BigDecimal.ZERO, root.high());
    }

    @Override
    public Interval sin(Interval x) {
        return wave(x, BigDecimalMath::sin);
    }

    @Override
    public Interval cos(Interval x) {
        return wave(x, BigDecimalMath::cos);
    }

    /** Removes whole turns, then uses that the slope of a wave is at most 1. */
    private Interval wave(Interval x, BiFunction<BigDecimal, MathContext, BigDecimal> function) {
        if (!x.bounded()
                || x.high().subtract(x.low(), up).compareTo(BigDecimal.TEN) > 0
                || x.low().precision() - x.low().scale() > up.getPrecision()) {
            return UNIT;
        }
        Interval turn = add(pi(), pi());
        BigDecimal turns = x.low().divide(turn.low(), down).setScale(0, RoundingMode.HALF_EVEN);
        Interval angle = add(x, multiply(turn, new Interval(turns.negate(), turns.negate())));
        BigDecimal middle = angle.low().add(angle.high(), guarded).multiply(HALF);
        BigDecimal radius = angle.high().subtract(middle, up).max(middle.subtract(angle.low(), up));
        return radius.compareTo(BigDecimal.ONE) > 0
                ? UNIT
                : widened(function.apply(middle, guarded), radius.add(error, up));
    }

    @Override
    public Interval exp(Interval x) {
        if (!x.bounded() || x.high().compareTo(LARGEST_EXPONENT) > 0) {
            return Interval.WHOLE;
        }
        BigDecimal least = LARGEST_EXPONENT.negate();
        BigDecimal low = x.low().compareTo(least) < 0 ? BigDecimal.ZERO : BigDecimalMath.exp(x.low(), guarded);
        BigDecimal high = BigDecimalMath.exp(x.high().max(least), guarded);
        return new Interval(low.subtract(low.multiply(error), down), high.add(high.multiply(error), up));
    }

    @Override
    public Interval log(Interval x) {
        if (x.sign() <= 0) {
            return Interval.WHOLE;
        }
        BigDecimal low = BigDecimalMath.log(x.low(), guarded);
        BigDecimal high = BigDecimalMath.log(x.high(), guarded);
        BigDecimal radius = low.abs().max(high.abs()).max(BigDecimal.ONE).multiply(error);
        return new Interval(low.subtract(radius, down), high.add(radius, up));
    }

    @Override
    public Interval tanh(Interval x) {
        if (x.sign() > 0) {
            return tanh(x.negate()).negate();
        }
        Interval one = number(BigFraction.ONE);
        Interval share = power(add(exp(add(x, x)), one), -1);
        return share.bounded() ? add(one, add(share, share).negate()) : UNIT;
    }

    @Override
    public Interval abs(Interval x) {
        if (!x.bounded() || x.sign() != 0) {
            return x.sign() < 0 ? x.negate() : x;
        }
        return new Interval(BigDecimal.ZERO, x.high().max(x.low().negate()));
    }

    @Override
    public Interval sign(Interval x) {
        return x.sign() == 0 ? UNIT : number(BigFraction.of(x.sign()));
    }
}
