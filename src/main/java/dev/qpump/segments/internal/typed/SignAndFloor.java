package dev.qpump.segments.internal.typed;

import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.typed.Subterm.Operation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The values of sign and floor. Each jumps where its argument passes a level: zero, or any whole number. */
final class SignAndFloor {
    /** Past this size, an argument's levels are too close for any precision to tell apart. */
    private static final double MAX_LEVEL = 1e300;

    private static final Set<Operation> ANALYTIC = EnumSet.of(
            Operation.TIME,
            Operation.PI,
            Operation.VARIABLE,
            Operation.PRODUCT,
            Operation.WHOLE_POWER,
            Operation.EXP,
            Operation.SIN,
            Operation.COS,
            Operation.TANH,
            Operation.ATAN,
            Operation.ERF);

    private static final TimeSpan WHOLE_PERIOD = TimeSpan.between(EnclosedFraction.ZERO, EnclosedFraction.ONE);

    /** Any time will do. This one is no simple fraction, where a typed wave would have its peak. */
    private static final TimeSpan SOME_TIME = TimeSpan.after(BigFraction.of(100, 271));

    private SignAndFloor() {}

    /** Holds every switch that jumps where one function is zero at its value on one side, that of the given sign. */
    static final class Pin {
        private final TypedSum function;
        private final int sign;

        Pin(TypedSum function, int sign) {
            this.function = function;
            this.sign = sign;
        }

        /** Returns the value of a switch whose argument is a level plus a multiple of the function, or else null. */
        @Nullable
        Enclosure valueOf(Subterm subterm, Enclosure argument, EnclosurePrecision precision) {
            TypedSum whole = subterm.arguments[0];
            BigFraction ratio = whole.ratioOfTermsTo(function);
            if (ratio == null) {
                return null;
            }
            BigFraction level = whole.minus(function.times(ratio)).constant.exact();
            boolean passesNoOther = subterm.operation == Operation.SIGN || isWithinOne(argument, precision.of(level));
            return isLevel(subterm, level) && passesNoOther
                    ? beside(subterm, level, sign * ratio.signum(), precision)
                    : null;
        }
    }

    private static boolean isWithinOne(Enclosure values, Enclosure level) {
        return level.whole(1).exceeds(values.subtract(level).abs());
    }

    private static boolean isLevel(Subterm subterm, BigFraction value) {
        return subterm.operation == Operation.SIGN
                ? value.signum() == 0
                : Fractions.denominator(value).equals(BigInteger.ONE);
    }

    /** Returns the value of a switch whose argument is just below a level, on it, or just above it. */
    private static Enclosure beside(Subterm subterm, BigFraction level, int side, EnclosurePrecision precision) {
        if (subterm.operation == Operation.SIGN) {
            return precision.of(side);
        }
        return precision.of(side < 0 ? level.subtract(1) : level);
    }

    /** Returns the one level that the argument may pass, given the switch's values, or null if there may be more. */
    static @Nullable BigFraction levelWithin(Subterm subterm, Enclosure values) {
        if (subterm.operation == Operation.SIGN) {
            return BigFraction.ZERO;
        }
        if (values.abs().upperDouble() > MAX_LEVEL) {
            return null;
        }
        return values.upper().subtract(values.lower()).equals(BigFraction.ONE) ? values.upper() : null;
    }

    /**
     * Encloses a switch. Where intervals leave two values, the argument may still settle it: by keeping to one side of
     * the level at all times, or by being monotone and exactly on the level at an end of the span.
     */
    static Enclosure value(Subterm subterm, Enclosure argument, Valuation valuation) {
        TypedSum function = subterm.arguments[0];
        boolean approached = valuation.span().isPoint() && !isAtRest(function, valuation, new HashSet<>());
        Enclosure plain = approached ? limits(subterm, argument) : values(subterm, argument);
        BigFraction level = plain.isPoint() ? null : levelWithin(subterm, plain);
        if (level == null) {
            return plain;
        }
        Enclosure height = valuation.precision().of(level);
        int keptSide = sideOf(argument, height) == 0 ? 0 : sideThroughout(function, height, valuation);
        if (keptSide != 0) {
            return beside(subterm, level, keptSide, valuation.precision());
        }
        Enclosure slope = valuation.slopeInTime(function);
        // It is 1 where the argument surely rises, -1 where it surely falls, and else 0.
        int direction = Boolean.compare(slope.isPositive(), slope.isNegative());
        if (direction == 0 && (approached || !slope.isPoint())) {
            return plain;
        }
        TimeSpan span = valuation.span();
        if (!span.isBefore() && isOnLevel(subterm, level, span.from(), valuation)) {
            return beside(subterm, level, direction, valuation.precision());
        }
        if (!span.isAfter() && isOnLevel(subterm, level, span.to(), valuation)) {
            return beside(subterm, level, -direction, valuation.precision());
        }
        return plain;
    }

