package dev.qpump.protocol.internal.intervals;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Arithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic to any number of digits. Transcendental values are computed with guard digits, then widened. */
public final class DecimalArithmetic implements Arithmetic<DecimalInterval> {
    private static final int GUARD_DIGITS = 12;

    /** Past these sizes of an exponent, an enclosure is given up rather than computed slowly. */
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(100_000);

    private static final int LARGEST_DECADE = 1_000_000;

    /** Exceeds log(10): erfc(x) is below 10^-digits once x^2 is past this many times the digits. */
    private static final double ABOVE_LOG_TEN = 2.31;

    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final DecimalInterval UNIT = new DecimalInterval(BigDecimal.ONE.negate(), BigDecimal.ONE);

    private final MathContext down;
    private final MathContext up;
    private final MathContext guarded;
    private final BigDecimal error;
    private final FixedPoint functions;
    private @Nullable BigDecimal logOfTen;

    public DecimalArithmetic(int digits) {
        down = new MathContext(digits, RoundingMode.FLOOR);
        up = new MathContext(digits, RoundingMode.CEILING);
        guarded = new MathContext(digits + GUARD_DIGITS);
        functions = new FixedPoint(digits + GUARD_DIGITS);
        error = BigDecimal.ONE.scaleByPowerOfTen(-digits);
    }

    public DecimalInterval between(BigFraction from, BigFraction to) {
        return new DecimalInterval(decimal(from, down), decimal(to, up));
    }

    private static BigDecimal decimal(BigFraction value, MathContext rounding) {
        return new BigDecimal(Fractions.numerator(value))
                .divide(new BigDecimal(Fractions.denominator(value)), rounding);
    }

    private DecimalInterval widened(BigDecimal value, BigDecimal radius) {
        return new DecimalInterval(value.subtract(radius, down), value.add(radius, up));
    }

    @Override
    public DecimalInterval number(BigFraction value) {
        return between(value, value);
    }

    @Override
    public DecimalInterval pi() {
        return widened(BigDecimalMath.pi(guarded), error);
    }

    @Override
    public DecimalInterval add(DecimalInterval a, DecimalInterval b) {
        return a.bounded() && b.bounded()
                ? new DecimalInterval(a.low().add(b.low(), down), a.high().add(b.high(), up))
                : DecimalInterval.WHOLE;
    }

    @Override
    public DecimalInterval multiply(DecimalInterval a, DecimalInterval b) {
        if (!a.bounded() || !b.bounded()) {
            return DecimalInterval.WHOLE;
        }
        BigDecimal[] products = Stream.of(a.low(), a.high())
                .flatMap(x -> Stream.of(x.multiply(b.low()), x.multiply(b.high())))
                .sorted()
                .toArray(BigDecimal[]::new);
        boolean extreme = Math.max(Math.abs(products[0].scale()), Math.abs(products[3].scale())) > LARGEST_DECADE;
        return extreme ? DecimalInterval.WHOLE : new DecimalInterval(products[0].round(down), products[3].round(up));
    }

    @Override
    public DecimalInterval power(DecimalInterval x, int exponent) {
        if (exponent < 0) {
            return x.sign() == 0
                    ? DecimalInterval.WHOLE
                    : power(
                            new DecimalInterval(
                                    BigDecimal.ONE.divide(x.high(), down), BigDecimal.ONE.divide(x.low(), up)),
                            -exponent);
        }
        if (exponent == 1) {
            return x;
        }
        DecimalInterval even = power(multiply(abs(x), abs(x)), exponent / 2);
        return exponent % 2 == 0 ? even : multiply(even, x);
    }

    @Override
    public DecimalInterval root(DecimalInterval x, int degree) {
        if (!x.bounded()) {
            return x;
        }
        DecimalInterval scale = number(BigFraction.of(1, degree));
        BigDecimal high = x.high().signum() > 0 ? x.high() : error;
        DecimalInterval root = exp(multiply(log(new DecimalInterval(x.sign() > 0 ? x.low() : high, high)), scale));
        return x.sign() > 0 || !root.bounded() ? root : new DecimalInterval(BigDecimal.ZERO, root.high());
    }

    @Override
    public DecimalInterval sin(DecimalInterval x) {
        return wave(x, functions::sin);
    }

    @Override
    public DecimalInterval cos(DecimalInterval x) {
        return wave(x, functions::cos);
    }

    /** Removes whole turns, then uses that the slope of a wave is at most 1. */
    private DecimalInterval wave(DecimalInterval x, UnaryOperator<BigDecimal> function) {
        if (!x.bounded()
                || x.high().subtract(x.low(), up).compareTo(BigDecimal.TEN) > 0
                || x.low().precision() - x.low().scale() > up.getPrecision()) {
            return UNIT;
        }
        DecimalInterval turn = add(pi(), pi());
        BigDecimal turns = x.low().divide(turn.low(), down).setScale(0, RoundingMode.HALF_EVEN);
        DecimalInterval angle = add(x, multiply(turn, new DecimalInterval(turns.negate(), turns.negate())));
        BigDecimal middle = angle.low().add(angle.high(), guarded).multiply(HALF);
        BigDecimal radius = angle.high().subtract(middle, up).max(middle.subtract(angle.low(), up));
        return radius.compareTo(BigDecimal.ONE) > 0 ? UNIT : widened(function.apply(middle), radius.add(error, up));
    }

