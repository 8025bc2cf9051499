package dev.qpump.thermal.internal.periodic;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.UnroundedValues;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import dev.qpump.thermal.internal.periodic.MasterEquation.PanelOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** Solves for the periodic state on finer and finer meshes, until halving every step changes nothing that counts. */
final class MeshRefinement<T> {
    /** Near a cusp halving gains little, and the difference that it makes is only a part of the error. */
    private static final int ERROR_PER_DIFFERENCE = 3;

    /**
     * The most halvings of one panel in a round. After a jump every scale of time has its own relaxation, so a local
     * test would go on down to the fastest, although the next few steps wipe those errors out.
     */
    private static final int LOCAL_HALVINGS = 8;

    /** What halving every step gains at least where all is smooth. It is the cheapest way to gain that much. */
    private static final int USUAL_GAIN = 100;

    /**
     * A round that gains less than this has missed the cause, and the other kind is tried: local halving finds cusps
     * and jumps, but not the rare hops that may decide the periodic state.
     */
    private static final int LEAST_GAIN = 8;

    private record Solution<T>(List<T> start, List<List<T>> results) {}

    private final Numbers<T> in;
    private final MasterEquation<T> equation;
    private final Network network;
    private final int digits;
    private final Set<BigFraction> sampled;

    /** Whether the chances to reach a node from all starts can share one exponent. */
    private final boolean sharesExponent;

    MeshRefinement(
            Numbers<T> in,
            MasterEquation<T> equation,
            Network network,
            int digits,
            Set<BigFraction> sampled,
            boolean sharesExponent) {
        this.in = in;
        this.equation = equation;
        this.network = network;
        this.digits = digits;
        this.sampled = sampled;
        this.sharesExponent = sharesExponent;
    }

    /** Returns the current, and then the populations at the sampled times, which must be starts of panels. */
    List<UnroundedValues> solve(List<ProtocolStretch> coarsest) {
        List<ProtocolStretch> mesh = coarsest;
        // No answer comes without a solution on this mesh and one on its halves.
        equation.expect(3 * mesh.size(), mesh.get(0));
        Solution<T> coarse = solveOn(mesh);
        double lastError = Double.POSITIVE_INFINITY;
        boolean isLocal = false;
        while (true) {
            List<ProtocolStretch> halved =
                    mesh.stream().flatMap(panel -> panel.halves().stream()).toList();
            Solution<T> fine = solveOn(halved);
            double error = ERROR_PER_DIFFERENCE * distance(coarse, fine);
            List<UnroundedValues> results = fine.results.stream()
                    .map(values -> UnroundedValues.of(in, values, error, digits))
                    .toList();
            if (results.get(0).error() <= Accuracy.greatestError(digits)) {
                return results;
            }
            boolean isFar = error > USUAL_GAIN * Accuracy.greatestError(digits);
            boolean gainedLittle = error * LEAST_GAIN > lastError;
            boolean triesLocal = gainedLittle ? !isLocal : isFar;
            List<ProtocolStretch> adapted = triesLocal ? adapt(mesh, fine.start) : mesh;
            isLocal = adapted.size() > mesh.size();
            mesh = isLocal ? adapted : halved;
            coarse = isLocal ? solveOn(mesh) : fine;
            lastError = error;
        }
    }

    private double distance(Solution<T> a, Solution<T> b) {
        double distance = 0;
        for (int k = 0; k < a.results.size(); k++) {
            distance = Math.max(distance, in.distance(a.results.get(k), b.results.get(k)));
        }
        return distance;
    }

    private Solution<T> solveOn(List<ProtocolStretch> mesh) {
        equation.expect(mesh.size(), mesh.get(0));
        List<T> start =
                new StartingNodes<>(in, network.nodeCount(), sharesExponent, digits).periodicState(equation, mesh);
        List<T> current = in.zeros(network.linkCount());
        List<List<T>> results = new ArrayList<>(List.of(current));
        List<T> population = start;
        for (ProtocolStretch panel : mesh) {
            if (sampled.contains(panel.start())) {
                results.add(population);
            }
            PanelOutcome<T> outcome = equation.pass(panel, population);
            in.addTo(current, outcome.charges());
            population = outcome.end();
        }
        return new Solution<>(start, results);
    }

    /** Follows the periodic state, and halves the panels on which one step and two half steps differ. */
    private List<ProtocolStretch> adapt(List<ProtocolStretch> mesh, List<T> start) {
        List<ProtocolStretch> adapted = new ArrayList<>();
        List<T> population = start;
        for (ProtocolStretch panel : mesh) {
            population = settle(panel, population, LOCAL_HALVINGS, adapted);
        }
        return adapted;
    }

    private List<T> settle(ProtocolStretch panel, List<T> start, int halvingsLeft, List<ProtocolStretch> adapted) {
        List<ProtocolStretch> halves = panel.halves();
        PanelOutcome<T> whole = equation.pass(panel, start);
        PanelOutcome<T> first = equation.pass(halves.get(0), start);
        PanelOutcome<T> second = equation.pass(halves.get(1), first.end());
        List<T> charges = new ArrayList<>(first.charges());
        in.addTo(charges, second.charges());
        double difference = Math.max(in.distance(whole.end(), second.end()), in.distance(whole.charges(), charges));
        if (halvingsLeft == 0 || difference <= Accuracy.tolerance(digits)) {
            adapted.add(panel);
            return second.end();
        }
        List<T> middle = settle(halves.get(0), start, halvingsLeft - 1, adapted);
        return settle(halves.get(1), middle, halvingsLeft - 1, adapted);
    }
}
