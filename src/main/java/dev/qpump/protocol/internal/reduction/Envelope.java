package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.reduction.Comparison.Level;
import dev.qpump.protocol.internal.reduction.Comparison.Place;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.RootIsolation;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The lower envelope of the energies: which groups are lowest when. */
final class Envelope {
    /** Halving an interval stops at this few candidates, or when it has dropped none this many times in a row. */
    private static final int FEW = 3;

    private static final int MAX_IDLE = 4;

    /** A function's piece. */
    private record Candidate(SmoothForms function, int piece) {
        NormalForm form() {
            return function.form(piece);
        }
    }

    private final List<Integer> groups;
    private final Differences differences;
    private final WorkBudget budget;

    Envelope(FunctionList energies, List<Integer> contenders, WorkBudget budget) {
        groups = contenders;
        differences = new Differences(energies);
        this.budget = budget;
    }

    /** Returns the groups that can be lowest, in ascending order: the least rational constant and all others. */
    static List<Integer> contenders(FunctionList energies) {
        Set<Integer> contenders = new TreeSet<>();
        int least = -1;
        for (int group = 0; group < energies.size(); group++) {
            if (!energies.isRational(group)) {
                contenders.add(group);
            } else if (least < 0 || ConstantOrder.compare(energies, group, least) < 0) {
                least = group;
            }
        }
        if (least >= 0) {
            contenders.add(least);
        }
        return List.copyOf(contenders);
    }

    /** Returns times, in no order and 0 and 1 among them, between which the set of lowest groups does not change. */
    List<Instant> cuts() {
        List<SmoothForms> functions = groups.stream().map(differences::function).toList();
        List<Instant> cuts = new ArrayList<>();
        for (CommonPiece piece : CommonPiece.between(
                functions, Instant.at(BigFraction.ZERO, budget), Instant.at(BigFraction.ONE, budget), cuts)) {
            List<Candidate> all = new ArrayList<>();
            for (SmoothForms function : functions) {
                all.add(new Candidate(function, piece.pieceOf(function)));
            }
            scan(all, piece.low(), piece.high(), 0, cuts);
        }
        return cuts;
    }

    private void scan(List<Candidate> among, BigFraction low, BigFraction high, int idle, List<Instant> cuts) {
        List<Candidate> candidates = candidates(among, DoubleInterval.of(low, high));
        int stillIdle = candidates.size() == among.size() ? idle + 1 : 0;
        if (candidates.size() > FEW && stillIdle <= MAX_IDLE) {
            BigFraction middle = RationalTimes.inside(low, high);
            scan(candidates, low, middle, stillIdle, cuts);
            scan(candidates, middle, high, stillIdle, cuts);
        } else if (candidates.size() > 1) {
            Set<NormalForm> forms = new LinkedHashSet<>();
            for (Candidate candidate : candidates) {
                forms.add(candidate.form());
            }
            cuts.addAll(crossings(List.copyOf(forms), low, high));
        }
    }

    /** Saturated functions all have the same range, so they are compared with the one that is lowest in the middle. */
    private List<Candidate> candidates(List<Candidate> among, DoubleInterval times) {
        List<Candidate> candidates = mayBeLowest(among, candidate -> candidate.function.over(candidate.piece, times));
        if (candidates.size() <= FEW
                || candidates.stream()
                        .noneMatch(
                                each -> each.function.isOpaque() && each.form().saturates())) {
            return candidates;
        }
        NormalForm leader = candidates.stream()
                .map(Candidate::form)
                .reduce((a, b) -> isAbove(a, b, DoubleInterval.at(times.middle())) ? b : a)
                .orElseThrow();
        return candidates.stream()
                .filter(each -> !isAbove(each.form(), leader, times))
                .toList();
    }

    private boolean isAbove(NormalForm first, NormalForm second, DoubleInterval times) {
        return differences.of(first, second).signEquivalent().signOver(times) > 0;
    }

    private static <T> List<T> mayBeLowest(List<T> among, Function<T, DoubleInterval> valuesOf) {
        double[] lows = new double[among.size()];
        double ceiling = Double.POSITIVE_INFINITY;
        for (int k = 0; k < lows.length; k++) {
            DoubleInterval values = valuesOf.apply(among.get(k));
            lows[k] = values.low();
            ceiling = Math.min(ceiling, values.high());
        }
        List<T> candidates = new ArrayList<>();
        for (int k = 0; k < lows.length; k++) {
            if (lows[k] <= ceiling) {
                candidates.add(among.get(k));
            }
        }
        return candidates;
    }

    /**
     * Compares each form that is lowest somewhere with all the others. When every gap between the roots found so far
     * belongs to a form that has been compared, nothing else can be lowest.
     */
    private List<Instant> crossings(List<NormalForm> forms, BigFraction low, BigFraction high) {
        Set<NormalForm> uncompared = new LinkedHashSet<>(forms);
        List<Instant> roots = List.of();
        while (uncompared.size() > 1) {
            Set<NormalForm> lowest = new LinkedHashSet<>();
            for (BigFraction sample : Timeline.between(roots, low, high)) {
                lowest.addAll(mayBeLowestAt(forms, sample));
            }
            lowest.retainAll(uncompared);
            if (lowest.isEmpty()) {
                break;
            }
            List<Instant> more = new ArrayList<>(roots);
            for (NormalForm form : lowest) {
                uncompared.remove(form);
                uncompared.forEach(
                        other -> more.addAll(RootIsolation.of(differences.of(other, form), low, high, budget)));
            }
            roots = Timeline.sorted(more);
        }
        return roots;
    }

    private List<NormalForm> mayBeLowestAt(List<NormalForm> forms, BigFraction time) {
        DoubleInterval times = DoubleInterval.of(time, time);
        List<NormalForm> candidates = mayBeLowest(forms, form -> form.over(times));
        NormalForm leader = candidates.stream()
                .reduce((a, b) -> isAbove(a, b, times) ? b : a)
                .orElseThrow();
        return candidates.stream().filter(form -> !isAbove(form, leader, times)).toList();
    }

    /** Returns the lowest groups or, if that is open, those that may be. */
    Level lowest(Instant instant, Place place) {
        List<Integer> candidates = mayBeLowest(groups, group -> differences.values(group, instant, place));
        return comparison(instant, place).lowest(candidates);
    }

    /** Returns groups in the classes that coincide at a place, from lowest to highest; null if that is open. */
    @Nullable
    List<List<Integer>> classes(List<Integer> tied, Instant instant, Place place) {
        List<Level> levels = comparison(instant, place).levels(tied);
        return levels.stream().allMatch(Level::settled)
                ? levels.stream().map(Level::groups).toList()
                : null;
    }

    private Comparison comparison(Instant instant, Place place) {
        return new Comparison(instant, place, differences, group -> true);
    }

    boolean mayJumpAt(Instant instant) {
        for (int group : groups) {
            if (differences.mayJumpAt(group, instant)) {
                return true;
            }
        }
        return false;
    }
}
