package dev.qpump.protocol.internal.roots;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.pump.Moment;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A time: a fraction, or the one simple root of a monotone form inside a bracket that shrinks on demand, or else a
 * <em>blur</em>, an interval in which roots could be neither isolated nor excluded. Every answer is certain; where
 * its budget gives none, methods throw {@link Unresolved}. Not thread-safe.
 */
public final class Instant {
    public static final int BEFORE = -1;
    public static final int AFTER = 1;

    /** Every root is narrowed to this many decimals, which doubles nearly always reach. */
    public static final int DOUBLE_DIGITS = 12;

    /** Putting a time into a term with functions costs about as much as this many evaluations of it. */
    private static final int UNITS_TO_SUBSTITUTE = 300;

    private final WorkBudget budget;
    private BigFraction low;
    private BigFraction high;
    private DoubleInterval range;
    private @Nullable Root root;

    /**
     * A form with one root in an interval.
     *
     * @param rise its sign after the root
     */
    private record Root(NormalForm form, int rise, ClosedForm closedForm) {}

    private Instant(BigFraction low, BigFraction high, @Nullable Root root, WorkBudget budget) {
        this.low = low;
        this.high = high;
        this.root = root;
        this.budget = budget;
        range = DoubleInterval.of(low, high);
    }

    public static Instant at(BigFraction time, WorkBudget budget) {
        return new Instant(time, time, null, budget);
    }

    public static Instant blur(BigFraction from, BigFraction to, WorkBudget budget) {
        return new Instant(from, to, null, budget);
    }

    /** Takes a form that is monotone on the bracket, and changes its sign there to {@code rise}. */
    static Instant rootOf(NormalForm form, BigFraction from, BigFraction to, int rise, WorkBudget budget) {
        Instant instant = new Instant(from, to, new Root(form, rise, new ClosedForm(form, from, to)), budget);
        Narrowing.inDoubles(instant, form, rise);
        instant.tryFraction();
        instant.narrow(DOUBLE_DIGITS);
        return instant;
    }

    /** Returns the same time, which then shrinks by itself and on another budget. */
    public Instant copy(WorkBudget other) {
        return new Instant(low, high, root, other);
    }

    /** Returns this time, except that the start of the period is approached from before as its end. */
    public Instant approachedFrom(int side) {
        return side == BEFORE && high.signum() == 0 ? at(BigFraction.ONE, budget) : this;
    }

    public BigFraction low() {
        return low;
    }

    public BigFraction high() {
        return high;
    }

    public DoubleInterval range() {
        return range;
    }

    public WorkBudget budget() {
        return budget;
    }

    public boolean isFraction() {
        return low.equals(high);
    }

    public boolean isBlur() {
        return root == null && !isFraction();
    }

    /** Returns the form whose simple root this is; null for a fraction or a blur. */
    public @Nullable NormalForm form() {
        return root == null ? null : root.form;
    }

    /** Returns the time as a constant form, if one is known. */
    public @Nullable NormalForm exactTime() {
        if (isFraction()) {
            return NormalForm.of(low);
        }
        return root == null ? null : root.closedForm.within(range);
    }

    /** Returns the fraction, or the bracket rounded outward to the given decimals: as a rule one step of the last. */
    public Moment moment(int decimals) {
        BigFraction step = root == null ? low : RationalTimes.roundedDown(high, decimals);
        if (step.compareTo(low) > 0) {
            try {
                budget.ask(false, () -> compareTo(step));
            } catch (Unresolved e) {
                return roundedOutward(decimals);
            }
        }
        return isFraction() ? Moment.at(low) : roundedOutward(decimals);
    }

    private Moment roundedOutward(int decimals) {
        return new Moment(
                RationalTimes.roundedDown(low, decimals),
                RationalTimes.roundedDown(high.negate(), decimals).negate());
    }

