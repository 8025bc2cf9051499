package dev.qpump.protocol;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.pump.Moment;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A time: a fraction, or the one simple root of a monotone form inside a bracket that shrinks on demand, or else a
 * <em>blur</em>, an interval in which roots could be neither isolated nor excluded. Every answer is certain; where
 * there is none, methods throw {@link Unresolved}.
 */
final class Instant {
    private static final int DOUBLE_DIGITS = 12;
    private static final int MAX_CONTACT = 8;

    private BigFraction low;
    private BigFraction high;
    private Range range;
    private @Nullable Form root;

    /** The sign of the root's form after the root. */
    private final int rise;

    private Instant(BigFraction low, BigFraction high, @Nullable Form root, int rise) {
        this.low = low;
        this.high = high;
        this.root = root;
        this.rise = rise;
        range = Range.of(low, high);
    }

    static Instant at(BigFraction time) {
        return new Instant(time, time, null, 0);
    }

    static Instant blur(BigFraction from, BigFraction to) {
        return new Instant(from, to, null, 0);
    }

    /**
     * Takes a form that is monotone on the bracket, and has the sign {@code rise} at its end and the other at its
     * start.
     */
    static Instant rootOf(Form form, BigFraction from, BigFraction to, int rise) {
        Instant instant = new Instant(from, to, form, rise);
        instant.bisectInDoubles(form);
        instant.tryFraction();
        instant.narrow(DOUBLE_DIGITS);
        return instant;
    }

    BigFraction low() {
        return low;
    }

    BigFraction high() {
        return high;
    }

    Range range() {
        return range;
    }

    boolean isFraction() {
        return low.equals(high);
    }

    boolean isBlur() {
        return root == null && !isFraction();
    }

    /** Returns the fraction, or the bracket rounded outward to the given decimals. */
    Moment moment(int decimals) {
        if (isFraction()) {
            return Moment.at(low);
        }
        BigInteger scale = BigInteger.TEN.pow(decimals);
        return new Moment(
                BigFraction.of(Fractions.floor(low.multiply(scale)), scale),
                BigFraction.of(Fractions.floor(high.negate().multiply(scale)).negate(), scale));
    }

    /** Compares this time with a fraction, which the bracket then excludes unless they are equal. */
    int compareTo(BigFraction time) {
        if (isFraction()) {
            return low.compareTo(time);
        }
        Form form = root;
        boolean atAnEnd = low.equals(time) || high.equals(time);
        if (low.compareTo(time) > 0 || high.compareTo(time) < 0 || (atAnEnd && form != null)) {
            return low.compareTo(time) >= 0 ? 1 : -1;
        }
        if (form == null) {
            throw new Unresolved();
        }
        int side = -rise * at(time).sign(form);
        bracket(side >= 0 ? time : low, side <= 0 ? time : high);
        return side;
    }

    /** Returns whether both are the same time. */
    boolean coincidesWith(Instant other) {
        if (other.isFraction() || isFraction()) {
            return (other.isFraction() ? compareTo(other.low) : other.compareTo(low)) == 0;
        }
        Form form = other.root;
        if (form == null) {
            throw new Unresolved();
        }
        return compareTo(other.low) > 0 && compareTo(other.high) < 0 && sign(form) == 0;
    }

    /** Returns the sign of a form at this time. */
    int sign(Form form) {
        int quick = form.over(range).sign();
        if (quick != 0 || form.isZero()) {
            return quick;
        }
        if (isFraction()) {
            return Signs.of(Calculus.at(form, low));
        }
        Form smooth = Calculus.withoutKinks(form, this::sign);
        Form own = root;
        if (smooth.isZero() || (own != null && own.divides(smooth))) {
            return 0;
        }
        return own == null ? signThroughoutBlur(smooth) : signAtRoot(own, smooth);
    }

    private int signThroughoutBlur(Form form) {
        int sign = form.over(low, high, Signs.STATED_DIGITS).sign();
        if (sign == 0) {
            throw new Unresolved();
        }
        return sign;
    }

    /** Intervals settle nearly everything; algebra is asked only about a value that still looks like zero. */
    private int signAtRoot(Form own, Form form) {
        boolean trigonometric = own.isTrigonometric() && form.isTrigonometric();
        boolean exactClass = trigonometric || (own.isLinear() && form.isLinear());
        for (int digits = Signs.FIRST_DIGITS; ; digits = Signs.nextDigits(digits)) {
            narrow(digits);
            if (isFraction()) {
                return sign(form);
            }
            int sign = form.over(low, high, digits + 10).sign();
            if (sign != 0) {
                return sign;
            }
            if (digits == Signs.FIRST_DIGITS && isMultiple(form, own)) {
                return 0;
            }
            if (digits == Signs.STATED_DIGITS) {
                if (!exactClass) {
                    throw new Unresolved();
                }
                if (trigonometric && CommonRoot.isAt(this, own, form)) {
                    return 0;
                }
            }
        }
    }

