package dev.qpump.thermal.internal.physics;

import dev.qpump.LimitException;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of an elimination of nodes, each of which joins all its remaining neighbours to each other. Stars are
 * numbered in the order of elimination. A star's rays lead to later stars, the latest first, so that in the dense end
 * of the elimination every star's rays begin alike. Immutable.
 */
public final class Stars {
    /** The limit on the joins that the elimination makes, which is about a second for one flow. */
    static final long MAX_JOINS = 500_000_000;

    /** The limit on the rays and the stored places together, of four bytes each. */
    static final long MAX_ENTRIES = 50_000_000;

    private final Network network;
    private final int[] starOfNode;
    private final int[][] rays;
    private final int[][] @Nullable [] places;

    /** For each link, its ray in the earlier of its two stars; negative for a self-link. */
    private final int[] rayOfLink;

    private long rayCount;
    private long joinCount;
    private long entries;

    Stars(Network network) {
        this.network = network;
        int[] links = IntStream.range(0, network.linkCount())
                .filter(link -> network.from(link) != network.to(link))
                .toArray();
        starOfNode = MinimumDegree.positions(
                network.nodeCount() - 1,
                Arrays.stream(links).map(network::from).toArray(),
                Arrays.stream(links).map(network::to).toArray());
        rays = new int[network.nodeCount()][];
        places = new int[rays.length][][];
        findRays(links);
        Arrays.setAll(places, this::findPlaces);
        rayOfLink = new int[network.linkCount()];
        Arrays.setAll(rayOfLink, link -> rayTo(earlierStar(link), laterStar(link)));
    }

    /** A star has its own links, and the rays of every star whose nearest neighbour it is. */
    private void findRays(int[] links) {
        BitSet[] pending = new BitSet[rays.length];
        Arrays.setAll(pending, star -> new BitSet(0));
        int last = rays.length - 1;
        // Bits count from the last star, so that they come in the order of the rays.
        Arrays.stream(links).forEach(link -> pending[earlierStar(link)].set(last - laterStar(link)));
        for (int star = 0; star <= last; star++) {
            pending[star].clear(last - star);
            rays[star] = pending[star].stream().map(bit -> last - bit).toArray();
            long count = rays[star].length;
            if (count > 0) {
                pending[rays[star][rays[star].length - 1]].or(pending[star]);
            }
            pending[star] = new BitSet(0);
            rayCount += count;
            joinCount += count * (count - 1) / 2;
            reserve(count);
        }
    }

    private void reserve(long more) {
        entries += more;
        if (joinCount > MAX_JOINS || entries > MAX_ENTRIES) {
            throw new LimitException("the network is past the limit of the numerical methods: " + MAX_JOINS
                    + " links or " + MAX_ENTRIES + " entries in its elimination");
        }
    }

    private int[] @Nullable [] findPlaces(int star) {
        int[] ends = rays[star];
        int[] @Nullable [] found = new int[ends.length][];
        for (int ray = 1; ray < ends.length; ray++) {
            int neighbour = ends[ray];
            if (rays[neighbour][ray - 1] != ends[ray - 1]) {
                reserve(ray);
                found[ray] = new int[ray];
                Arrays.setAll(found[ray], other -> rayTo(neighbour, ends[other]));
            }
        }
        return found;
    }

    /** Returns the ray of a star that leads to another, or -1, by binary search. */
    private int rayTo(int star, int other) {
        int low = 0;
        int high = rays[star].length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rays[star][middle] > other) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return star == other ? -1 : low;
    }

    public int count() {
        return rays.length;
    }

    public int ofNode(int node) {
        return starOfNode[node];
    }

    /** Returns the stars that a star's rays lead to. */
    public int[] neighbours(int star) {
        return rays[star];
    }

    /** Returns which rays of one neighbour lead to the neighbours before it; null if they have the same numbers. */
    public int @Nullable [] places(int star, int ray) {
        return places[star][ray];
    }

    public int earlierStar(int link) {
        return Math.min(starOfNode[network.from(link)], starOfNode[network.to(link)]);
    }

    private int laterStar(int link) {
        return Math.max(starOfNode[network.from(link)], starOfNode[network.to(link)]);
    }

    public int rayOf(int link) {
        return rayOfLink[link];
    }

    /** Returns whether a link points to the earlier of its stars. */
    public boolean pointsInwards(int link) {
        return starOfNode[network.to(link)] == earlierStar(link);
    }

    public long rayCount() {
        return rayCount;
    }

    public long joinCount() {
        return joinCount;
    }
}
