package dev.qpump.protocol.internal.expansion;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormSum;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A positive number, held exactly as the quotient of two forms at an instant. Each question works on its own copy of
 * the instant, with its own budget of work. Immutable.
 */
public final class ValueAtInstant {
    /** A fraction that so many digits suggest is put to the proof, if it has far fewer. */
    private static final int SUGGESTING_DIGITS = 40;

    /** Both parts of the quotient have this many more digits than it is rounded to. */
    private static final int GUARD_DIGITS = 3;

    /** The digits that cancellation may take at the first try, and at the last. */
    private static final int FIRST_LOST_DIGITS = 5;

    private static final int MAX_LOST_DIGITS = 2000;

    /** Roots of a higher degree are not multiplied away. */
    private static final int MAX_CLEARED_DEGREE = 12;

    private final NormalForm above;
    private final NormalForm below;
    private final Instant instant;

    /** Takes forms that are positive at the instant. */
    public ValueAtInstant(NormalForm above, NormalForm below, Instant instant) {
        this.above = above;
        this.below = below;
        this.instant = instant;
    }

    private boolean moves() {
        return above.moves() || below.moves();
    }

    private Instant freshInstant() {
        return instant.copy(new WorkBudget());
    }

    /** Divides by a value at the same instant. The result is made of constants if they can be found. */
    public ValueAtInstant divide(ValueAtInstant other) {
        if (!instant.equals(other.instant)) {
            throw new IllegalArgumentException("only slopes on the same side of one event can be divided");
        }
        ValueAtInstant quotient = new ValueAtInstant(above.multiply(other.below), below.multiply(other.above), instant);
        return quotient.moves() ? quotient.asConstant().orElse(quotient) : quotient;
    }

    private Optional<ValueAtInstant> asConstant() {
        try {
            NormalForm own = instant.form();
            return proportion(above, below)
                    .or(this::asFraction)
                    .or(() -> proportion(WaveRemainder.of(above, own), WaveRemainder.of(below, own)))
                    .map(this::constant);
        } catch (Unresolved | LimitException e) {
            return Optional.empty();
        }
    }

    private ValueAtInstant constant(NormalForm value) {
        return new ValueAtInstant(value, NormalForm.ONE, instant);
    }

    /** If one form is a constant times the other, the coefficients of any moving term are in that ratio. */
    private static Optional<NormalForm> proportion(NormalForm above, NormalForm below) {
        FormTerm moving = movingPart(Collections.max(below.terms().keySet()));
        NormalForm top = coefficientOf(moving, above);
        NormalForm bottom = coefficientOf(moving, below);
        if (!above.multiply(bottom).equals(below.multiply(top))) {
            return Optional.empty();
        }
        // A coefficient may be complex, but their quotient is real.
        return Optional.ofNullable(Elementary.termInverse(bottom)).map(top::multiply);
    }

    private static FormTerm movingPart(FormTerm term) {
        return term.without(atom -> !atom.moves()).withPhase(BigFraction.ZERO);
    }

    private static NormalForm coefficientOf(FormTerm moving, NormalForm form) {
        FormSum sum = new FormSum();
        form.terms().forEach((term, coefficient) -> {
            if (movingPart(term).equals(moving)) {
                sum.add(term.only(atom -> !atom.moves()).withPhase(term.phase()), coefficient);
            }
        });
        return sum.toForm();
    }

    private Optional<NormalForm> asFraction() {
        BigFraction value = Fractions.of(decimal(SUGGESTING_DIGITS));
        BigFraction radius = value.divide(BigInteger.TEN.pow(SUGGESTING_DIGITS - 2));
        return Optional.ofNullable(RationalTimes.conspicuous(value.subtract(radius), value.add(radius)))
                .map(NormalForm::of)
                .filter(fraction -> isProvedMultiple(constant(fraction), BigFraction.ONE));
    }

    /** Returns the value to the given significant digits. */
    public BigDecimal decimal(int digits) {
        MathContext guarded = new MathContext(digits + GUARD_DIGITS);
        return decimal(above, guarded).divide(decimal(below, guarded), new MathContext(digits));
    }

