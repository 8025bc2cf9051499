package dev.qpump.protocol.internal.piecewise;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.Kinks.Branch;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function cut at all its keyframes, kinks, cusps and jumps, rational or not, so that each piece has a smooth form.
 * Only a kink that could not be located stays inside a form. The value at a cut itself plays no part. Two are equal if
 * they have the same cuts and forms, which does not depend on how min, max, abs and sign were spelled. Immutable.
 */
public final class SmoothForms {
    /** A hash reads at most about this many pieces. */
    private static final int HASHED_PIECES = 16;

    /** A piece with an irrational cut is listed under the low end of the cut's bracket. */
    private final PiecewiseForm pieces;

    /** By piece. These are never narrowed again; their copies are. */
    private final Map<Integer, Instant> irrational;

    private int hash;

    private SmoothForms(PiecewiseForm pieces, Map<Integer, Instant> irrational) {
        this.pieces = pieces;
        this.irrational = irrational;
    }

    public static SmoothForms of(PiecewiseForm function) {
        return function.traits().isSmooth()
                ? new SmoothForms(function, Map.of())
                : of(function, WorkBudget.forReading());
    }

    static SmoothForms of(PiecewiseForm function, WorkBudget budget) {
        if (function.traits().isSmooth()) {
            return new SmoothForms(function, Map.of());
        }
        List<Branch> branches = withCusps(branches(function, budget), budget);
        PiecewiseForm.Builder pieces = new PiecewiseForm.Builder(function.mayJump());
        Map<Integer, Instant> irrational = new HashMap<>();
        for (int piece = 0; piece < branches.size(); piece++) {
            Branch branch = branches.get(piece);
            pieces.cut(branch.start().low(), branch.form());
            if (!branch.start().isFraction()) {
                irrational.put(piece, branch.start());
            }
        }
        return new SmoothForms(pieces.build(null), irrational);
    }

    private static List<Branch> branches(PiecewiseForm function, WorkBudget budget) {
        List<Branch> branches = new ArrayList<>();
        for (int piece = 0; piece < function.pieceCount(); piece++) {
            Instant start = Instant.at(function.start(piece), budget);
            for (Branch branch : Kinks.branches(function.form(piece), start, Instant.at(function.end(piece), budget))) {
                if (branches.isEmpty()
                        || !branches.get(branches.size() - 1).form().equals(branch.form())) {
                    branches.add(branch);
                }
            }
        }
        return branches;
    }

    private static List<Branch> withCusps(List<Branch> branches, WorkBudget budget) {
        List<Branch> all = new ArrayList<>();
        for (int k = 0; k < branches.size(); k++) {
            Branch branch = branches.get(k);
            Instant end = k + 1 < branches.size() ? branches.get(k + 1).start() : Instant.at(BigFraction.ONE, budget);
            all.add(branch);
            Kinks.cusps(branch.form(), branch.start(), end).forEach(cusp -> all.add(new Branch(cusp, branch.form())));
        }
        return all;
    }

    /** Returns the times in a closed interval at which abs, sign or floor may switch, or a root may be zero. */
    public static List<Instant> kinks(NormalForm form, BigFraction from, BigFraction to) {
        WorkBudget budget = WorkBudget.forReading();
        List<Branch> branches = Kinks.branches(form, Instant.at(from, budget), Instant.at(to, budget));
        List<Instant> kinks = new ArrayList<>();
        for (int k = 0; k < branches.size(); k++) {
            Branch branch = branches.get(k);
            BigFraction end =
                    k + 1 < branches.size() ? branches.get(k + 1).start().high() : to;
            if (k > 0) {
                kinks.add(branch.start());
            }
            kinks.addAll(Kinks.zerosUnderRoots(branch.form(), branch.start().low(), end, budget));
        }
        return Timeline.sorted(kinks);
    }

    /** Returns enough decimals that rounding the functions' irrational cuts makes no two distinct cuts meet. */
    public static int decimalsThatPartCuts(List<SmoothForms> functions) {
        int decimals = 0;
        if (functions.stream().anyMatch(function -> !function.irrational.isEmpty())) {
            List<Instant> cuts = cutsOf(functions, new WorkBudget());
            for (int k = 1; k < cuts.size(); k++) {
                BigFraction gap = cuts.get(k).low().subtract(cuts.get(k - 1).high());
                decimals = Math.max(decimals, RationalTimes.decimalsToResolve(gap));
            }
        }
        return decimals;
    }

    /** Returns the cuts of all the functions in order, from 0 to 1. */
    static List<Instant> cutsOf(List<SmoothForms> functions, WorkBudget budget) {
        List<Instant> cuts = new ArrayList<>();
        for (SmoothForms function : functions) {
            for (int piece = 0; piece <= function.pieceCount(); piece++) {
                cuts.add(function.start(piece, budget));
            }
        }
        return Timeline.sorted(cuts);
    }

