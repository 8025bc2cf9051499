package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The time between two neighbouring cuts of some functions, on which each has one form. It takes in the brackets of
 * irrational cuts, where the forms go on smoothly, so that no root next to a cut is missed.
 *
 * @param inside a time strictly between the cuts
 */
record CommonPiece(BigFraction low, Instant inside, BigFraction high) {
    /** This far from a root, doubles show the sign of an ordinary function. */
    private static final BigFraction OVERHANG = BigFraction.of(1, 1L << 40);

    /** Adds the functions' cuts between two times to a list, with those two, and returns the pieces between them. */
    static List<CommonPiece> between(
            Collection<SmoothForms> functions, Instant first, Instant last, List<Instant> cuts) {
        WorkBudget budget = first.budget();
        Set<BigFraction> fractions = new HashSet<>();
        List<Instant> starts = new ArrayList<>(List.of(first, last));
        for (SmoothForms function : functions) {
            for (int piece = function.firstPieceNear(first.low()) + 1;
                    piece <= function.lastPieceNear(last.high());
                    piece++) {
                Instant start = function.start(piece, budget);
                if (start.isFraction()) {
                    fractions.add(start.low());
                } else {
                    starts.add(start);
                }
            }
        }
        fractions.forEach(time -> starts.add(Instant.at(time, budget)));
        List<Instant> sorted = Timeline.sorted(starts);
        cuts.addAll(sorted);
        List<CommonPiece> pieces = new ArrayList<>();
        for (int k = 1; k < sorted.size(); k++) {
            Instant from = sorted.get(k - 1);
            Instant to = sorted.get(k);
            Instant inside = Instant.at(RationalTimes.inside(from.high(), to.low()), budget);
            pieces.add(new CommonPiece(startAt(from), inside, endAt(to)));
        }
        return pieces;
    }

    private static BigFraction startAt(Instant cut) {
        return cut.form() == null
                ? cut.high()
                : RationalTimes.max(BigFraction.ZERO, cut.low().subtract(OVERHANG));
    }

    private static BigFraction endAt(Instant cut) {
        return cut.form() == null
                ? cut.low()
                : RationalTimes.min(BigFraction.ONE, cut.high().add(OVERHANG));
    }

    /** Returns the piece of one of the functions that holds here. */
    int pieceOf(SmoothForms function) {
        return function.pieceBeside(inside, Instant.AFTER);
    }
}
