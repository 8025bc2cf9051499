package dev.qpump.thermal.internal.periodic;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.SmallMatrix;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import dev.qpump.thermal.internal.physics.Boltzmann;
import dev.qpump.thermal.internal.physics.BoltzmannWeights;
import dev.qpump.thermal.internal.physics.StarMesh;
import dev.qpump.thermal.internal.physics.Stars;
import dev.qpump.thermal.internal.quadrature.GainRule;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Carries populations across panels, and counts the work. Not thread-safe. */
final class MasterEquation<T> {
    /** The steps that are kept for their next use hold at most this many entries of matrices. */
    private static final double KEPT_ENTRIES = 4e6;

    /** What making one small matrix costs beside its arithmetic, in the unit of {@link Numbers#cost()}. */
    private static final double MATRIX_OVERHEAD = 2;

    /**
     * What happens to one population on a panel.
     *
     * @param end the population of each node at its end
     * @param charges what has crossed each link
     */
    record PanelOutcome<T>(List<T> end, List<T> charges) {}

    private record Prepared<T>(RadauStep<T> step, List<List<T>> conductances) {}

    private final Numbers<T> in;
    private final Network network;
    private final Boltzmann<T> boltzmann;
    private final StarMesh mesh;
    private final Stars stars;
    private final BigFraction period;
    private final GainRule<T> rule;
    private final int stages;
    private final int digits;

    /** The gains at the rule's points from a unit of population at each of them. */
    private final SmallMatrix<T> storage;

    /** Minus the gains at those points from a unit at the start. */
    private final SmallMatrix<T> supply;

    private final SmallMatrix<T> zero;
    private final Map<List<BigFraction>, Prepared<T>> kept = new HashMap<>();
    private final double mostKept;
    private double work;

    MasterEquation(
            Numbers<T> in, BoltzmannWeights weights, BigFraction beta, BigFraction period, int stages, int digits) {
        this.digits = digits;
        this.in = in;
        this.period = period;
        this.stages = stages;
        network = weights.network();
        boltzmann = new Boltzmann<>(in, weights, beta);
        mesh = new StarMesh(network);
        stars = mesh.stars();
        rule = GainRule.radau(in, stages);
        List<List<T>> shares = rule.shares().subList(1, stages + 1);
        storage = in.matrix(
                stages, shares.stream().flatMap(row -> row.stream().skip(1)).toList());
        supply = in.matrix(1, shares.stream().map(row -> in.negate(row.get(0))).toList());
        zero = SmallMatrix.diagonal(in, Collections.nCopies(stages, in.zero()));
        double blocks = 2.0 * stars.rayCount() + stars.count() + network.linkCount();
        // An entry that is an object takes the room of many doubles, roughly in proportion to its cost.
        double entrySize = Math.max(1, 10 * storage.stepCost());
        mostKept = KEPT_ENTRIES / (blocks * stages * stages * entrySize);
    }

    /** Refuses at once a solution on so many panels, if even the least that it can cost is past the limit. */
    void expect(int panels, ProtocolStretch typical) {
        requireRoomFor(panels * (workToPrepare(typical) + 2 * workToCarry(1)));
    }

    void spend(double more) {
        requireRoomFor(more);
        work += more;
    }

    private void requireRoomFor(double more) {
        if (work + more > Quadrature.MAX_WORK) {
            throw Accuracy.outOfReach(
                    digits, "the master equation needs too many steps; try fewer digits, a lower beta or no period");
        }
    }

    private double workToPrepare(ProtocolStretch panel) {
        double products = 2.0 * (stars.joinCount() + stars.rayCount() + stars.count());
        double rates = (double) stages * (boltzmann.operations(panel) + 2.0 * stages * network.linkCount());
        return products * workOfProduct(stages) + in.cost() * rates;
    }

    /** Returns the work of carrying so many populations across a panel together. */
    private double workToCarry(int columns) {
        return 2.0 * (stars.rayCount() + stars.count()) * workOfProduct(columns);
    }

    private double workOfProduct(int columns) {
        return MATRIX_OVERHEAD + storage.stepCost() * stages * (stages + 1) * columns;
    }

