package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Dense;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.quadrature.Legendre;
import dev.qpump.thermal.internal.quadrature.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Carries every starting node through the master equation at once, by Radau IIA collocation, which is stable for any
 * rates. The charges use the rule's own weights, so they account exactly for the change in the populations.
 */
public final class Propagator<T> {
    private final Numbers<T> in;
    private final Network network;
    private final Boltzmann<T> boltzmann;
    private final BigFraction period;
    private final List<T> points;
    private final List<List<T>> tableau;

    /** By node or link, and then by starting node. */
    private List<List<T>> populations;

    private final List<List<T>> charges;

    public Propagator(Numbers<T> in, Network network, BigFraction beta, BigFraction period, int stages) {
        this.in = in;
        this.network = network;
        this.period = period;
        boltzmann = new Boltzmann<>(in, network, beta);
        points = Legendre.radau(in, stages);
        tableau = tableau(in, points);
        charges = Dense.zeros(in, network.linkCount(), network.nodeCount());
        populations = Dense.zeros(in, network.nodeCount(), network.nodeCount());
        for (int node = 0; node < network.nodeCount(); node++) {
            populations.get(node).set(node, in.of(1));
        }
    }

    /** Entry (i, j) is the integral up to point i of the Lagrange polynomial of point j. */
    private static <T> List<List<T>> tableau(Numbers<T> in, List<T> points) {
        Legendre<T> gauss = Legendre.gauss(in, points.size());
        List<List<T>> tableau = Dense.zeros(in, points.size(), points.size());
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < points.size(); j++) {
                for (int g = 0; g < points.size(); g++) {
                    T at = in.multiply(points.get(i), gauss.points().get(g));
                    T term = in.multiply(points.get(i), gauss.weights().get(g));
                    for (int other = 0; other < points.size(); other++) {
                        term = other == j
                                ? term
                                : in.multiply(
                                        term,
                                        in.divide(
                                                in.subtract(at, points.get(other)),
                                                in.subtract(points.get(j), points.get(other))));
                    }
                    tableau.get(i).set(j, in.add(tableau.get(i).get(j), term));
                }
            }
        }
        return tableau;
    }

    public List<List<T>> populations() {
        return populations;
    }

    public List<List<T>> charges() {
        return charges;
    }

    public void step(Stretch panel) {
        int nodes = network.nodeCount();
        int stages = points.size();
        List<List<T>> rates = rates(panel);
        List<List<T>> system = Dense.zeros(in, stages * nodes, stages * nodes);
        for (int i = 0; i < stages; i++) {
            for (int node = 0; node < nodes; node++) {
                system.get(i * nodes + node).set(i * nodes + node, in.of(1));
                system.get(i * nodes + node).addAll(populations.get(node));
            }
            for (int j = 0; j < stages; j++) {
                for (int hop = 0; hop < 2 * network.linkCount(); hop++) {
                    T rate = in.multiply(tableau.get(i).get(j), rates.get(j).get(hop));
                    int column = j * nodes + origin(hop);
                    List<T> loses = system.get(i * nodes + origin(hop));
                    loses.set(column, in.add(loses.get(column), rate));
                    List<T> gains = system.get(i * nodes + origin(hop ^ 1));
                    gains.set(column, in.subtract(gains.get(column), rate));
                }
            }
        }
        List<List<T>> solution = Dense.solve(in, system);
        for (int j = 0; j < stages; j++) {
            for (int hop = 0; hop < 2 * network.linkCount(); hop++) {
                T rate =
                        in.multiply(tableau.get(stages - 1).get(j), rates.get(j).get(hop));
                Dense.addMultiple(
                        in,
                        charges.get(hop / 2),
                        hop % 2 == 0 ? rate : in.negate(rate),
                        solution.get(j * nodes + origin(hop)),
                        0);
            }
        }
        populations = solution.subList((stages - 1) * nodes, stages * nodes);
    }

    /** Hop 2k is along link k, and hop 2k+1 is against it. */
    private int origin(int hop) {
        return hop % 2 == 0 ? network.from(hop / 2) : network.to(hop / 2);
    }

    /** Returns the rate of each hop at each point, times the panel's length in real time. */
    private List<List<T>> rates(Stretch panel) {
        Function<T, List<T>> energies = Stretch.compile(panel.energies(), piece -> piece.value(in));
        Function<T, List<T>> barriers = Stretch.compile(panel.barriers(), piece -> piece.value(in));
        BigFraction width = panel.end().subtract(panel.start());
        T duration = in.number(width.multiply(period));
        List<List<T>> rates = new ArrayList<>();
        for (T point : points) {
            T time = in.add(in.number(panel.start()), in.multiply(point, in.number(width)));
            List<T> conductances = boltzmann.conductances(barriers.apply(time));
            List<T> occupancies = boltzmann.occupancies(energies.apply(time));
            List<T> byHop = new ArrayList<>();
            for (int hop = 0; hop < 2 * network.linkCount(); hop++) {
                byHop.add(
                        origin(hop) == origin(hop ^ 1)
                                ? in.zero()
                                : in.divide(
                                        in.multiply(duration, conductances.get(hop / 2)),
                                        occupancies.get(origin(hop))));
            }
            rates.add(byHop);
        }
        return rates;
    }
}
