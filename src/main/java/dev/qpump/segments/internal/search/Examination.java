package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.Rational;
import dev.qpump.segments.internal.minor.Minor;
import dev.qpump.segments.internal.typed.Box;
import dev.qpump.segments.internal.typed.Crossing;
import dev.qpump.segments.internal.typed.Span;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the halving. A stretch is safe, as one segment or as two on either side of a jump; or it is blocked, at a
 * single time that no halving can make safe; or it is to be cut in two.
 */
final class Examination {
    /** Where more different jumps than this are in a stretch, halving parts them sooner than trying each. */
    private static final int MAX_CROSSINGS = 3;

    /** A prospect that is not safe, and why. */
    record Obstacle(Prospect prospect, Hazard hazard) {}

    private final TypedProtocol protocol;
    private final Judge judge;
    private final Minor openAtAllTimes;
    private final Stretch stretch;
    private final Valuation whole;
    private final Prospect prospect;

    /** Every valuation made here, so that their work can be counted. */
    private final List<Valuation> valuations = new ArrayList<>();

    /** The limits from the left at the start and from the right at the end, where something may jump there. */
    private final @Nullable Valuation beforeStart;

    private @Nullable Valuation afterEnd;

    private List<SafeSegment> safe = List.of();
    private @Nullable Obstacle blocked;
    private @Nullable Obstacle atCrossing;
    private @Nullable Obstacle throughout;

    Examination(TypedProtocol protocol, Judge judge, Minor openAtAllTimes, Stretch stretch, Box box) {
        this.protocol = protocol;
        this.judge = judge;
        this.openAtAllTimes = openAtAllTimes;
        this.stretch = stretch;
        whole = counted(new Valuation(Span.between(stretch.from(), stretch.to()), stretch.precision(), box));
        boolean mayJump = protocol.cuts.mayJumpAt(stretch.from(), whole);
        beforeStart = mayJump ? counted(whole.on(Span.before(stretch.from()))) : null;
        prospect = judge.prospect(withStart(whole), whole, stretch.candidates(), stretch.minor());
        // While halving still sheds lowest groups, it is cheaper than finding the flows between them.
        int lowest = prospect.lowest().length;
        if (lowest <= 2 || lowest == stretch.candidates().length) {
            examine();
        }
        for (Valuation valuation : valuations) {
            judge.charge(valuation.work());
        }
    }

    /** Returns the segments if the stretch is safe, or else none. */
    List<SafeSegment> safe() {
        return safe;
    }

    /** Returns what is unsafe at one time of the stretch, at least in this precision. */
    @Nullable
    Obstacle blocked() {
        return blocked;
    }

    /** Returns what is unsafe on one side of a jump within the stretch. */
    @Nullable
    Obstacle atCrossing() {
        return atCrossing;
    }

    /** Returns the most local reason that has been found why the stretch is not safe. */
    @Nullable
    Obstacle obstacle() {
        return blocked != null ? blocked : throughout;
    }

    /** Returns the same stretch with what has been settled in it. */
    Stretch narrowed() {
        return stretch.knowing(prospect);
    }

    List<Stretch> halves() {
        Rational cut = protocol.cuts.inside(whole);
        return List.of(stretch.part(stretch.from(), cut, prospect), stretch.part(cut, stretch.to(), prospect));
    }

    private Valuation counted(Valuation valuation) {
        valuations.add(valuation);
        return valuation;
    }

    private List<Valuation> withStart(Valuation valuation) {
        return beforeStart == null ? List.of(valuation) : List.of(beforeStart, valuation);
    }

    private Prospect narrowed(List<Valuation> energies, Valuation barriers) {
        return judge.prospect(energies, barriers, prospect.lowest(), prospect.minor());
    }

    private void examine() {
        if (prospect.lowest().length > 1 && protocol.cuts.mayJumpAt(stretch.to(), whole)) {
            afterEnd = counted(whole.on(Span.after(stretch.to())));
        }
        throughout = obstacle(prospect, afterEnd, openAtAllTimes);
        if (throughout == null) {
            safe = List.of(new SafeSegment(protocol, stretch.from(), stretch.to(), prospect, null));
            return;
        }
        if (whole.hasMetJump()) {
            for (Crossing crossing : Crossing.within(whole, MAX_CROSSINGS)) {
                if (isSafeAcross(crossing)) {
                    return;
                }
            }
        }
        Valuation middle = whole.atMiddleTime();
        probe(List.of(middle), middle == whole.centre() ? middle : counted(middle), null);
        if (beforeStart != null) {
            Valuation start = counted(whole.on(Span.after(stretch.from())));
            probe(withStart(start), start, null);
        }
        if (afterEnd != null) {
            Valuation end = counted(whole.on(Span.before(stretch.to())));
            probe(List.of(end), end, afterEnd);
        }
    }

    private @Nullable Obstacle obstacle(Prospect here, @Nullable Valuation afterJump, Minor openAfterJump) {
        Hazard hazard = judge.hazard(here);
        if (hazard != null || afterJump == null || here.lowest().length == 1) {
            return hazard == null ? null : new Obstacle(here, hazard);
        }
        Prospect next = judge.afterJump(here, afterJump, openAfterJump);
        hazard = judge.hazard(next);
        hazard = hazard != null ? hazard : judge.difference(here, next);
        return hazard == null ? null : new Obstacle(next, hazard);
    }

    /** A time at which a switch cannot be settled has the values of both sides, so it shows nothing. */
    private void probe(List<Valuation> energies, Valuation barriers, @Nullable Valuation afterJump) {
        if (blocked == null) {
            Obstacle obstacle = obstacle(narrowed(energies, barriers), afterJump, openAtAllTimes);
            blocked = obstacle == null || obstacle.prospect().isBlurred() ? null : obstacle;
        }
    }

    private boolean isSafeAcross(Crossing crossing) {
        Valuation before = counted(crossing.before());
        Valuation after = counted(crossing.after());
        Prospect first = narrowed(withStart(before), before);
        Obstacle obstacle = obstacle(first, after, prospect.minor());
        if (obstacle == null) {
            Prospect second = narrowed(List.of(before, after), after);
            obstacle = obstacle(second, afterEnd, openAtAllTimes);
            if (obstacle == null) {
                Rational cut = whole.span().middle().from();
                safe = List.of(
                        new SafeSegment(protocol, stretch.from(), cut, first, null),
                        new SafeSegment(protocol, cut, stretch.to(), second, crossing.text()));
                return true;
            }
        }
        boolean isOnlyJump =
                beforeStart == null && afterEnd == null && !obstacle.prospect().isBlurred();
        atCrossing = isOnlyJump ? obstacle : atCrossing;
        return false;
    }
}