    private Prepared<T> prepare(ProtocolStretch panel) {
        List<BigFraction> ends = List.of(panel.start(), panel.end());
        Prepared<T> prepared = kept.get(ends);
        if (prepared == null) {
            prepared = build(panel);
            if (kept.size() >= mostKept) {
                kept.clear();
            }
            kept.put(ends, prepared);
        }
        return prepared;
    }

    private Prepared<T> build(ProtocolStretch panel) {
        spend(workToPrepare(panel));
        List<T> times = rule.times(in, in.number(panel.start()), in.number(panel.end()));
        T duration = in.number(panel.width().multiply(period));
        List<List<T>> conductances = new ArrayList<>();
        List<List<T>> pressures = new ArrayList<>();
        for (int point = 1; point <= stages; point++) {
            // A node's rate along a link, times the real time that the point stands for, is pressure times conductance.
            T weight = in.multiply(duration, rule.weights().get(point));
            List<T> pressure = new ArrayList<>(boltzmann.occupancies(panel, times.get(point)));
            pressure.replaceAll(occupancy -> in.divide(weight, occupancy));
            pressures.add(pressure);
            conductances.add(boltzmann.conductances(panel, times.get(point)));
        }
        RadauStep<T> step = new RadauStep<>(stars, storage, zero);
        for (int link = 0; link < network.linkCount(); link++) {
            if (network.from(link) != network.to(link)) {
                step.connect(
                        link,
                        rates(conductances, link, pressures, network.from(link)),
                        rates(conductances, link, pressures, network.to(link)));
            }
        }
        step.eliminate();
        return new Prepared<>(step, conductances);
    }

    private SmallMatrix<T> rates(List<List<T>> conductances, int link, List<List<T>> pressures, int node) {
        List<T> rates = new ArrayList<>(stages);
        for (int stage = 0; stage < stages; stage++) {
            rates.add(in.multiply(
                    conductances.get(stage).get(link), pressures.get(stage).get(node)));
        }
        return SmallMatrix.diagonal(in, rates);
    }

    /** Takes each node's populations at the start as a row, and returns those at the rule's points. */
    private List<SmallMatrix<T>> solve(RadauStep<T> step, List<SmallMatrix<T>> starts) {
        List<SmallMatrix<T>> byStar = new ArrayList<>(starts);
        for (int node = 0; node < starts.size(); node++) {
            byStar.set(stars.ofNode(node), supply.times(starts.get(node)));
        }
        step.solve(byStar);
        List<SmallMatrix<T>> byNode = new ArrayList<>(starts.size());
        for (int node = 0; node < starts.size(); node++) {
            byNode.add(byStar.get(stars.ofNode(node)));
        }
        return byNode;
    }

    /** Carries several populations to a panel's end, in place. Each node has a row with a column for each. */
    void carry(ProtocolStretch panel, List<SmallMatrix<T>> populations, int columns) {
        spend(workToCarry(columns));
        List<SmallMatrix<T>> solution = solve(prepare(panel).step, populations);
        for (int node = 0; node < solution.size(); node++) {
            populations.set(node, solution.get(node).lastRow());
        }
    }

    /**
     * Carries one population across a panel. The charges are the Kirchhoff flows of its gains, which equal the
     * differences of the hops each way, but need only absolute accuracy.
     */
    PanelOutcome<T> pass(ProtocolStretch panel, List<T> start) {
        Prepared<T> prepared = prepare(panel);
        List<SmallMatrix<T>> solution = solve(
                prepared.step,
                start.stream().map(each -> in.matrix(1, List.of(each))).toList());
        List<List<T>> values = new ArrayList<>(List.of(start));
        for (int stage = 0; stage < stages; stage++) {
            List<T> atPoint = new ArrayList<>(start.size());
            for (SmallMatrix<T> ofNode : solution) {
                atPoint.add(ofNode.get(stage, 0));
            }
            values.add(atPoint);
        }
        List<T> charges = in.zeros(network.linkCount());
        for (int stage = 0; stage < stages; stage++) {
            in.addTo(charges, mesh.flow(in, prepared.conductances.get(stage), rule.gains(in, stage + 1, values)));
        }
        double operations = mesh.operations(in, prepared.conductances.get(0)) + 2.0 * stages * start.size();
        spend(workToCarry(1) + stages * in.cost() * operations);
        return new PanelOutcome<>(values.get(stages), charges);
    }
}
