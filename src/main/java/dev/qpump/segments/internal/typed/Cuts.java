package dev.qpump.segments.internal.typed;

import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.interval.EnclosedFraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses where to cut a span: at a jump where one has a rational time, and otherwise in the middle. Immutable. */
public final class Cuts {
    /** Taken instead of one half where a jump is too near the middle to tell on which side it is. */
    private static final BigFraction OFF_CENTRE = BigFraction.of(13, 31);

    /** The steps, signs and floors. */
    private final List<Subterm> jumpers = new ArrayList<>();

    /** Takes note of the functions that have been translated so far. */
    public Cuts(Translator translator) {
        for (Subterm subterm : translator.subterms()) {
            if (subterm.isSwitch() || subterm.operation == Subterm.Operation.STEPS) {
                jumpers.add(subterm);
            }
        }
    }

    /** Returns false if surely no function jumps at a time, for any point of the valuation's box. */
    public boolean mayJumpAt(EnclosedFraction time, Valuation like) {
        if (time.is(0) || time.is(1)) {
            // A variable frequency need not bring a function back to its first value.
            return !jumpers.isEmpty() || like.box().dimension() > 0;
        }
        if (jumpers.isEmpty()) {
            return false;
        }
        Valuation before = like.on(TimeSpan.before(time));
        Valuation after = like.on(TimeSpan.after(time));
        like.count(jumpers.size());
        for (Subterm jumper : jumpers) {
            if (mayDiffer(jumper, before, after)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayDiffer(Subterm jumper, Valuation before, Valuation after) {
        ValueTable steps = jumper.table;
        return steps == null
                ? !isSame(jumper, before, after)
                : before.firstPiece(steps.times) != after.firstPiece(steps.times);
    }

    private static boolean isSame(Subterm jumper, Valuation before, Valuation after) {
        return before.of(jumper).hull(after.of(jumper)).isPoint();
    }

    /** Returns a time strictly within the span, going by the functions that the valuation has enclosed. */
    public EnclosedFraction inside(Valuation valuation) {
        TimeSpan span = valuation.span();
        List<Subterm> jumping = valuation.jumping();
        if (jumping.isEmpty()) {
            return span.middle().from();
        }
        for (Subterm subterm : jumping) {
            if (!subterm.isSwitch()) {
                Timetable times = Objects.requireNonNull(subterm.table).times;
                return times.time((times.firstPiece(span) + times.lastPiece(span) + 1) / 2);
            }
        }
        BigFraction from = span.from().exact();
        BigFraction to = span.to().exact();
        EnclosedFraction simplest = new EnclosedFraction(simplestBetween(from, to));
        Valuation before = valuation.on(TimeSpan.before(simplest));
        Valuation after = valuation.on(TimeSpan.after(simplest));
        Valuation middle = valuation.on(span.middle());
        boolean blurred = false;
        for (Subterm subterm : jumping) {
            if (before.of(subterm).isPoint() && after.of(subterm).isPoint() && !isSame(subterm, before, after)) {
                return simplest;
            }
            blurred |= !middle.of(subterm).isPoint();
        }
        // Each switch has been enclosed three times: before, after and in the middle.
        valuation.count(3 * jumping.size());
        return blurred
                ? new EnclosedFraction(from.add(to.subtract(from).multiply(OFF_CENTRE)))
                : span.middle().from();
    }

    /**
     * Returns the fraction with the least denominator strictly between two that are not negative. The engine has such a
     * search too, but the checker of proofs shares no code with it.
     */
    private static BigFraction simplestBetween(BigFraction from, BigFraction to) {
        List<BigFraction> continuedFraction = new ArrayList<>();
        BigFraction low = from;
        BigFraction high = to;
        BigFraction whole = BigFraction.of(Fractions.floor(low));
        while (whole.add(1).compareTo(high) >= 0) {
            continuedFraction.add(whole);
            BigFraction rest = low.subtract(whole);
            low = high.subtract(whole).reciprocal();
            high = rest.signum() == 0 ? low.add(2) : rest.reciprocal();
            whole = BigFraction.of(Fractions.floor(low));
        }
        BigFraction simplest = whole.add(1);
        for (int k = continuedFraction.size() - 1; k >= 0; k--) {
            simplest = continuedFraction.get(k).add(simplest.reciprocal());
        }
        return simplest;
    }
}
