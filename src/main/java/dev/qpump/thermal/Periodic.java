package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Dense;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.physics.Propagator;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import dev.qpump.thermal.internal.quadrature.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The periodic solution of the master equation, and its current, equation (Q-average-general).
 *
 * @param current the current per cycle on each link
 * @param populations the population of each node at equally spaced times from 0
 */
public record Periodic(Estimate current, List<Estimate> populations) {
    /** The limit on the times at which populations are given. */
    public static final int MAX_SAMPLES = 10_000;

    private static final double PANEL_VARIATION = 4;
    private static final int MOST_GRADINGS = 60;

    /**
     * Solves to the given decimals, halving all steps until two solutions agree. The working precision grows with the
     * spread of the rates.
     *
     * @throws LimitException if that precision is out of reach
     */
    public static Periodic of(Model model, BigFraction beta, BigFraction period, int digits, int samples) {
        if (period.signum() <= 0 || samples < 0 || samples > MAX_SAMPLES) {
            throw new BadInputException(
                    "the period must be positive, and the samples from 0 to the limit of " + MAX_SAMPLES);
        }
        return Estimate.attempt(beta, digits, () -> new Refinement(model, beta, period, digits, samples).solve());
    }

    private static final class Refinement {
        private final Network network;
        private final BigFraction beta;
        private final BigFraction period;
        private final int digits;
        private final int stages;
        private final List<BigFraction> times;
        private final List<Stretch> stretches;

        /** The decimal logarithms of the rates times the period, and 0. */
        private final DoubleSummaryStatistics decades = new DoubleSummaryStatistics();

        Refinement(Model model, BigFraction beta, BigFraction period, int digits, int samples) {
            network = model.network();
            this.beta = beta;
            this.period = period;
            this.digits = digits;
            stages = Math.min(4 + digits / 3, 20);
            times = IntStream.range(0, samples)
                    .mapToObj(k -> BigFraction.of(k, samples))
                    .toList();
            stretches = Stretch.of(model, digits + 15, List.of());
            decades.accept(0);
        }

        Periodic solve() {
            List<Stretch> mesh = new ArrayList<>();
            for (Stretch stretch : stretches) {
                List<Stretch> panels = new ArrayList<>();
                stretch.divide(panel -> true, this::isFine, panels, digits);
                panels.forEach(this::measureRates);
                grade(panels);
                panels.forEach(panel -> cutAtSamples(panel, mesh));
            }
            double scale = (1 + beta.doubleValue())
                    * stretches.stream().mapToDouble(Stretch::scale).max().orElseThrow();
            return refine(
                    Numbers.withDigits(digits + 5 + Math.log10(scale) + decades.getMax() - decades.getMin()), mesh);
        }

        private boolean isFine(Stretch panel) {
            double variation = Math.max(
                    Stretch.variation(panel.bounds(panel.energies())),
                    Stretch.variation(panel.bounds(panel.barriers())));
            return beta.doubleValue() * variation <= PANEL_VARIATION
                    && panel.end().subtract(panel.start()).doubleValue() <= 0.25;
        }

        private void measureRates(Stretch panel) {
            List<double[]> energies = panel.bounds(panel.energies());
            List<double[]> barriers = panel.bounds(panel.barriers());
            for (int link = 0; link < network.linkCount(); link++) {
                for (int node : new int[] {network.from(link), network.to(link)}) {
                    double climb = barriers.get(network.barrierGroups().of(link))[0]
                            - energies.get(network.energyGroups().of(node))[0];
                    BigFraction factor =
                            period.multiply(network.linkWeight(link)).divide(network.nodeWeight(node));
                    decades.accept(Math.log10(factor.doubleValue()) - beta.doubleValue() * climb / Math.log(10));
                }
            }
        }

        /** After a kink the solution relaxes at the fastest rate, so the first panel is halved down to that time. */
        private void grade(List<Stretch> panels) {
            for (int k = 0;
                    k < MOST_GRADINGS
                            && Math.log10(panels.get(0)
                                                    .end()
                                                    .subtract(panels.get(0).start())
                                                    .doubleValue())
                                            + decades.getMax()
                                    > 1;
                    k++) {
                panels.addAll(0, panels.remove(0).halves());
            }
        }

        private void cutAtSamples(Stretch panel, List<Stretch> mesh) {
            BigFraction start = panel.start();
            int found = Collections.binarySearch(times, start);
            for (int k = found < 0 ? -found - 1 : found + 1;
                    k < times.size() && times.get(k).compareTo(panel.end()) < 0;
                    k++) {
                mesh.add(panel.between(start, times.get(k)));
                start = times.get(k);
            }
            mesh.add(panel.between(start, panel.end()));
        }

        private <T> Periodic refine(Numbers<T> in, List<Stretch> coarsest) {
            double size = (double) stages * network.nodeCount();
            double workOfPanel =
                    in.cost() * (size * size * size + 300.0 * stages * (network.nodeCount() + network.linkCount()));
            List<List<T>> previous = List.of();
            for (List<Stretch> mesh = coarsest;
                    ;
                    mesh = mesh.stream()
                            .flatMap(panel -> panel.halves().stream())
                            .toList()) {
                if ((previous.isEmpty() ? 4 : 2) * workOfPanel * mesh.size() > Quadrature.MAX_WORK) {
                    throw Accuracy.outOfReach(
                            digits,
                            "the master equation needs too many steps; try fewer digits, a lower beta or no period");
                }
                List<List<T>> next = solveOn(in, mesh);
                double error = previous.isEmpty() ? Double.POSITIVE_INFINITY : 0;
                for (int k = 0; k < previous.size(); k++) {
                    error = Math.max(error, 3 * in.distance(previous.get(k), next.get(k)));
                }
                double found = error + Accuracy.tolerance(digits) / 10;
                if (found <= 10 * Accuracy.tolerance(digits)) {
                    List<Estimate> all = next.stream()
                            .map(values -> Estimate.of(in, values, found, digits))
                            .toList();
                    return new Periodic(all.get(0), all.subList(1, all.size()));
                }
                previous = next;
            }
        }

        /** Returns the current, and then the populations at each time. */
        private <T> List<List<T>> solveOn(Numbers<T> in, List<Stretch> mesh) {
            Propagator<T> propagator = new Propagator<>(in, network, beta, period, stages);
            List<List<List<T>>> results = new ArrayList<>(List.of(propagator.charges()));
            Set<BigFraction> sampled = Set.copyOf(times);
            for (Stretch panel : mesh) {
                if (sampled.contains(panel.start())) {
                    results.add(propagator.populations());
                }
                propagator.step(panel);
            }
            List<List<T>> fixedPoint = Dense.zeros(in, network.nodeCount(), network.nodeCount() + 1);
            Collections.fill(fixedPoint.get(0), in.of(1));
            for (int node = 1; node < network.nodeCount(); node++) {
                Collections.copy(fixedPoint.get(node), propagator.populations().get(node));
                fixedPoint.get(node).set(node, in.subtract(fixedPoint.get(node).get(node), in.of(1)));
            }
            List<T> start =
                    Dense.solve(in, fixedPoint).stream().map(row -> row.get(0)).toList();
            return results.stream()
                    .map(matrix -> Dense.apply(in, matrix, start))
                    .toList();
        }
    }
}
