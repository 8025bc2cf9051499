package dev.qpump.thermal;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.physics.Boltzmann;
import dev.qpump.thermal.internal.physics.StarMesh;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import dev.qpump.thermal.internal.quadrature.Stretch;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The current at a finite temperature in the limit of slow driving, equation (q-geom), for any protocol. The period is
 * cut at keyframes and crossings, and then until interval bounds show that no Boltzmann factor that counts changes by
 * more than a fixed ratio on a panel. So no peak of the integrand can hide between the points of the quadrature.
 */
public final class Adiabatic {
    /** The limit on the trees times the nodes of a node-tree distribution. */
    public static final int MAX_ENTRIES = 20_000;

    /** The most that beta times an energy or a barrier varies on one panel. */
    private static final double PANEL_VARIATION = 12;

    private static final int EXPRESSION_OPERATIONS = 100;

    /**
     * The paper's gamma, equation (gamma-distr-adiabatic).
     *
     * @param trees all spanning trees
     * @param gains the entry of each tree and node, at {@code tree * nodeCount + node}
     */
    public record Distribution(List<SpanningTree> trees, Estimate gains) {}

    /** What is integrated, from the conductances and the rates of change of the populations. */
    private interface Integrand {
        <T> List<T> at(Numbers<T> in, List<T> conductances, List<T> rates);
    }

    private final Model model;
    private final Network network;
    private final List<BigFraction> crossings;
    private final double maxWork;

    private Adiabatic(Model model, double maxWork) {
        this.model = model;
        this.maxWork = maxWork;
        network = model.network();
        crossings = model.itinerary().events().stream()
                .map(event -> event.time().middle())
                .toList();
    }

    /** Prepares calculations on a model. They throw {@link LimitException} for a precision that is out of reach. */
    public static Adiabatic of(Model model) {
        return new Adiabatic(model, Quadrature.MAX_WORK);
    }

    /** Prepares calculations that are refused unless they take about a second at most. */
    public static Adiabatic quick(Model model) {
        return new Adiabatic(model, Quadrature.MAX_WORK / 40);
    }

    /** Returns the current on each link, to the given decimals. */
    public Estimate current(BigFraction beta, int digits) {
        StarMesh mesh = new StarMesh(network);
        return integrate(beta, digits, network.linkCount(), mesh.operations(), mesh::flow);
    }

    /** Returns the distribution over nodes and spanning trees, to the given decimals. */
    public Distribution distribution(BigFraction beta, int digits) {
        List<SpanningTree> trees = new ArrayList<>();
        for (SpanningTree tree : MinimalTrees.all(network)) {
            trees.add(tree);
            if ((long) trees.size() * network.nodeCount() > MAX_ENTRIES) {
                throw new LimitException(
                        "the node-tree distribution has more entries than the limit of " + MAX_ENTRIES);
            }
        }
        int length = trees.size() * network.nodeCount();
        return new Distribution(List.copyOf(trees), integrate(beta, digits, length, 3.0 * length, new Integrand() {
            @Override
            public <T> List<T> at(Numbers<T> in, List<T> conductances, List<T> rates) {
                List<T> weights = trees.stream()
                        .map(tree -> Arrays.stream(tree.links())
                                .mapToObj(conductances::get)
                                .reduce(in.of(1), in::multiply))
                        .toList();
                T total = in.sum(weights);
                return weights.stream()
                        .map(weight -> in.divide(weight, total))
                        .flatMap(share -> rates.stream().map(rate -> in.multiply(share, rate)))
                        .toList();
            }
        }));
    }

    private Estimate integrate(BigFraction beta, int digits, int length, double operations, Integrand integrand) {
        return Estimate.attempt(beta, digits, () -> {
            double coldness = beta.doubleValue();
            List<Stretch> stretches = Stretch.of(model, digits + 15, crossings);
            double scale = (1 + coldness)
                    * stretches.stream().mapToDouble(Stretch::scale).max().orElseThrow();
            double reach =
                    (Math.log(10) * (digits + 6) + Math.log(scale * network.nodeCount()) + weightSpread()) / coldness;
            List<Stretch> panels = new ArrayList<>();
            for (Stretch stretch : stretches) {
                stretch.divide(
                        panel -> panel.energies().stream().anyMatch(Piece::moves)
                                && occupied(panel, reach).size() > 1,
                        panel -> !(coldness
                                        * Math.max(
                                                Stretch.variation(occupied(panel, reach)),
                                                Stretch.variation(panel.bounds(panel.barriers())))
                                > PANEL_VARIATION),
                        panels,
                        digits);
            }
            double all = operations
                    + (double) EXPRESSION_OPERATIONS
                            * (network.energyGroups().count()
                                    + network.barrierGroups().count());
            return sum(
                    Numbers.withDigits(digits + 7 + Math.log10(scale)), beta, digits, panels, length, all, integrand);
        });
    }

    /** Returns the logarithm of the greatest ratio of two nodes' weights, or more. */
    private double weightSpread() {
        return 2
                * IntStream.range(0, network.nodeCount())
                        .mapToObj(network::nodeWeight)
                        .mapToInt(weight -> Math.abs(weight.getNumerator().bitLength()
                                        - weight.getDenominator().bitLength())
                                + 1)
                        .max()
                        .orElse(0);
    }

    /** Returns the bounds of the energies that may come within reach of the lowest. */
    private static List<double[]> occupied(Stretch panel, double reach) {
        List<double[]> bounds = panel.bounds(panel.energies());
        double ceiling = bounds.stream().mapToDouble(range -> range[1]).min().orElseThrow() + reach;
        return bounds.stream().filter(range -> range[0] <= ceiling).toList();
    }

    private <T> Estimate sum(
            Numbers<T> in,
            BigFraction beta,
            int digits,
            List<Stretch> panels,
            int length,
            double operations,
            Integrand integrand) {
        Quadrature<T> quadrature = new Quadrature<>(in, digits, length, operations, panels.size(), maxWork);
        Boltzmann<T> boltzmann = new Boltzmann<>(in, network, beta);
        for (Stretch panel : panels) {
            Function<T, List<T>> energies = Stretch.compile(panel.energies(), piece -> piece.value(in));
            Function<T, List<T>> slopes = Stretch.compile(panel.energies(), piece -> piece.derivative(in));
            Function<T, List<T>> barriers = Stretch.compile(panel.barriers(), piece -> piece.value(in));
            quadrature.add(
                    time -> integrand.at(
                            in,
                            boltzmann.conductances(barriers.apply(time)),
                            boltzmann.populationRates(energies.apply(time), slopes.apply(time))),
                    in.number(panel.start()),
                    in.number(panel.end()));
        }
        return Estimate.of(in, quadrature.total(), quadrature.error() + Accuracy.tolerance(digits) / 10, digits);
    }
}
