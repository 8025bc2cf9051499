package dev.qpump.protocol.internal.piecewise;

import dev.qpump.internal.IntList;
import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Values at given times, joined by straight lines round the period. A table can have millions, so the form of a line
 * is made only when it is asked for.
 */
public final class Keyframes implements PiecewiseForm.Formulas {
    private static final Arithmetic<DoubleInterval> IN = DoubleInterval.ARITHMETIC;

    private record Made(int piece, NormalForm form) {}

    private final List<BigFraction> times;
    private final FunctionList values;

    /** The keyframe that each piece leads away from; -1 for the last one, a period earlier. */
    private final int[] origins;

    private volatile @Nullable Made lastMade;

    private Keyframes(List<BigFraction> times, FunctionList values) {
        this.times = times;
        this.values = values;
        IntList kept = new IntList(times.size() + 1);
        int first = times.get(0).signum() == 0 ? 0 : -1;
        kept.add(first);
        DoubleInterval slope = slope(first);
        for (int frame = first + 1; frame < times.size(); frame++) {
            DoubleInterval next = slope(frame);
            if (!slope.overlaps(next) || !line(frame - 1).equals(line(frame))) {
                kept.add(frame);
            }
            slope = next;
        }
        origins = kept.toArray();
        PiecewiseForm.requireFewPieces(origins.length);
    }

    /** Joins constants at ascending times from 0 up to, but without, 1. */
    public static PiecewiseForm joined(List<BigFraction> times, FunctionList values) {
        Keyframes lines = new Keyframes(times, values);
        BigFraction[] starts = new BigFraction[lines.origins.length];
        for (int piece = 0; piece < starts.length; piece++) {
            starts[piece] = lines.origins[piece] < 0 ? BigFraction.ZERO : times.get(lines.origins[piece]);
        }
        PiecewiseForm.Traits traits = PiecewiseForm.Traits.PLAIN;
        for (int frame = 0; frame < times.size(); frame++) {
            traits = values.isRational(frame) ? traits : traits.with(lines.value(frame));
        }
        NormalForm first = lines.form(0);
        NormalForm aPeriodLater = first.subtract(first.derivative());
        return new PiecewiseForm(starts, lines, traits, aPeriodLater);
    }

    /** Holds each of such constants from its time to the next. */
    public static PiecewiseForm held(List<BigFraction> times, FunctionList values) {
        PiecewiseForm.Builder steps = new PiecewiseForm.Builder(true);
        NormalForm first =
                values.smooth(times.get(0).signum() == 0 ? 0 : times.size() - 1).form(0);
        steps.add(BigFraction.ZERO, first);
        for (int step = 0; step < times.size(); step++) {
            steps.add(times.get(step), values.smooth(step).form(0));
        }
        return steps.build(first);
    }

    @Override
    public NormalForm form(int piece) {
        Made known = lastMade;
        if (known == null || known.piece != piece) {
            known = new Made(piece, line(origins[piece]));
            lastMade = known;
        }
        return known.form;
    }

    @Override
    public DoubleInterval over(int piece, DoubleInterval when) {
        int frame = origins[piece];
        return IN.add(
                roughValue(frame),
                IN.multiply(slope(frame), IN.add(when, roughTime(frame).negate())));
    }

    private NormalForm line(int frame) {
        BigFraction rate = time(frame + 1).subtract(time(frame)).reciprocal();
        if (values.isRational(wrapped(frame)) && values.isRational(wrapped(frame + 1))) {
            BigFraction first = values.rational(wrapped(frame));
            BigFraction slope =
                    values.rational(wrapped(frame + 1)).subtract(first).multiply(rate);
            return NormalForm.line(first.subtract(slope.multiply(time(frame))), slope);
        }
        NormalForm progress = NormalForm.line(time(frame).multiply(rate).negate(), rate);
        return value(frame).add(progress.multiply(value(frame + 1).subtract(value(frame))));
    }

    private DoubleInterval slope(int frame) {
        DoubleInterval duration = IN.add(roughTime(frame + 1), roughTime(frame).negate());
        return duration.sign() <= 0
                ? DoubleInterval.WHOLE
                : IN.multiply(
                        IN.add(roughValue(frame + 1), roughValue(frame).negate()),
                        DoubleInterval.around(1 / duration.high(), 1 / duration.low()));
    }

    private int wrapped(int frame) {
        return Math.floorMod(frame, times.size());
    }

    private BigFraction time(int frame) {
        return times.get(wrapped(frame)).add(Math.floorDiv(frame, times.size()));
    }

    private DoubleInterval roughTime(int frame) {
        return IN.number(time(frame));
    }

    private NormalForm value(int frame) {
        return values.smooth(wrapped(frame)).form(0);
    }

    private DoubleInterval roughValue(int frame) {
        if (values.isRational(wrapped(frame))) {
            double value = values.approximate(wrapped(frame));
            return DoubleInterval.around(value, value);
        }
        NormalForm value = value(frame);
        return value.hasSymbols() ? DoubleInterval.WHOLE : value.over(DoubleInterval.at(0));
    }
}