    /** One form is a constant multiple of another exactly if their Wronskian vanishes. */
    private static boolean isMultiple(Form form, Form own) {
        return !own.hasKinks() && form.multiply(own.derivative()).equals(own.multiply(form.derivative()));
    }

    /** Returns the sign of a form just before this time (side -1) or just after it (side 1), from its derivatives. */
    int signBeside(Form form, int side) {
        Form derivative = Calculus.withoutKinks(form, inner -> signBeside(inner, side));
        if (derivative.isZero()) {
            return 0;
        }
        for (int order = 0; order <= MAX_CONTACT || derivative.isTrigonometric(); order++) {
            int sign = sign(derivative);
            if (sign != 0) {
                return order % 2 == 0 ? sign : sign * side;
            }
            derivative = derivative.slope();
        }
        throw new Unresolved();
    }

    /** Shrinks a root's bracket to the given number of decimals, by interval Newton steps or else by halving. */
    void narrow(int digits) {
        BigFraction goal = Rationals.tenToTheMinus(digits);
        int guard = 20;
        int lean = 0;
        boolean moved = false;
        for (Form form = root; form != null && high.subtract(low).compareTo(goal) > 0; form = root) {
            BigFraction width = high.subtract(low);
            BigFraction middle = Rationals.inside(low, high);
            int working = Math.min(2 * Rationals.leadingZeros(width), digits) + guard;
            newtonStep(form, middle, working);
            if (high.subtract(low).multiply(2).compareTo(width) > 0) {
                lean = cut(lean);
                guard += 2;
            }
            moved = true;
        }
        if (moved) {
            tryFraction();
        }
    }

    /**
     * Cuts the bracket at 2^-|lean| of its width from the start (lean negative) or the end, and returns the next lean.
     * Leaning further after each success reaches a root that hugs one end, as in a narrow dip, in few steps.
     */
    private int cut(int lean) {
        BigFraction part = high.subtract(low).divide(BigInteger.ONE.shiftLeft(Math.max(0, Math.abs(lean) - 1)));
        int side = compareTo(
                lean < 0 ? Rationals.inside(low, low.add(part)) : Rationals.inside(high.subtract(part), high));
        return Math.abs(lean) <= 1 && side != lean ? side : side == Integer.signum(lean) ? 2 * lean : lean / 2;
    }

    private void newtonStep(Form form, BigFraction middle, int digits) {
        IntervalArithmetic in = new IntervalArithmetic(digits);
        Interval step = in.multiply(
                form.over(middle, middle, digits), in.power(form.derivative().over(low, high, digits), -1));
        Interval next = in.add(in.number(middle), step.negate());
        if (next.bounded()
                && Math.abs(next.low().scale()) < 10 * digits
                && Math.abs(next.high().scale()) < 10 * digits) {
            // The margin keeps the root strictly inside.
            BigFraction margin = Rationals.tenToTheMinus(digits);
            bracket(
                    Rationals.max(low, Fractions.of(next.low()).subtract(margin)),
                    Rationals.min(high, Fractions.of(next.high()).add(margin)));
        }
    }

    private void bisectInDoubles(Form form) {
        double first = Range.of(low, low).high();
        double last = Range.of(high, high).low();
        Range inner = new Range(first, last);
        double before = boundary(form, inner, -rise);
        double after = boundary(form, inner, rise);
        bracket(
                before > inner.low() ? BigFraction.from(before) : low,
                after < inner.high() ? BigFraction.from(after) : high);
    }

    /** Returns a time near the root at which the form certainly has the sign, or else the end of the range. */
    private double boundary(Form form, Range within, int sign) {
        double certain = sign == rise ? within.high() : within.low();
        double other = sign == rise ? within.low() : within.high();
        while (within.high() > within.low() && Math.abs(certain - other) > 1e-15) {
            double middle = (certain + other) / 2;
            if (form.over(new Range(middle, middle)).sign() == sign) {
                certain = middle;
            } else {
                other = middle;
            }
        }
        return certain;
    }

    /** Tests the simplest fraction in the bracket, if it is too simple to be there by chance. */
    private void tryFraction() {
        Form form = root;
        if (form == null) {
            return;
        }
        BigFraction guess = Rationals.simplest(low, high);
        BigFraction chance =
                high.subtract(low).multiply(Fractions.denominator(guess).pow(2));
        if (chance.compareTo(BigFraction.of(1, 100)) < 0 && vanishes(form, guess)) {
            bracket(guess, guess);
        }
    }

    private static boolean vanishes(Form form, BigFraction time) {
        try {
            return Calculus.at(form, time).isZero();
        } catch (Unresolved | LimitException e) {
            return false;
        }
    }

    private void bracket(BigFraction newLow, BigFraction newHigh) {
        low = newLow;
        high = newHigh;
        range = Range.of(low, high);
        root = isFraction() ? null : root;
    }
}
