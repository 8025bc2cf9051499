package dev.qpump.protocol.internal.roots;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DecimalArithmetic;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Shrinks the bracket of a simple root. */
final class Narrowing {
    /** Times are at most 1, so doubles resolve little more than this. */
    private static final double FINEST = 1e-15;

    private static final int FIRST_GUARD_DIGITS = 20;

    /** A Newton step that lands this many times the working digits away in size is of no use. */
    private static final int WILD_SCALE = 10;

    private Narrowing() {}

    /** Halves until a midpoint has no certain sign, and then closes in on that doubt from both sides. */
    static void inDoubles(Instant root, NormalForm form, int rise) {
        double first = DoubleInterval.of(root.low(), root.low()).high();
        double last = DoubleInterval.of(root.high(), root.high()).low();
        double before = first;
        double after = last;
        while (after - before > FINEST) {
            double middle = (before + after) / 2;
            int sign = form.signOver(DoubleInterval.at(middle));
            if (sign == 0) {
                before = lastWithSign(form, -rise, middle, before);
                after = lastWithSign(form, rise, middle, after);
                break;
            }
            before = sign == rise ? before : middle;
            after = sign == rise ? middle : after;
        }
        root.bracket(
                before > first ? BigFraction.from(before) : root.low(),
                after < last ? BigFraction.from(after) : root.high());
    }

    /** Returns a time near a doubtful one at which the form certainly has the sign, or else the end. */
    private static double lastWithSign(NormalForm form, int sign, double doubtful, double end) {
        double certain = end;
        double other = doubtful;
        while (Math.abs(certain - other) > FINEST) {
            double middle = (certain + other) / 2;
            if (form.signOver(DoubleInterval.at(middle)) == sign) {
                certain = middle;
            } else {
                other = middle;
            }
        }
        return certain;
    }

    /** Takes interval Newton steps, and cuts the bracket whenever one fails to halve it. */
    static void inDecimals(Instant root, NormalForm form, int digits) {
        BigFraction goal = RationalTimes.tenToTheMinus(digits);
        int guard = FIRST_GUARD_DIGITS;
        int lean = 0;
        for (BigFraction width = widthOf(root); width.compareTo(goal) > 0; width = widthOf(root)) {
            newtonStep(root, form, Math.min(2 * RationalTimes.leadingZeros(width), digits) + guard);
            if (widthOf(root).multiply(2).compareTo(width) > 0) {
                lean = nextLean(lean, root.compareTo(cut(root, lean)));
                guard += 2;
            }
        }
    }

    private static BigFraction widthOf(Instant root) {
        return root.high().subtract(root.low());
    }

    /** Returns the time at 2^-|lean| of the bracket from its start (lean negative) or its end; its middle for 0. */
    private static BigFraction cut(Instant root, int lean) {
        BigFraction part = widthOf(root).divide(BigInteger.ONE.shiftLeft(Math.max(0, Math.abs(lean) - 1)));
        return lean < 0
                ? RationalTimes.inside(root.low(), root.low().add(part))
                : RationalTimes.inside(root.high().subtract(part), root.high());
    }

    /** Leaning further after each success reaches a root that hugs one end, as in a narrow dip, in few cuts. */
    private static int nextLean(int lean, int sideOfRoot) {
        boolean hugsTheSameEnd = sideOfRoot == Integer.signum(lean);
        if (hugsTheSameEnd) {
            return 2 * lean;
        }
        boolean cutInTheMiddle = Math.abs(lean) <= 1;
        return cutInTheMiddle ? sideOfRoot : lean / 2;
    }

    private static void newtonStep(Instant root, NormalForm form, int digits) {
        BigFraction middle = RationalTimes.inside(root.low(), root.high());
        DecimalArithmetic in = new DecimalArithmetic(digits);
        DecimalInterval value = root.budget().enclose(form, middle, middle, digits);
        DecimalInterval slope = root.budget().enclose(form.derivative(), root.low(), root.high(), digits);
        DecimalInterval next = in.add(
                in.number(middle), in.multiply(value, in.power(slope, -1)).negate());
        int scale = Math.max(Math.abs(next.low().scale()), Math.abs(next.high().scale()));
        if (next.bounded() && scale < WILD_SCALE * digits) {
            // The margin keeps the root strictly inside.
            BigFraction margin = RationalTimes.tenToTheMinus(digits);
            root.bracket(
                    RationalTimes.max(root.low(), Fractions.of(next.low()).subtract(margin)),
                    RationalTimes.min(root.high(), Fractions.of(next.high()).add(margin)));
        }
    }
}
