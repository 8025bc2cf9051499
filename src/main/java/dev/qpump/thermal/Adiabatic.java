package dev.qpump.thermal;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.physics.LinearResponse;
import dev.qpump.thermal.internal.physics.SlowDriving;
import dev.qpump.thermal.internal.physics.StarMesh;
import dev.qpump.thermal.internal.physics.TreeShares;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The current at a finite temperature in the limit of slow driving, equation (q-geom), for any protocol. The period is
 * cut at keyframes, kinks and jumps, and then until interval bounds show that no Boltzmann factor that counts changes
 * by more than a fixed ratio on a panel. So no peak of the integrand can hide between the points of the quadrature. It
 * uses nothing of the protocol's itinerary.
 */
public final class Adiabatic {
    /** The limit on the trees times the nodes of a node-tree distribution. */
    public static final int MAX_ENTRIES = 20_000;

    /** About a second and a half. */
    private static final double QUICK_WORK = Quadrature.MAX_WORK / 40;

    /** No integral costs less for each link, which refuses a huge network before anything is prepared. */
    private static final double LEAST_WORK_PER_LINK = 500;

    /**
     * The paper's gamma, equation (gamma-distr-adiabatic).
     *
     * @param trees all spanning trees
     * @param gains the entry of each tree and node, at {@code tree * nodeCount + node}
     */
    public record Distribution(List<SpanningTree> trees, Estimate gains) {
        /** Keeps a copy that cannot be changed. */
        public Distribution {
            trees = List.copyOf(trees);
        }
    }

    private final Model model;
    private final double maxWork;
    private volatile @Nullable StarMesh mesh;

    private Adiabatic(Model model, double maxWork) {
        this.model = model;
        this.maxWork = maxWork;
    }

    /** Prepares calculations on a model. They throw {@link LimitException} for a precision that is out of reach. */
    public static Adiabatic of(Model model) {
        return new Adiabatic(model, Quadrature.MAX_WORK);
    }

    /** Prepares calculations that are refused unless they take about a second at most. */
    public static Adiabatic quick(Model model) {
        return quick(model, 1);
    }

    /** Prepares calculations that may each take as much work as so many quick ones, up to the usual limit. */
    public static Adiabatic quick(Model model, int allowance) {
        return new Adiabatic(model, Math.min(Quadrature.MAX_WORK, allowance * QUICK_WORK));
    }

    /** Returns the current on each link, to the given decimals. */
    public Estimate current(BigFraction beta, int digits) {
        if (LEAST_WORK_PER_LINK * model.network().linkCount() > maxWork) {
            throw Accuracy.outOfReach(digits, "the network is too large");
        }
        StarMesh known = mesh;
        if (known == null) {
            known = new StarMesh(model.network());
            mesh = known;
        }
        return integrate(beta, digits, known);
    }

    /** Returns the distribution over nodes and spanning trees, to the given decimals. */
    public Distribution distribution(BigFraction beta, int digits) {
        Network network = model.network();
        List<SpanningTree> trees = new ArrayList<>();
        for (SpanningTree tree : MinimalTrees.all(network)) {
            trees.add(tree);
            if ((long) trees.size() * network.nodeCount() > MAX_ENTRIES) {
                throw new LimitException(
                        "the node-tree distribution has more entries than the limit of " + MAX_ENTRIES);
            }
        }
        return new Distribution(trees, integrate(beta, digits, new TreeShares(trees, network.nodeCount())));
    }

    private Estimate integrate(BigFraction beta, int digits, LinearResponse response) {
        return Estimate.attempt(
                beta,
                digits,
                () -> Estimate.of(new SlowDriving(model, beta, digits).integrate(response, maxWork), digits));
    }
}