    public int pieceCount() {
        return pieces.pieceCount();
    }

    public NormalForm form(int piece) {
        return pieces.form(piece);
    }

    /** Returns false if the function is surely continuous. */
    public boolean mayJump() {
        return pieces.mayJump();
    }

    /** Returns whether an equal function could have other forms. */
    public boolean isOpaque() {
        return pieces.traits().isOpaque();
    }

    /** Returns the time at which a piece starts; the end of the period for the piece after the last. */
    public Instant start(int piece, WorkBudget budget) {
        Instant cut = irrational.get(piece);
        return cut != null
                ? cut.copy(budget)
                : Instant.at(piece < pieceCount() ? pieces.start(piece) : BigFraction.ONE, budget);
    }

    /** Returns the piece just before or after an instant. Before the start of the period is its end. */
    public int pieceBeside(Instant instant, int side) {
        Instant time = instant.approachedFrom(side);
        int piece = pieces.pieceAt(time.high());
        // Just before the very start of a piece, the previous one holds.
        int least = side == Instant.BEFORE ? 1 : 0;
        while (piece > 0 && compareWithStart(time, piece) < least) {
            piece--;
        }
        return piece;
    }

    private int compareWithStart(Instant time, int piece) {
        Instant cut = irrational.get(piece);
        return cut == null ? time.compareTo(pieces.start(piece)) : time.compareWith(cut.copy(time.budget()));
    }

    /** Returns the form just before an instant (side -1) or just after it (side 1). */
    public NormalForm beside(Instant instant, int side) {
        return form(pieceBeside(instant, side));
    }

    /** Returns the first piece that may hold at a time or just before it. */
    public int firstPieceNear(BigFraction time) {
        int piece = pieces.pieceAt(time);
        Instant cut = irrational.get(piece);
        boolean isAtCut = cut != null
                ? cut.high().compareTo(time) >= 0
                : pieces.start(piece).equals(time);
        return piece > 0 && isAtCut ? piece - 1 : piece;
    }

    /** Returns the last piece that may hold at a time or just after it. */
    public int lastPieceNear(BigFraction time) {
        return pieces.pieceAt(time);
    }

    public DoubleInterval over(int piece, DoubleInterval times) {
        return pieces.over(piece, times);
    }

    /** Encloses the values throughout an instant's bracket, and the limits from both sides. */
    public DoubleInterval around(Instant instant) {
        if (pieceCount() == 1 && !mayJump()) {
            return over(0, instant.range());
        }
        int last = lastPieceNear(instant.high());
        boolean oneSideSuffices = instant.isFraction() && !mayJump() && irrational.isEmpty();
        int first = oneSideSuffices ? last : firstPieceNear(instant.low());
        DoubleInterval values =
                over(first, first == last ? instant.range() : extent(first).intersect(instant.range()));
        for (int piece = first + 1; piece <= last; piece++) {
            values = values.hull(over(piece, extent(piece).intersect(instant.range())));
        }
        boolean mayJumpFromTheEnd = mayJump() && instant.low().signum() == 0;
        return mayJumpFromTheEnd ? values.hull(over(pieceCount() - 1, DoubleInterval.at(1))) : values;
    }

    private DoubleInterval extent(int piece) {
        Instant end = irrational.get(piece + 1);
        return DoubleInterval.of(pieces.start(piece), end == null ? pieces.end(piece) : end.high());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof SmoothForms that) || pieceCount() != that.pieceCount()) {
            return false;
        }
        for (int piece = 0; piece < pieceCount() && this != that; piece++) {
            if (!form(piece).equals(that.form(piece)) || !sharesStart(piece, that)) {
                return false;
            }
        }
        return true;
    }

    private boolean sharesStart(int piece, SmoothForms other) {
        Instant cut = irrational.get(piece);
        if (cut == null || !other.irrational.containsKey(piece)) {
            return cut == null
                    && !other.irrational.containsKey(piece)
                    && pieces.start(piece).equals(other.pieces.start(piece));
        }
        try {
            return other.compareWithStart(cut.copy(WorkBudget.forReading()), piece) == 0;
        } catch (Unresolved e) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            int sum = pieceCount();
            for (int piece = 0; piece < pieceCount(); piece += 1 + pieceCount() / HASHED_PIECES) {
                sum = 31 * sum + form(piece).hashCode();
                sum = 31 * sum
                        + (irrational.containsKey(piece)
                                ? 0
                                : pieces.start(piece).hashCode());
            }
            hash = sum;
        }
        return hash;
    }
}
