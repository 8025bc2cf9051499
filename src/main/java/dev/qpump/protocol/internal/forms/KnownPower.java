package dev.qpump.protocol.internal.forms;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a form remembers if it was made as {@code scale * base^exponent + offset}. Multiplied out, a high power is tiny
 * over a wide range and cancels badly there; its base tells the same signs at once. It plays no part in equality.
 *
 * @param offset a constant
 */
record KnownPower(NormalForm base, int exponent, BigFraction scale, NormalForm offset) {
    KnownPower times(BigFraction factor) {
        return new KnownPower(base, exponent, scale.multiply(factor), offset.scale(factor));
    }

    KnownPower plus(NormalForm constant) {
        return new KnownPower(base, exponent, scale, offset.add(constant));
    }

    /** Returns a form with the same sign, unless there is an offset. */
    @Nullable
    NormalForm signEquivalent() {
        return offset.isZero() ? lowPower(base.signEquivalent()).scale(BigFraction.of(scale.signum())) : null;
    }

    /** Returns a form with the sign of this minus the other, if they differ only in their bases. */
    @Nullable
    NormalForm signEquivalentOfDifference(KnownPower other) {
        return exponent == other.exponent && scale.equals(other.scale) && offset.equals(other.offset)
                ? lowPower(base)
                        .subtract(lowPower(other.base))
                        .scale(BigFraction.of(scale.signum()))
                        .signEquivalent()
                : null;
    }

    private NormalForm lowPower(NormalForm x) {
        return exponent % 2 == 0 ? x.multiply(x) : x;
    }
}
