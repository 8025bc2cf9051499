package dev.qpump.thermal.internal.periodic;

import dev.qpump.thermal.internal.numbers.EliminationRow;
import dev.qpump.thermal.internal.numbers.SmallMatrix;
import dev.qpump.thermal.internal.physics.Stars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One step of the master equation by Radau IIA collocation, solved without cancellation (proofs/period.md). A node's
 * populations at the rule's points are one vector, and a rate is a diagonal matrix. The equations are then those of a
 * network in which each node also leaks into a store, and star-mesh elimination solves them: a pivot is the sum of
 * what leaves a node, and never a difference. So the precision does not depend on the spread of the rates.
 */
final class RadauStep<T> {
    private final Stars stars;

    /** By star and ray: the rate from the star to its neighbour. */
    private final List<List<SmallMatrix<T>>> outflows = new ArrayList<>();

    /** By star and ray: the rate from the neighbour; after the elimination, the population that a unit there feeds. */
    private final List<List<SmallMatrix<T>>> inflows = new ArrayList<>();

    /** By star: what turns its populations into gains of the store; after the elimination, the pivot's inverse. */
    private final List<SmallMatrix<T>> pivots;

    RadauStep(Stars stars, SmallMatrix<T> storage, SmallMatrix<T> zero) {
        this.stars = stars;
        pivots = new ArrayList<>(Collections.nCopies(stars.count(), storage));
        for (int star = 0; star < stars.count(); star++) {
            outflows.add(new ArrayList<>(Collections.nCopies(stars.neighbours(star).length, zero)));
            inflows.add(new ArrayList<>(outflows.get(star)));
        }
    }

    /** Adds the rates of a link that is no self-link, along it and against it. */
    void connect(int link, SmallMatrix<T> forward, SmallMatrix<T> backward) {
        int star = stars.earlierStar(link);
        add(inflows.get(star), stars.rayOf(link), stars.pointsInwards(link) ? forward : backward);
        add(outflows.get(star), stars.rayOf(link), stars.pointsInwards(link) ? backward : forward);
    }

    private static <T> void add(List<SmallMatrix<T>> terms, int index, SmallMatrix<T> more) {
        terms.set(index, terms.get(index).plus(more));
    }

    private static <T> void addProduct(
            List<SmallMatrix<T>> terms, int index, SmallMatrix<T> left, SmallMatrix<T> right) {
        terms.set(index, terms.get(index).plusProduct(left, right));
    }

    /** Eliminates the nodes, once all links are connected. */
    void eliminate() {
        for (int star = 0; star < stars.count(); star++) {
            List<SmallMatrix<T>> out = outflows.get(star);
            List<SmallMatrix<T>> fed = inflows.get(star);
            SmallMatrix<T> storage = pivots.get(star);
            SmallMatrix<T> leaving = storage;
            for (SmallMatrix<T> rate : out) {
                leaving = leaving.plus(rate);
            }
            pivots.set(star, leaving.inverse());
            int[] neighbours = stars.neighbours(star);
            for (int ray = 0; ray < neighbours.length; ray++) {
                fed.set(ray, pivots.get(star).times(fed.get(ray)));
                addProduct(pivots, neighbours[ray], storage, fed.get(ray));
                for (int other = 0; other < ray; other++) {
                    int place = EliminationRow.place(stars.places(star, ray), other);
                    addProduct(outflows.get(neighbours[ray]), place, out.get(other), fed.get(ray));
                    addProduct(inflows.get(neighbours[ray]), place, out.get(ray), fed.get(other));
                }
            }
        }
    }

    /** Turns each star's supply into its populations at the rule's points, in place. Each column is one solution. */
    void solve(List<SmallMatrix<T>> values) {
        for (int star = 0; star < stars.count(); star++) {
            values.set(star, pivots.get(star).times(values.get(star)));
            int[] neighbours = stars.neighbours(star);
            for (int ray = 0; ray < neighbours.length; ray++) {
                addProduct(values, neighbours[ray], outflows.get(star).get(ray), values.get(star));
            }
        }
        for (int star = stars.count() - 1; star >= 0; star--) {
            int[] neighbours = stars.neighbours(star);
            for (int ray = 0; ray < neighbours.length; ray++) {
                addProduct(values, star, inflows.get(star).get(ray), values.get(neighbours[ray]));
            }
        }
    }
}
