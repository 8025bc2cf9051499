package dev.qpump.thermal.internal.periodic;

import dev.qpump.protocol.Model;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.ScaledDoubles;
import dev.qpump.thermal.internal.numbers.UnroundedValues;
import dev.qpump.thermal.internal.panels.Panels;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import dev.qpump.thermal.internal.physics.Boltzmann;
import dev.qpump.thermal.internal.physics.BoltzmannWeights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses the first mesh and the numbers for the periodic solution of the master equation. */
public final class PeriodicDriving {
    /** The most that beta times an energy or a barrier varies on one panel. It bounds all cancellation in a step. */
    private static final double PANEL_VARIATION = 4;

    /** The points of a step grow with the digits, up to where the cube of their number outweighs the gain. */
    private static final int LEAST_STAGES = 4;

    private static final int MOST_STAGES = 20;
    private static final int DIGITS_PER_STAGE = 3;

    /** Chances that are no smaller than the exponential of minus this can share one exponent in doubles. */
    private static final double SHARED_RANGE = 400;

    private final BoltzmannWeights weights;
    private final BigFraction beta;
    private final BigFraction period;
    private final int digits;
    private final NavigableSet<BigFraction> times = new TreeSet<>();
    private final List<ProtocolStretch> mesh = new ArrayList<>();
    private final double workingDigits;

    public PeriodicDriving(Model model, BigFraction beta, BigFraction period, int digits, int samples) {
        this.beta = beta;
        this.period = period;
        this.digits = digits;
        weights = BoltzmannWeights.of(model);
        IntStream.range(0, samples).forEach(k -> times.add(BigFraction.of(k, samples)));
        Panels panels = new Panels(model, digits);
        double coldness = beta.doubleValue();
        panels.cover(PANEL_VARIATION / coldness).forEach(this::cutAtSamples);
        workingDigits = panels.workingDigits((1 + coldness) * panels.scale() + weights.exponentSize());
    }

    private void cutAtSamples(ProtocolStretch panel) {
        BigFraction start = panel.start();
        for (BigFraction time : times.subSet(panel.start(), false, panel.end(), false)) {
            mesh.add(panel.between(start, time));
            start = time;
        }
        mesh.add(panel.between(start, panel.end()));
    }

    /** Returns the current, and then the populations at each of the equally spaced times. */
    public List<UnroundedValues> solve() {
        return solveIn(Numbers.withDigits(workingDigits));
    }

    private <T> List<UnroundedValues> solveIn(Numbers<T> in) {
        int stages = Math.min(LEAST_STAGES + digits / DIGITS_PER_STAGE, MOST_STAGES);
        MasterEquation<T> equation = new MasterEquation<>(in, weights, beta, period, stages, digits);
        boolean sharesExponent = chancesCanShareExponent(new ScaledDoubles());
        return new MeshRefinement<>(in, equation, weights.network(), digits, Set.copyOf(times), sharesExponent)
                .solve(mesh);
    }

    /** A chance that counts is at least an equilibrium population, times a rate and the period if that is below 1. */
    private <T> boolean chancesCanShareExponent(Numbers<T> in) {
        Boltzmann<T> boltzmann = new Boltzmann<>(in, weights, beta);
        for (ProtocolStretch panel : mesh) {
            T time = in.number(panel.start());
            List<T> occupancies = boltzmann.occupancies(panel, time);
            T deepest = Collections.max(occupancies, in::compare);
            T rarest = in.divide(Collections.min(occupancies, in::compare), deepest);
            T slowest = in.of(1);
            T timeToLeave = in.divide(deepest, in.number(period));
            for (T conductance : boltzmann.conductances(panel, time)) {
                T hops = in.divide(conductance, timeToLeave);
                slowest = in.compare(hops, slowest) < 0 ? hops : slowest;
            }
            if (in.approximate(in.log(in.multiply(rarest, slowest))) < -SHARED_RANGE) {
                return false;
            }
        }
        return true;
    }
}