    /** Compares this time with a fraction, which the bracket then excludes unless they are equal. */
    public int compareTo(BigFraction time) {
        if (isFraction()) {
            return low.compareTo(time);
        }
        Root known = root;
        boolean atAnEnd = low.equals(time) || high.equals(time);
        if (low.compareTo(time) > 0 || high.compareTo(time) < 0 || (atAnEnd && known != null)) {
            return low.compareTo(time) >= 0 ? 1 : -1;
        }
        if (known == null) {
            throw new Unresolved();
        }
        int side = -known.rise * at(time, budget).sign(known.form);
        bracket(side >= 0 ? time : low, side <= 0 ? time : high);
        return side;
    }

    /** Compares two times. Unless they are equal, their brackets are then disjoint. */
    public int compareWith(Instant other) {
        if (overlaps(other) && coincidesWith(other)) {
            return 0;
        }
        int digits = DigitLadder.FIRST;
        while (overlaps(other)) {
            narrow(digits);
            other.narrow(digits);
            if (!overlaps(other) || (isFraction() && other.isFraction())) {
                break;
            }
            digits = DigitLadder.next(digits, DigitLadder.LAST);
        }
        return low.compareTo(other.low);
    }

    private boolean overlaps(Instant other) {
        return high.compareTo(other.low) >= 0 && other.high.compareTo(low) >= 0;
    }

    private boolean coincidesWith(Instant other) {
        if (isBlur() || other.isBlur()) {
            throw new Unresolved();
        }
        NormalForm form = other.form();
        if (form == null) {
            return compareTo(other.low) == 0;
        }
        if (isFraction()) {
            return other.compareTo(low) == 0;
        }
        return compareTo(other.low) > 0 && compareTo(other.high) < 0 && sign(form) == 0;
    }

    /** Returns the sign of a form at this time; throughout, for a blur. */
    public int sign(NormalForm form) {
        int sign = form.over(range).sign();
        if (sign != 0 || form.isZero()) {
            return sign;
        }
        NormalForm simple = form.signEquivalent();
        sign = simple.signOver(range);
        if (sign != 0 || simple.isZero()) {
            return sign;
        }
        if (!simple.moves()) {
            return ConstantSigns.of(simple, budget);
        }
        if (simple.hasKinks() || budget.hasGivenUpOn(simple)) {
            throw new Unresolved();
        }
        if (isFraction()) {
            return ConstantSigns.of(valueAtFraction(simple), budget);
        }
        return root == null ? signThroughoutBlur(simple) : SignAtRoot.of(simple, this, root.form);
    }

    private NormalForm valueAtFraction(NormalForm form) {
        budget.spend(form.isOpaque() ? form.size() * UNITS_TO_SUBSTITUTE : 0);
        try {
            return Calculus.at(form, low);
        } catch (LimitException e) {
            throw new Unresolved();
        }
    }

    /** More digits help only where rounding, and not the width of the blur, hides the sign. */
    private int signThroughoutBlur(NormalForm form) {
        int widthDigits = RationalTimes.leadingZeros(high.subtract(low));
        int sign = widthDigits < DOUBLE_DIGITS - 1
                ? 0
                : budget.enclose(form, low, high, widthDigits + DOUBLE_DIGITS).sign();
        if (sign == 0) {
            throw new Unresolved();
        }
        return sign;
    }

    /** Narrows this time to the given decimals, and encloses a form there. */
    public DecimalInterval enclose(NormalForm form, int digits) {
        narrow(digits);
        return budget.enclose(form, low, high, digits + DOUBLE_DIGITS);
    }

    /** Shrinks a root's bracket to the given number of decimals. */
    public void narrow(int digits) {
        if (root != null && high.subtract(low).compareTo(RationalTimes.tenToTheMinus(digits)) > 0) {
            Narrowing.inDecimals(this, root.form, digits);
            tryFraction();
        }
    }

    private void tryFraction() {
        BigFraction guess = root == null ? null : RationalTimes.conspicuous(low, high);
        if (root != null && guess != null && ClosedForm.vanishes(root.form, NormalForm.of(guess))) {
            bracket(guess, guess);
        }
    }

    void bracket(BigFraction newLow, BigFraction newHigh) {
        low = newLow;
        high = newHigh;
        range = DoubleInterval.of(low, high);
        root = isFraction() ? null : root;
    }
}