    /**
     * Returns 1 if the values are nowhere below the level, -1 if they are nowhere above it, and else 0. Their ends are
     * not made fractions, as one like exp(-1e8) would have millions of digits.
     */
    private static int sideOf(Enclosure values, Enclosure level) {
        return values.isBounded()
                ? Boolean.compare(isNowhereBelow(values, level), isNowhereBelow(values.negate(), level.negate()))
                : 0;
    }

    private static boolean isNowhereBelow(Enclosure values, Enclosure level) {
        return values.compareLowEnds(level.highEnd()) >= 0;
    }

    /**
     * Returns the side of a level that a function keeps to, or 0. If it is analytic and off the level at some time, it
     * touches the level at single instants only, and those play no part.
     */
    private static int sideThroughout(TypedSum function, Enclosure level, Valuation valuation) {
        if (!isAnalytic(function, new HashSet<>())) {
            return 0;
        }
        Enclosure atSomeTime = valuation.on(SOME_TIME).of(function).subtract(level);
        boolean leavesLevel = atSomeTime.isPositive() || atSomeTime.isNegative();
        return leavesLevel ? sideOf(valuation.on(WHOLE_PERIOD).of(function), level) : 0;
    }

    private static boolean isAnalytic(TypedSum function, Set<Subterm> seen) {
        for (Subterm subterm : function.subterms) {
            boolean isNew = seen.add(subterm);
            if (isNew && !ANALYTIC.contains(subterm.operation)) {
                return false;
            }
            if (isNew && !Arrays.stream(subterm.arguments).allMatch(argument -> isAnalytic(argument, seen))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOnLevel(Subterm subterm, BigFraction level, EnclosedFraction time, Valuation valuation) {
        return level.equals(new ExactValues(valuation, time.exact()).rational(subterm.arguments[0]));
    }

    private static Enclosure values(Subterm subterm, Enclosure x) {
        return subterm.operation == Operation.SIGN
                ? x.whole(leastSign(x)).hull(x.whole(-leastSign(x.negate())))
                : x.floor();
    }

    /** Returns the values just beside the argument, which may be approached from either side. */
    private static Enclosure limits(Subterm subterm, Enclosure x) {
        if (subterm.operation == Operation.SIGN) {
            return x.whole(x.isPositive() ? 1 : -1).hull(x.whole(x.isNegative() ? -1 : 1));
        }
        Enclosure ceiling = x.negate().floor().negate();
        return x.floor().hull(ceiling.subtract(x.whole(1)));
    }

    /** Returns whether a function is plainly constant for a while on the side of the valuation's one time. */
    private static boolean isAtRest(TypedSum function, Valuation at, Set<Subterm> seen) {
        for (Subterm subterm : function.subterms) {
            if (subterm.moves && seen.add(subterm) && !isAtRest(subterm, at, seen)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAtRest(Subterm subterm, Valuation at, Set<Subterm> seen) {
        TypedSum[] arguments = subterm.arguments;
        if (subterm.table != null) {
            return subterm.operation == Operation.STEPS || subterm.table.isFlat(at.firstPiece(subterm.table.times));
        }
        if (subterm.isSwitch()) {
            return at.of(subterm).isPoint();
        }
        for (int k = 0; k < arguments.length; k++) {
            boolean hidden = subterm.operation == Operation.MAX
                    && at.of(arguments[1 - k]).exceeds(at.of(arguments[k]));
            if (!hidden && !isAtRest(arguments[k], at, seen)) {
                return false;
            }
        }
        return subterm.operation != Operation.TIME;
    }

    private static int leastSign(Enclosure x) {
        if (x.isPositive()) {
            return 1;
        }
        return x.isNonNegative() ? 0 : -1;
    }
}