    @Override
    public DecimalInterval exp(DecimalInterval x) {
        if (!x.bounded() || x.high().compareTo(LARGEST_EXPONENT) > 0) {
            return DecimalInterval.WHOLE;
        }
        BigDecimal least = LARGEST_EXPONENT.negate();
        BigDecimal low = x.low().compareTo(least) < 0 ? BigDecimal.ZERO : exp(x.low());
        BigDecimal high = exp(x.high().max(least));
        return new DecimalInterval(low.subtract(low.multiply(error), down), high.add(high.multiply(error), up));
    }

    /** Takes out a power of ten, and so keeps the relative accuracy. */
    private BigDecimal exp(BigDecimal x) {
        int decade = (int) Math.round(x.doubleValue() / Math.log(10));
        return functions
                .exp(decade == 0 ? x : x.subtract(logOfPowerOfTen(decade)))
                .scaleByPowerOfTen(decade);
    }

    private BigDecimal logOfPowerOfTen(int decade) {
        if (logOfTen == null) {
            logOfTen = new FixedPoint(guarded.getPrecision() + GUARD_DIGITS).log(BigDecimal.TEN);
        }
        return logOfTen.multiply(BigDecimal.valueOf(decade));
    }

    private boolean isNegligible(BigDecimal x) {
        return x.signum() == 0 || BigDecimalMath.exponent(x) < -guarded.getPrecision();
    }

    @Override
    public DecimalInterval log(DecimalInterval x) {
        if (x.sign() <= 0) {
            return DecimalInterval.WHOLE;
        }
        BigDecimal low = log(x.low());
        BigDecimal high = log(x.high());
        BigDecimal radius = low.abs().max(high.abs()).max(BigDecimal.ONE).multiply(error);
        return new DecimalInterval(low.subtract(radius, down), high.add(radius, up));
    }

    private BigDecimal log(BigDecimal x) {
        int decade = BigDecimalMath.exponent(x);
        BigDecimal ofMantissa = functions.log(x.scaleByPowerOfTen(-decade));
        return decade == 0 ? ofMantissa : ofMantissa.add(logOfPowerOfTen(decade));
    }

    @Override
    public DecimalInterval atan(DecimalInterval x) {
        return x.bounded() ? rising(x, this::atan) : add(UNIT, UNIT);
    }

    private BigDecimal atan(BigDecimal x) {
        if (x.abs().compareTo(BigDecimal.ONE) <= 0) {
            return functions.atan(x);
        }
        BigDecimal rightAngle = BigDecimalMath.pi(guarded).multiply(HALF).multiply(BigDecimal.valueOf(x.signum()));
        return rightAngle.subtract(functions.atan(BigDecimal.ONE.divide(x, guarded)));
    }

    @Override
    public DecimalInterval erf(DecimalInterval x) {
        return x.bounded() ? rising(x, this::erf) : UNIT;
    }

    /** Sums erf(x) = 2/sqrt(pi) exp(-x^2) (x + 2x^3/3 + 4x^5/15 + ...), whose terms have one sign. */
    private BigDecimal erf(BigDecimal x) {
        BigDecimal square = x.multiply(x, guarded);
        double size = square.doubleValue();
        if (size > ABOVE_LOG_TEN * guarded.getPrecision()) {
            return BigDecimal.valueOf(x.signum());
        }
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = x.multiply(exp(square.negate()), guarded);
        // Once the divisor is past 4 x^2, the terms at least halve, so the rest is below twice the next.
        for (int odd = 3; odd <= 4 * size || !isNegligible(term); odd += 2) {
            sum = sum.add(term, guarded);
            term = term.multiply(square.add(square)).divide(BigDecimal.valueOf(odd), guarded);
        }
        return sum.add(sum).divide(BigDecimalMath.pi(guarded).sqrt(guarded), guarded);
    }

    /** Encloses a rising function of moderate size, given its values to the guard digits. */
    private DecimalInterval rising(DecimalInterval x, UnaryOperator<BigDecimal> function) {
        return new DecimalInterval(
                function.apply(x.low()).subtract(error, down),
                function.apply(x.high()).add(error, up));
    }

    @Override
    public DecimalInterval floor(DecimalInterval x) {
        return new DecimalInterval(
                x.low().setScale(0, RoundingMode.FLOOR), x.high().setScale(0, RoundingMode.FLOOR), x.bounded());
    }

    @Override
    public DecimalInterval tanh(DecimalInterval x) {
        if (x.sign() > 0) {
            return tanh(x.negate()).negate();
        }
        DecimalInterval one = number(BigFraction.ONE);
        DecimalInterval share = power(add(exp(add(x, x)), one), -1);
        return share.bounded() ? add(one, add(share, share).negate()) : UNIT;
    }

    @Override
    public DecimalInterval abs(DecimalInterval x) {
        if (!x.bounded() || x.sign() != 0) {
            return x.sign() < 0 ? x.negate() : x;
        }
        return new DecimalInterval(BigDecimal.ZERO, x.high().max(x.low().negate()));
    }

    @Override
    public DecimalInterval sign(DecimalInterval x) {
        return x.sign() == 0 ? UNIT : number(BigFraction.of(x.sign()));
    }
}
