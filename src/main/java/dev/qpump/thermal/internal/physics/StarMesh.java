package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Kirchhoff flows for conductances of any spread. Each node in turn is replaced by links between its neighbours, which
 * only adds, multiplies and divides conductances. On the way back the drop along each ray is a mean of drops that are
 * known. No potential is ever formed, so every error is small against the demand. Immutable.
 */
public final class StarMesh implements Response {
    /** Roughly the operations on single numbers for each ray and each link. */
    private static final int OPERATIONS_PER_RAY = 6;

    /** One inner loop on the way out, and two on the way back. */
    private static final int STEPS_PER_JOIN = 3;

    private final Network network;
    private final Stars stars;

    public StarMesh(Network network) {
        this.network = network;
        stars = new Stars(network);
    }

    public Stars stars() {
        return stars;
    }

    @Override
    public int length() {
        return network.linkCount();
    }

    @Override
    public <T> List<T> to(Numbers<T> in, List<T> conductances, List<T> gains) {
        return flow(in, conductances, gains);
    }

    @Override
    public <T> double operations(Numbers<T> in, List<T> conductances) {
        return operations(in.row(0, least(in, relative(in, conductances))).stepCost() / in.cost());
    }

    /** Returns roughly the most operations in one flow, whatever the conductances. */
    public double operations() {
        return operations(Row.BOXED_STEP);
    }

    private double operations(double step) {
        return STEPS_PER_JOIN * step * (double) stars.joinCount()
                + OPERATIONS_PER_RAY * (double) (stars.rayCount() + network.linkCount());
    }

    private static <T> List<T> relative(Numbers<T> in, List<T> conductances) {
        return conductances.isEmpty() ? conductances : in.normalised(conductances);
    }

    private static <T> T least(Numbers<T> in, List<T> conductances) {
        return conductances.isEmpty() ? in.of(1) : Collections.min(conductances, in::compare);
    }

    /** Returns the flow on each link that gives each node its net inflow. */
    public <T> List<T> flow(Numbers<T> in, List<T> conductances, List<T> inflows) {
        List<T> relative = relative(in, conductances);
        T least = least(in, relative);
        List<Row<T>> rays = emptyRows(in, least);
        for (int link = 0; link < relative.size(); link++) {
            int ray = stars.rayOf(link);
            if (ray >= 0) {
                Row<T> row = rays.get(stars.earlierStar(link));
                row.set(ray, in.add(row.get(ray), relative.get(link)));
            }
        }
        Row<T> needs = in.row(stars.count(), least);
        for (int node = 0; node < stars.count(); node++) {
            needs.set(stars.ofNode(node), inflows.get(node));
        }
        List<Row<T>> drops = emptyRows(in, least);
        eliminate(in, rays, needs, drops);
        substituteBack(in, rays, drops);
        List<T> flows = new ArrayList<>(relative.size());
        for (int link = 0; link < relative.size(); link++) {
            int ray = stars.rayOf(link);
            T inwards = ray < 0
                    ? in.zero()
                    : in.multiply(
                            relative.get(link),
                            drops.get(stars.earlierStar(link)).get(ray));
            flows.add(stars.pointsInwards(link) ? inwards : in.negate(inwards));
        }
        return flows;
    }

    private <T> List<Row<T>> emptyRows(Numbers<T> in, T least) {
        List<Row<T>> rows = new ArrayList<>(stars.count());
        for (int star = 0; star < stars.count(); star++) {
            rows.add(in.row(stars.neighbours(star).length, least));
        }
        return rows;
    }

    /** Turns each star's conductances into shares, and gives its rays the drop that serves its own need. */
    private <T> void eliminate(Numbers<T> in, List<Row<T>> rays, Row<T> needs, List<Row<T>> drops) {
        for (int star = 0; star < stars.count() - 1; star++) {
            int[] neighbours = stars.neighbours(star);
            Row<T> shares = rays.get(star);
            T total = shares.normalise();
            needs.scatter(needs.get(star), shares, neighbours.length, neighbours);
            T ownDrop = in.divide(needs.get(star), total);
            for (int ray = 0; ray < neighbours.length; ray++) {
                drops.get(star).set(ray, ownDrop);
                T conductance = in.multiply(total, shares.get(ray));
                rays.get(neighbours[ray]).scatter(conductance, shares, ray, stars.places(star, ray));
            }
        }
    }

    /** Adds to the drop from each neighbour the mean, by shares, of the drops from that one to the others. */
    private <T> void substituteBack(Numbers<T> in, List<Row<T>> shares, List<Row<T>> drops) {
        for (int star = stars.count() - 2; star >= 0; star--) {
            int[] neighbours = stars.neighbours(star);
            Row<T> own = drops.get(star);
            for (int ray = 1; ray < neighbours.length; ray++) {
                Row<T> known = drops.get(neighbours[ray]);
                int[] places = stars.places(star, ray);
                own.gather(shares.get(star).get(ray), known, ray, places);
                own.set(ray, in.subtract(own.get(ray), shares.get(star).dot(known, ray, places)));
            }
        }
    }
}
