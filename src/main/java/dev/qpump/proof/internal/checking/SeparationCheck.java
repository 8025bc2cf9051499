package dev.qpump.proof.internal.checking;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.typed.Cuts;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.Valuation;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Confirms inequalities on a span by interval arithmetic, and cuts the span in two for those that it does not show.
 * The precision rises as far as the ends of each piece need, and an inequality that fails at an end is a fault.
 */
final class SeparationCheck {
    /** For all of one proof, in operations on doubles; several times what the search for a cover may spend. */
    private static final long MAX_WORK = 1_000_000_000;

    /** What a piece costs beside its functions, in the same operations, for each bit of its precision. */
    private static final int WORK_PER_BIT = 2;

    /**
     * A piece is cut until it is this small a share of its distance from the nearer end of the span, about 1e-77.
     * Without that, a touch at an irrational time would be followed for minutes, down to the finest precision.
     */
    private static final BigFraction NARROWEST = BigFraction.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(256));

    private record Piece(TimeSpan span, EnclosurePrecision precision, List<Separation> open) {}

    /** The last valuation at one end of a piece, and the inequality that fails there, if one does. */
    private record AtEnd(Valuation valuation, @Nullable Separation failing) {}

    private final Cuts cuts;
    private long work;

    SeparationCheck(Cuts cuts) {
        this.cuts = cuts;
    }

    /** Returns the first fault on a span, which may be the limit at one time. */
    Optional<String> firstFault(TimeSpan span, List<Separation> separations) {
        Deque<Piece> pending = new ArrayDeque<>(List.of(new Piece(span, EnclosurePrecision.DOUBLES, separations)));
        while (!pending.isEmpty()) {
            Piece piece = pending.pop();
            Valuation whole = new Valuation(piece.span, piece.precision);
            List<Separation> open = notShown(piece.open, whole);
            if (open.isEmpty()) {
                continue;
            }
            EnclosurePrecision precision = piece.precision;
            for (TimeSpan end : ends(piece.span)) {
                AtEnd there = atEnd(end, precision, open);
                if (there.failing != null) {
                    return Optional.of(fault(there.failing, there.valuation));
                }
                precision = there.valuation.precision();
            }
            if (piece.span.isPoint()) {
                continue;
            }
            if (isTooNarrow(piece.span, span)) {
                return Optional.of(open.get(0) + " is false, or too close to tell, near t = "
                        + (float) piece.span.from().exact().doubleValue());
            }
            EnclosedFraction cut = cuts.inside(whole);
            pending.push(new Piece(TimeSpan.between(cut, piece.span.to()), precision, open));
            pending.push(new Piece(TimeSpan.between(piece.span.from(), cut), precision, open));
        }
        return Optional.empty();
    }

    /** Raises the precision at one time until every inequality is shown, or one is refuted or cannot be shown. */
    private AtEnd atEnd(TimeSpan end, EnclosurePrecision first, List<Separation> separations) {
        Valuation there = new Valuation(end, first);
        for (List<Separation> left = notShown(separations, there); !left.isEmpty(); left = notShown(left, there)) {
            if (there.precision().isFinest() || left.get(0).isRefutedBy(there)) {
                return new AtEnd(there, left.get(0));
            }
            there = new Valuation(end, there.precision().finer());
        }
        return new AtEnd(there, null);
    }

    private static boolean isTooNarrow(TimeSpan piece, TimeSpan whole) {
        BigFraction width = piece.to().exact().subtract(piece.from().exact());
        if (width.compareTo(NARROWEST) > 0) {
            return false;
        }
        BigFraction reach = width.divide(NARROWEST);
        return reach.compareTo(piece.from().exact().subtract(whole.from().exact())) < 0
                && reach.compareTo(whole.to().exact().subtract(piece.to().exact())) < 0;
    }

    private static List<TimeSpan> ends(TimeSpan span) {
        return span.isPoint() ? List.of(span) : List.of(TimeSpan.after(span.from()), TimeSpan.before(span.to()));
    }

    private static String fault(Separation separation, Valuation there) {
        return separation + (separation.isRefutedBy(there) ? " is false" : " is false, or too close to tell,")
                + " at t = " + Fractions.format(there.span().from().exact());
    }

    /** Returns the inequalities that a valuation does not show. */
    List<Separation> notShown(List<Separation> separations, Valuation valuation) {
        List<Separation> open = new ArrayList<>();
        for (Separation separation : separations) {
            if (!separation.isShownBy(valuation)) {
                open.add(separation);
            }
        }
        work += valuation.work()
                + separations.size()
                + (long) WORK_PER_BIT * valuation.precision().bits();
        if (work > MAX_WORK && !open.isEmpty()) {
            throw new LimitException("confirming " + open.get(0) + " is past the limit on a checker's work");
        }
        return open;
    }
}