    private BigDecimal decimal(NormalForm form, MathContext precision) {
        BigFraction fraction = form.rational();
        if (fraction != null) {
            return new BigDecimal(fraction.getNumerator()).divide(new BigDecimal(fraction.getDenominator()), precision);
        }
        try {
            Instant time = freshInstant();
            for (int extra = FIRST_LOST_DIGITS; extra <= MAX_LOST_DIGITS; extra *= 4) {
                DecimalInterval value = time.enclose(form, precision.getPrecision() + extra);
                BigDecimal width = value.high().subtract(value.low());
                if (value.bounded()
                        && width.scaleByPowerOfTen(precision.getPrecision()).compareTo(value.low()) < 0) {
                    return value.low().round(precision);
                }
            }
        } catch (Unresolved e) {
            throw outOfReach();
        }
        throw outOfReach();
    }

    private static LimitException outOfReach() {
        return new LimitException("the digits of a slope are out of reach within the limit on work");
    }

    /** Returns true only if this is certainly the other value times a positive fraction. */
    public boolean isProvedMultiple(ValueAtInstant other, BigFraction ratio) {
        try {
            if (!moves() && other.moves()) {
                return other.isProvedMultiple(this, ratio.reciprocal());
            }
            Instant time = freshInstant();
            Optional<NormalForm> otherTime = !other.moves() || other.instant.equals(instant)
                    ? Optional.of(NormalForm.TIME)
                    : mirrorOrShift(time, other.freshInstant());
            return otherTime.isPresent()
                    && areEqual(
                            above.multiply(Calculus.at(other.below, otherTime.get())),
                            below.multiply(Calculus.at(other.above, otherTime.get()))
                                    .scale(ratio),
                            time);
        } catch (Unresolved | LimitException e) {
            return false;
        }
    }

    /** Two positive numbers are equal if their powers are, and a power may be free of roots. */
    private static boolean areEqual(NormalForm one, NormalForm other, Instant time) {
        NormalForm difference = one.subtract(other);
        long degree = difference.atoms().stream()
                .filter(atom -> atom.kind() == Atom.Kind.ROOT)
                .map(atom -> BigInteger.valueOf(atom.degree()))
                .reduce(BigInteger.ONE, Fractions::lcm)
                .min(BigInteger.valueOf(MAX_CLEARED_DEGREE + 1))
                .longValue();
        if (degree > 1 && degree <= MAX_CLEARED_DEGREE) {
            NormalForm ofPowers = Elementary.power(one, (int) degree).subtract(Elementary.power(other, (int) degree));
            difference = ofPowers.atoms().size() < difference.atoms().size() ? ofPowers : difference;
        }
        return difference.isZero() || time.sign(withoutPi(difference)) == 0;
    }

    /** Derivatives of sinusoids bring in a power of pi, without which their signs are always decided. */
    private static NormalForm withoutPi(NormalForm form) {
        Atom pi = Atom.of(Atom.Kind.PI, NormalForm.ZERO);
        int power = Collections.min(form.terms().keySet()).powers().getOrDefault(pi, 0);
        return form.multiply(NormalForm.of(FormTerm.of(pi, -power), BigFraction.ONE));
    }

    /**
     * Returns q - t or q + t, for a fraction q, if that is proved to take one instant to the other. So it is for the
     * meetings of a protocol that is symmetric in time, or repeats within its period.
     */
    private static Optional<NormalForm> mirrorOrShift(Instant from, Instant to) {
        NormalForm vanishing = to.form();
        BigFraction low = to.low();
        BigFraction high = to.high();
        from.narrow(SUGGESTING_DIGITS);
        to.narrow(SUGGESTING_DIGITS);
        BigFraction radius = to.high().subtract(to.low()).add(from.high().subtract(from.low()));
        for (int direction = -1; direction <= 1 && vanishing != null; direction += 2) {
            BigFraction rough = to.low().subtract(from.low().multiply(direction));
            BigFraction offset = RationalTimes.conspicuous(rough.subtract(radius), rough.add(radius));
            if (offset != null) {
                NormalForm image = NormalForm.line(offset, BigFraction.of(direction));
                // The bracket holds no other root of the form.
                boolean isInBracket = from.sign(image.subtract(NormalForm.of(low))) > 0
                        && from.sign(image.subtract(NormalForm.of(high))) < 0;
                if (isInBracket && from.sign(Calculus.at(vanishing, image)) == 0) {
                    return Optional.of(image);
                }
            }
        }
        return Optional.empty();
    }
}
