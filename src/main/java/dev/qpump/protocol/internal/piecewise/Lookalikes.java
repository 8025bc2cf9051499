package dev.qpump.protocol.internal.piecewise;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that have different normal forms but no different value. Each such pair is then either proved
 * equal by {@link Identities}, or stays in doubt.
 */
public final class Lookalikes {
    private static final BigFraction PROBE = RationalTimes.UNREMARKABLE;

    /** Free symbols are given this many sets of values, of both signs and of sizes up to 2^SYMBOL_BITS. */
    private static final int SYMBOL_SAMPLES = 24;

    private static final int SYMBOL_BITS = 12;

    private enum Likeness {
        EQUAL,
        ALIKE,
        DIFFERENT
    }

    private final FunctionList functions;
    private final WorkBudget budget = new WorkBudget();
    private final Map<Integer, Integer> equalTo = new HashMap<>();
    private final List<List<Integer>> unproved = new ArrayList<>();

    /** Takes functions with distinct normal forms. */
    public Lookalikes(FunctionList functions) {
        this.functions = functions;
        budget.focusOn(List.of());
        for (List<Integer> cluster : clusters()) {
            if (cluster.size() > 1) {
                byValueAtProbe(cluster).forEach(this::compareInPairs);
            }
        }
    }

    /** Returns the first function that is proved equal to the given one, which may be that itself. */
    public int representative(int function) {
        return equalTo.getOrDefault(function, function);
    }

    /** Returns the sets of representatives that look equal and could not be proved so. */
    public List<List<Integer>> unproved() {
        return unproved;
    }

    /** Gathers the functions round each opaque one that doubles cannot tell from it at the probe. */
    private Collection<List<Integer>> clusters() {
        List<DoubleInterval> ofOpaque = IntStream.range(0, functions.size())
                .filter(this::isOpaque)
                .mapToObj(this::roughlyAtProbe)
                .sorted(Comparator.comparingDouble(DoubleInterval::low))
                .toList();
        NavigableMap<Double, DoubleInterval> byLow = new TreeMap<>();
        for (DoubleInterval values : ofOpaque) {
            DoubleInterval last = byLow.isEmpty() ? values : byLow.lastEntry().getValue();
            DoubleInterval joined = last.overlaps(values) ? last.hull(values) : values;
            byLow.put(joined.low(), joined);
        }
        Map<Double, List<Integer>> clusters = new TreeMap<>();
        for (int function = 0; function < functions.size(); function++) {
            DoubleInterval values = roughlyAtProbe(function);
            Map.Entry<Double, DoubleInterval> near = byLow.floorEntry(values.high());
            if (near != null && near.getValue().overlaps(values)) {
                clusters.computeIfAbsent(near.getKey(), low -> new ArrayList<>())
                        .add(function);
            }
        }
        return clusters.values();
    }

    private boolean isOpaque(int function) {
        return !functions.isRational(function) && functions.smooth(function).isOpaque();
    }

    private DoubleInterval roughlyAtProbe(int function) {
        if (functions.isRational(function)) {
            return DoubleInterval.around(functions.approximate(function), functions.approximate(function));
        }
        NormalForm form = withValues(formAtProbe(function), 0);
        return form == null ? DoubleInterval.WHOLE : form.over(DoubleInterval.of(PROBE, PROBE));
    }

    private NormalForm formAtProbe(int function) {
        SmoothForms smooth = functions.smooth(function);
        return smooth.form(smooth.lastPieceNear(PROBE));
    }

    /** Sorts by binary insertion, which parts the saturated functions that doubles take for equal. */
    private List<List<Integer>> byValueAtProbe(List<Integer> cluster) {
        List<List<Integer>> classes = new ArrayList<>();
        for (int function : cluster) {
            int place = Collections.binarySearch(
                    classes,
                    List.of(function),
                    (a, b) -> sign(formAtProbe(a.get(0)).subtract(formAtProbe(b.get(0))), PROBE, 0));
            if (place < 0) {
                place = -place - 1;
                classes.add(place, new ArrayList<>());
            }
            classes.get(place).add(function);
        }
        return classes;
    }

    private void compareInPairs(List<Integer> candidates) {
        List<List<Integer>> sets = new ArrayList<>();
        for (int function : candidates) {
            if (sets.stream().noneMatch(set -> joins(function, set))) {
                sets.add(new ArrayList<>(List.of(function)));
            }
        }
        sets.stream().filter(set -> set.size() > 1).forEach(unproved::add);
    }

