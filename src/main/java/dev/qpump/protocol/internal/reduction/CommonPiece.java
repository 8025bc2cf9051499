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
    /** Adds the functions' cuts within a closed interval to a list, its ends included, and returns the stretches. */
    static List<CommonPiece> between(
            Collection<SmoothForms> functions,
            BigFraction low,
            BigFraction high,
            WorkBudget budget,
            List<Instant> cuts) {
        Set<BigFraction> fractions = new HashSet<>(List.of(low, high));
        List<Instant> starts = new ArrayList<>();
        for (SmoothForms function : functions) {
            for (int piece = function.firstPieceNear(low) + 1; piece <= function.lastPieceNear(high); piece++) {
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
        List<CommonPiece> stretches = new ArrayList<>();
        for (int k = 1; k < sorted.size(); k++) {
            Instant from = sorted.get(k - 1);
            Instant to = sorted.get(k);
            stretches.add(new CommonPiece(
                    from.isBlur() ? from.high() : from.low(),
                    Instant.at(RationalTimes.inside(from.high(), to.low()), budget),
                    to.isBlur() ? to.low() : to.high()));
        }
        return stretches;
    }

    /** Returns the piece of one of the functions that holds here. */
    int pieceOf(SmoothForms function) {
        return function.pieceBeside(inside, Instant.AFTER);
    }
}
