package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Crossing;
import dev.qpump.segments.internal.typed.ParameterBox;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the halving. A stretch is safe, as one segment or as two on either side of a jump; or it is blocked, at a
 * single time that no halving can make safe; or it is to be cut in two.
 */
final class HalvingStep {
    /** Where more different jumps than this are in a stretch, halving parts them sooner than trying each. */
    private static final int MAX_CROSSINGS = 3;

    /** Jumps that are still together after so many halvings, within 1e-72, are given up as inseparable. */
    private static final int MAX_JUMP_DEPTH = 240;

    /** The work of one step beside its enclosures: mostly the arithmetic of its times. */
    private static final int STEP_WORK = 40;

    /** What is possible and not safe, and why. */
    record Obstacle(Possibilities possibilities, UnsafeMeeting meeting) {}

    private final TypedProtocol protocol;
    private final SafetyJudge judge;
    private final NetworkMinor openAtAllTimes;
    private final OpenStretch stretch;
    private final Valuation whole;
    private final Possibilities possible;

    /** Every valuation made here, so that their work can be counted. */
    private final List<Valuation> valuations = new ArrayList<>();

    /** The limits from the left at the start and from the right at the end, where something may jump there. */
    private final @Nullable Valuation beforeStart;

    private @Nullable Valuation afterEnd;

    private List<SafeSegment> safe = List.of();
    private @Nullable Obstacle blocked;
    private @Nullable Obstacle atCrossing;
    private @Nullable Obstacle throughout;

    HalvingStep(
            TypedProtocol protocol,
            SafetyJudge judge,
            NetworkMinor openAtAllTimes,
            OpenStretch stretch,
            ParameterBox box) {
        this.protocol = protocol;
        this.judge = judge;
        this.openAtAllTimes = openAtAllTimes;
        this.stretch = stretch;
        whole = counted(new Valuation(TimeSpan.between(stretch.from(), stretch.to()), stretch.precision(), box));
        boolean mayJump = protocol.cuts.mayJumpAt(stretch.from(), whole);
        beforeStart = mayJump ? counted(whole.on(TimeSpan.before(stretch.from()))) : null;
        possible = judge.possibilities(withStart(whole), whole, stretch.candidates(), stretch.minor());
        // While halving still sheds lowest groups, it is cheaper than finding the flows between them.
        int lowest = possible.lowest().length;
        if (lowest <= 2 || lowest == stretch.candidates().length) {
            examine();
        }
        judge.charge(STEP_WORK + stretch.depth());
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

    /** Returns whether it is unsafe for jumps that are neither seen to coincide nor parted by halving. */
    boolean isHopeless() {
        return throughout != null
                && stretch.depth() >= MAX_JUMP_DEPTH
                && throughout.possibilities().isBlurred();
    }

    /** Returns the same stretch with what has been settled in it. */
    OpenStretch narrowed() {
        return stretch.knowing(possible);
    }

    List<OpenStretch> halves() {
        EnclosedFraction cut = protocol.cuts.inside(whole);
        return List.of(stretch.part(stretch.from(), cut, possible), stretch.part(cut, stretch.to(), possible));
    }

    private Valuation counted(Valuation valuation) {
        valuations.add(valuation);
        return valuation;
    }

    private List<Valuation> withStart(Valuation valuation) {
        return beforeStart == null ? List.of(valuation) : List.of(beforeStart, valuation);
    }

    private Possibilities narrowed(List<Valuation> energies, Valuation barriers) {
        return judge.possibilities(energies, barriers, possible.lowest(), possible.minor());
    }

    /** Tries the whole stretch, then its two sides at each jump, and at last looks for one time that is unsafe. */
    private void examine() {
        if (possible.lowest().length > 1 && protocol.cuts.mayJumpAt(stretch.to(), whole)) {
            afterEnd = counted(whole.on(TimeSpan.after(stretch.to())));
        }
        throughout = obstacle(possible, afterEnd, openAtAllTimes);
        if (throughout == null) {
            safe = List.of(new SafeSegment(protocol, stretch.from(), stretch.to(), possible, null));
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
            Valuation start = counted(whole.on(TimeSpan.after(stretch.from())));
            probe(withStart(start), start, null);
        }
        if (afterEnd != null) {
            Valuation end = counted(whole.on(TimeSpan.before(stretch.to())));
            probe(List.of(end), end, afterEnd);
        }
    }

    /** Returns what is unsafe here or, if the barriers jump next, after or across that jump. */
    private @Nullable Obstacle obstacle(Possibilities here, @Nullable Valuation afterJump, NetworkMinor openAfterJump) {
        UnsafeMeeting meeting = judge.unsafeMeeting(here);
        if (meeting != null) {
            return new Obstacle(here, meeting);
        }
        if (afterJump == null || here.lowest().length == 1) {
            return null;
        }
        Possibilities next = judge.afterJump(here, afterJump, openAfterJump);
        meeting = judge.unsafeMeeting(next);
        meeting = meeting != null ? meeting : judge.difference(here, next);
        return meeting == null ? null : new Obstacle(next, meeting);
    }

    /** A time at which a switch cannot be settled has the values of both sides, so it shows nothing. */
    private void probe(List<Valuation> energies, Valuation barriers, @Nullable Valuation afterJump) {
        if (blocked == null) {
            Obstacle obstacle = obstacle(narrowed(energies, barriers), afterJump, openAtAllTimes);
            blocked = obstacle == null || obstacle.possibilities().isBlurred() ? null : obstacle;
        }
    }

    private boolean isSafeAcross(Crossing crossing) {
        Valuation before = counted(crossing.before());
        Valuation after = counted(crossing.after());
        Possibilities first = narrowed(withStart(before), before);
        Obstacle obstacle = obstacle(first, after, possible.minor());
        if (obstacle == null) {
            Possibilities second = narrowed(List.of(before, after), after);
            obstacle = obstacle(second, afterEnd, openAtAllTimes);
            if (obstacle == null) {
                EnclosedFraction cut = whole.span().middle().from();
                safe = List.of(
                        new SafeSegment(protocol, stretch.from(), cut, first, null),
                        new SafeSegment(protocol, cut, stretch.to(), second, crossing.text()));
                return true;
            }
        }
        boolean isOnlyJump = beforeStart == null
                && afterEnd == null
                && !obstacle.possibilities().isBlurred();
        atCrossing = isOnlyJump ? obstacle : atCrossing;
        return false;
    }
}