    /** Records the function as equal to a member of the set, or adds it if it is like them all, or returns false. */
    private boolean joins(int function, List<Integer> set) {
        for (int member : set) {
            Likeness likeness = isOpaque(member) || isOpaque(function)
                    ? likeness(functions.smooth(member), functions.smooth(function))
                    : Likeness.ALIKE;
            if (likeness == Likeness.EQUAL) {
                equalTo.put(function, member);
                return true;
            }
            if (likeness == Likeness.DIFFERENT) {
                return false;
            }
        }
        // Distinct normal forms are distinct functions, unless one of them is opaque.
        boolean inDoubt = isOpaque(function) || set.stream().anyMatch(this::isOpaque);
        if (inDoubt) {
            set.add(function);
        }
        return inDoubt;
    }

    private Likeness likeness(SmoothForms a, SmoothForms b) {
        if (plainlyDiffer(a, b) || plainlyDiffer(b, a)) {
            return Likeness.DIFFERENT;
        }
        List<Instant> cuts = SmoothForms.cutsOf(List.of(a, b), budget);
        boolean proved = cuts.stream().noneMatch(Instant::isBlur);
        for (int k = 1; k < cuts.size(); k++) {
            List<BigFraction> times = RationalTimes.unremarkable(
                    cuts.get(k - 1).high(), cuts.get(k).low());
            NormalForm difference =
                    a.form(a.lastPieceNear(times.get(0))).subtract(b.form(b.lastPieceNear(times.get(0))));
            if (differsFromZero(difference, times)) {
                return Likeness.DIFFERENT;
            }
            proved &= Identities.provesZero(difference);
        }
        return proved ? Likeness.EQUAL : Likeness.ALIKE;
    }

    /** Looks, in doubles, at the middle of each piece of the first. */
    private boolean plainlyDiffer(SmoothForms a, SmoothForms b) {
        for (int piece = 0; piece < a.pieceCount(); piece++) {
            BigFraction time = RationalTimes.inside(
                    a.start(piece, budget).high(), a.start(piece + 1, budget).low());
            DoubleInterval times = DoubleInterval.of(time, time);
            int other = b.lastPieceNear(time);
            boolean comparable = other == b.firstPieceNear(time)
                    && !a.form(piece).hasSymbols()
                    && !b.form(other).hasSymbols();
            if (comparable && !a.over(piece, times).overlaps(b.over(other, times))) {
                return true;
            }
        }
        return false;
    }

    private boolean differsFromZero(NormalForm form, List<BigFraction> times) {
        return IntStream.range(0, form.hasSymbols() ? SYMBOL_SAMPLES : times.size())
                .anyMatch(sample -> sign(form, times.get(sample % times.size()), sample) != 0);
    }

    /** Returns 0 also where the sign is open or the form is not defined. */
    private int sign(NormalForm form, BigFraction time, int sample) {
        try {
            NormalForm filled = withValues(form, sample);
            return filled == null
                    ? 0
                    : budget.ask(false, () -> Instant.at(time, budget).sign(filled));
        } catch (Unresolved e) {
            return 0;
        }
    }

    private static @Nullable NormalForm withValues(NormalForm form, int sample) {
        try {
            NormalForm filled = form.hasSymbols()
                    ? Calculus.replace(
                            form, atom -> atom.kind() == Atom.Kind.SYMBOL ? valueOf(atom.name(), sample) : null)
                    : form;
            return form.hasSymbols() && filled.atoms().stream().anyMatch(Lookalikes::mayBeUndefined) ? null : filled;
        } catch (Unresolved | LimitException e) {
            return null;
        }
    }

    private static boolean mayBeUndefined(Atom atom) {
        return (atom.kind() == Atom.Kind.ROOT || atom.kind() == Atom.Kind.LOG)
                && atom.argument().over(new DoubleInterval(0, 1)).low() < 0;
    }

    /** The first sample is between 1 and 2, where most formulas are defined. */
    private static NormalForm valueOf(String symbol, int sample) {
        SplittableRandom random = new SplittableRandom(31L * symbol.hashCode() + sample);
        BigFraction value = BigFraction.of(random.nextInt(1 << 20, 1 << 21), 1 << 20);
        BigFraction scale = BigFraction.of(2)
                .pow(random.nextInt(-SYMBOL_BITS, SYMBOL_BITS))
                .multiply(random.nextBoolean() ? 1 : -1);
        return NormalForm.of(sample == 0 ? value : value.multiply(scale));
    }
}
