package dev.qpump.sweep.internal.points;

import dev.qpump.sweep.Gap;
import dev.qpump.sweep.Staircase;
import dev.qpump.sweep.ThermalCurve;
import dev.qpump.sweep.internal.halving.ParallelWork;
import dev.qpump.sweep.internal.halving.ValueSpan;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses the points of a thermal curve, so that straight lines between them look like the curve. */
public final class CurveSampling {
    private static final int DIGITS = 4;
    private static final int FIRST_INTERVALS = 24;

    /** Intervals end at about a 1500th of the range, which is finer than print. */
    private static final int ROUNDS = 6;

    /** A point this far from the chord of its neighbours shows as a corner, on a figure of currents up to 1. */
    private static final double VISIBLE_BEND = 0.003;

    private static final int MOST_POINTS = 600;

    private final ModelFamily family;
    private final BigFraction beta;
    private final ParallelWork work;
    private final SortedMap<BigFraction, Estimate> points = new TreeMap<>();

    public CurveSampling(ModelFamily family, BigFraction beta, ParallelWork work) {
        this.family = family;
        this.beta = beta;
        this.work = work;
    }

    /** Starts from an even grid and the steps, where a cold curve changes, and then halves where it bends. */
    public ThermalCurve along(Staircase staircase) {
        ValueSpan whole = ValueSpan.of(staircase.range());
        NavigableSet<BigFraction> next = new TreeSet<>();
        for (int k = 0; k <= FIRST_INTERVALS; k++) {
            next.add(whole.at(BigFraction.of(k, FIRST_INTERVALS)));
        }
        staircase.gaps().stream().limit(MOST_POINTS / 2).map(Gap::at).forEach(next::add);
        for (int round = 0; round <= ROUNDS && !next.isEmpty() && points.size() + next.size() <= MOST_POINTS; round++) {
            List<BigFraction> values = List.copyOf(next);
            List<Estimate> currents = work.batch(
                    values,
                    1.0 / (ROUNDS + 1 - round),
                    value -> Adiabatic.of(family.at(List.of(value))).current(beta, DIGITS));
            for (int k = 0; k < values.size(); k++) {
                points.put(values.get(k), currents.get(k));
            }
            next = besideBends();
        }
        work.finish();
        return new ThermalCurve(beta, points);
    }

    private NavigableSet<BigFraction> besideBends() {
        List<BigFraction> values = new ArrayList<>(points.keySet());
        List<Estimate> currents = new ArrayList<>(points.values());
        NavigableSet<BigFraction> next = new TreeSet<>();
        for (int k = 1; k + 1 < values.size(); k++) {
            ValueSpan before = new ValueSpan(values.get(k - 1), values.get(k));
            ValueSpan after = new ValueSpan(values.get(k), values.get(k + 1));
            double share =
                    before.width().divide(before.width().add(after.width())).doubleValue();
            if (bend(currents.subList(k - 1, k + 2), share) > VISIBLE_BEND) {
                next.add(before.roundMiddle());
                next.add(after.roundMiddle());
            }
        }
        return next;
    }

    /** Returns how far the second of three currents, at a share of the way, is from the chord of the others. */
    private static double bend(List<Estimate> three, double share) {
        double greatest = 0;
        for (int link = 0; link < three.get(0).values().size(); link++) {
            double chord = (1 - share) * three.get(0).values().get(link).doubleValue()
                    + share * three.get(2).values().get(link).doubleValue();
            greatest =
                    Math.max(greatest, Math.abs(three.get(1).values().get(link).doubleValue() - chord));
        }
        return greatest;
    }
}
