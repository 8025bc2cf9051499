package dev.qpump.sweep;

import dev.qpump.network.Current;
import dev.qpump.pump.Verdict;
import dev.qpump.sweep.internal.halving.ValueSpan;
import dev.qpump.sweep.internal.points.PointAnswer;
import dev.qpump.thermal.Estimate;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** An interval of a parameter that no plateau covers, with the answer at its simplest fraction. Immutable. */
public final class Gap {
    private final ValueSpan span;
    private final boolean wide;
    private final PointAnswer answer;

    Gap(ValueSpan span, boolean wide, PointAnswer answer) {
        this.span = span;
        this.wide = wide;
        this.answer = answer;
    }

    /** Returns the lower end. */
    public BigFraction from() {
        return span.from();
    }

    /** Returns the upper end. */
    public BigFraction to() {
        return span.to();
    }

    /** Returns whether the gap is wider than the resolution: a stretch that could not be proved. */
    public boolean isWide() {
        return wide;
    }

    /** Returns the fraction with the least denominator in the gap, ends included; of integers, the nearest to 0. */
    public BigFraction at() {
        return span.simplest();
    }

    /** Returns the verdict at {@link #at()}. */
    public Verdict verdict() {
        return answer.verdict();
    }

    /**
     * Returns the exact current at {@link #at()}, if there is one. Where the verdict is unquantized, this is the limit
     * through the discriminant, if that is proved to be a fraction.
     */
    public Optional<Current> current() {
        return answer.current();
    }

    /** Returns the limit through the discriminant in decimals, where it is known but not as a fraction. */
    public Optional<Estimate> estimate() {
        return answer.estimate();
    }
}
