package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.EliminationRow;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A network with conductances, in which each node in turn has been replaced by links between its neighbours. That only
 * adds, multiplies and divides conductances. A flow runs towards the higher potential.
 */
final class EliminatedNetwork<T> {
    /** The inner loops for each join: one in the elimination, and two on the way back. */
    static final int LOOPS_FOR_DROPS = 3;

    /** The first solution and its corrections. Any that work at all gain nearly all the digits each time. */
    private static final int ROUNDS = 4;

    private final Numbers<T> in;
    private final Network network;
    private final Stars stars;
    private final List<T> conductances;
    private final T least;

    /** By star: its conductance to all later stars, and each ray's share of that. */
    private final List<T> totals = new ArrayList<>();

    private final List<EliminationRow<T>> shares;

    EliminatedNetwork(Numbers<T> in, Network network, Stars stars, List<T> given) {
        this.in = in;
        this.network = network;
        this.stars = stars;
        conductances = relative(in, given);
        least = least(in, conductances);
        shares = emptyRows();
        for (int link = 0; link < conductances.size(); link++) {
            int ray = stars.rayOf(link);
            if (ray >= 0) {
                EliminationRow<T> row = shares.get(stars.earlierStar(link));
                row.set(ray, in.add(row.get(ray), conductances.get(link)));
            }
        }
        for (int star = 0; star < stars.count() - 1; star++) {
            eliminate(star);
        }
    }

    static <T> List<T> relative(Numbers<T> in, List<T> conductances) {
        return conductances.isEmpty() ? conductances : in.normalised(conductances);
    }

    static <T> T least(Numbers<T> in, List<T> conductances) {
        return conductances.isEmpty() ? in.of(1) : Collections.min(conductances, in::compare);
    }

    private List<EliminationRow<T>> emptyRows() {
        List<EliminationRow<T>> rows = new ArrayList<>(stars.count());
        for (int star = 0; star < stars.count(); star++) {
            rows.add(in.row(stars.neighbours(star).length, least));
        }
        return rows;
    }

    /** Turns a star's conductances into shares. Two neighbours gain the one's conductance times the other's share. */
    private void eliminate(int star) {
        int[] neighbours = stars.neighbours(star);
        EliminationRow<T> row = shares.get(star);
        T total = row.normalise();
        totals.add(total);
        for (int ray = 1; ray < neighbours.length; ray++) {
            shares.get(neighbours[ray]).scatter(in.multiply(total, row.get(ray)), row, ray, stars.places(star, ray));
        }
    }

    /** Passes each star's need on to its neighbours, and returns the drop along its rays that serves that need. */
    private List<T> ownDrops(List<T> inflows) {
        EliminationRow<T> needs = in.row(stars.count(), least);
        for (int node = 0; node < stars.count(); node++) {
            needs.set(stars.ofNode(node), inflows.get(node));
        }
        List<T> drops = new ArrayList<>(totals.size());
        for (int star = 0; star < totals.size(); star++) {
            int[] neighbours = stars.neighbours(star);
            needs.scatter(needs.get(star), shares.get(star), neighbours.length, neighbours);
            drops.add(in.divide(needs.get(star), totals.get(star)));
        }
        return drops;
    }

    /**
     * Returns the flow without forming any potential, so for any spread. The drop from a neighbour to a star is the
     * star's own drop, plus the mean by shares of the drops from that neighbour to the others, which are known.
     */
    List<T> flowByDrops(List<T> inflows) {
        List<T> own = ownDrops(inflows);
        List<EliminationRow<T>> drops = emptyRows();
        for (int star = own.size() - 1; star >= 0; star--) {
            int[] neighbours = stars.neighbours(star);
            EliminationRow<T> row = drops.get(star);
            for (int ray = 0; ray < neighbours.length; ray++) {
                EliminationRow<T> known = drops.get(neighbours[ray]);
                int[] places = stars.places(star, ray);
                row.gather(shares.get(star).get(ray), known, ray, places);
                row.set(ray, in.subtract(own.get(star), shares.get(star).dot(known, ray, places)));
            }
        }
        List<T> flows = new ArrayList<>(conductances.size());
        for (int link = 0; link < conductances.size(); link++) {
            int ray = stars.rayOf(link);
            T inwards = ray < 0
                    ? in.zero()
                    : in.multiply(
                            conductances.get(link),
                            drops.get(stars.earlierStar(link)).get(ray));
            flows.add(stars.pointsInwards(link) ? inwards : in.negate(inwards));
        }
        return flows;
    }

    /**
     * Returns the flow from potentials, unless their differences lose too much. Whatever the potentials are, their flow
     * is the right one for the demand that it meets. So its error on a link is at most the sum of the unmet demands,
     * which are served in turn until only rounding is left.
     */
    Optional<List<T>> flowByPotentials(List<T> inflows) {
        List<T> flows = in.zeros(conductances.size());
        List<T> unmet = new ArrayList<>(inflows);
        double demand = size(inflows);
        for (int round = 0; round < ROUNDS; round++) {
            EliminationRow<T> potentials = potentials(unmet);
            for (int link = 0; link < flows.size(); link++) {
                int from = network.from(link);
                int to = network.to(link);
                T drop = in.subtract(potentials.get(stars.ofNode(to)), potentials.get(stars.ofNode(from)));
                T flow = in.multiply(conductances.get(link), drop);
                flows.set(link, in.add(flows.get(link), flow));
                unmet.set(to, in.subtract(unmet.get(to), flow));
                unmet.set(from, in.add(unmet.get(from), flow));
            }
            // The last node is the last star and the ground: it takes up whatever the demands lack of adding up to 0.
            unmet.set(unmet.size() - 1, in.zero());
            double left = size(unmet);
            if (left <= demand * Math.pow(10, -in.digits())) {
                return Optional.of(flows);
            }
            if (!(left <= demand)) {
                break;
            }
        }
        return Optional.empty();
    }

    private double size(List<T> values) {
        return values.stream()
                .mapToDouble(value -> Math.abs(in.approximate(value)))
                .sum();
    }

    private EliminationRow<T> potentials(List<T> inflows) {
        List<T> own = ownDrops(inflows);
        EliminationRow<T> potentials = in.row(stars.count(), least);
        for (int star = own.size() - 1; star >= 0; star--) {
            int[] neighbours = stars.neighbours(star);
            potentials.set(
                    star, in.add(own.get(star), shares.get(star).dot(potentials, neighbours.length, neighbours)));
        }
        return potentials;
    }
}
