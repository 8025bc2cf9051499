package dev.qpump.thermal.internal.physics;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Kirchhoff flows for conductances of any spread. Each node in turn is replaced by links between its neighbours, which
 * only adds, multiplies and divides conductances. On the way back each flow is shared out in proportion, so no
 * potential is ever formed, and every error is small against the demand.
 */
public final class StarMesh {
    public static final int MAX_MESH_LINKS = 2_000_000;

    /** A node with its neighbours in ascending order, the pairs that join it to them, and those that join them. */
    private record Star(int node, List<Integer> neighbours, List<Integer> rays, List<Integer> mesh) {}

    private final Network network;
    private final List<Star> stars = new ArrayList<>();

    /** The pair of nodes that each link joins, or -1. A pair's flow runs from its lesser node to its greater. */
    private final int[] pairOfLink;

    private int pairCount;
    private int meshLinks;

    public StarMesh(Network network) {
        this.network = network;
        List<Map<Integer, Integer>> pairs = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            pairs.add(new TreeMap<>());
        }
        pairOfLink = new int[network.linkCount()];
        for (int link = 0; link < pairOfLink.length; link++) {
            pairOfLink[link] =
                    network.from(link) == network.to(link) ? -1 : pair(pairs, network.from(link), network.to(link));
        }
        TreeSet<Integer> left = new TreeSet<>(
                Comparator.<Integer>comparingInt(node -> pairs.get(node).size()).thenComparingInt(node -> node));
        for (int node = 0; node < network.nodeCount(); node++) {
            left.add(node);
        }
        while (left.size() > 1) {
            int node = left.first();
            Star star = new Star(
                    node,
                    List.copyOf(pairs.get(node).keySet()),
                    List.copyOf(pairs.get(node).values()),
                    new ArrayList<>());
            left.remove(node);
            star.neighbours.forEach(left::remove);
            for (int i = 0; i < star.neighbours.size(); i++) {
                pairs.get(star.neighbours.get(i)).remove(node);
                for (int j = 0; j < i; j++) {
                    star.mesh.add(pair(pairs, star.neighbours.get(j), star.neighbours.get(i)));
                }
            }
            left.addAll(star.neighbours);
            stars.add(star);
            meshLinks += star.mesh.size();
            if (meshLinks > MAX_MESH_LINKS) {
                throw new LimitException("the network is past the limit of the numerical methods: " + MAX_MESH_LINKS
                        + " links in its elimination");
            }
        }
    }

    private int pair(List<Map<Integer, Integer>> pairs, int a, int b) {
        int pair = pairs.get(a).computeIfAbsent(b, other -> pairCount++);
        pairs.get(b).put(a, pair);
        return pair;
    }

    /** Returns roughly the operations in one flow. */
    public double operations() {
        return 8.0 * (meshLinks + pairCount + pairOfLink.length);
    }

    /** Returns the flow on each link that gives each node its net inflow. */
    public <T> List<T> flow(Numbers<T> in, List<T> conductances, List<T> inflows) {
        List<T> joint = new ArrayList<>(Collections.nCopies(pairCount, in.zero()));
        for (int link = 0; link < pairOfLink.length; link++) {
            if (pairOfLink[link] >= 0) {
                joint.set(pairOfLink[link], in.add(joint.get(pairOfLink[link]), conductances.get(link)));
            }
        }
        List<T> needs = new ArrayList<>(inflows);
        List<T> flows = new ArrayList<>(Collections.nCopies(pairCount, in.zero()));
        List<T> added = new ArrayList<>(meshLinks);
        for (Star star : stars) {
            T total = in.sum(star.rays.stream().map(joint::get).toList());
            for (int i = 0, k = 0; i < star.rays.size(); i++) {
                T share = in.divide(joint.get(star.rays.get(i)), total);
                T supplied = in.multiply(share, needs.get(star.node));
                needs.set(star.neighbours.get(i), in.add(needs.get(star.neighbours.get(i)), supplied));
                carry(in, flows, star, i, supplied);
                for (int j = 0; j < i; j++, k++) {
                    added.add(in.multiply(share, joint.get(star.rays.get(j))));
                    joint.set(star.mesh.get(k), in.add(joint.get(star.mesh.get(k)), added.get(added.size() - 1)));
                }
            }
        }
        shareOut(in, joint, added, flows);
        List<T> result = new ArrayList<>();
        for (int link = 0; link < pairOfLink.length; link++) {
            int pair = pairOfLink[link];
            T flow = pair < 0
                    ? in.zero()
                    : in.multiply(flows.get(pair), in.divide(conductances.get(link), joint.get(pair)));
            result.add(network.from(link) < network.to(link) ? flow : in.negate(flow));
        }
        return result;
    }

    /**
     * A pair's flow is final once all later stars are undone. Each mesh link takes its part of the pair's conductance.
     */
    private <T> void shareOut(Numbers<T> in, List<T> joint, List<T> added, List<T> flows) {
        int end = added.size();
        for (int s = stars.size() - 1; s >= 0; s--) {
            Star star = stars.get(s);
            end -= star.mesh.size();
            for (int i = 0, k = 0; i < star.rays.size(); i++) {
                for (int j = 0; j < i; j++, k++) {
                    T through = in.multiply(
                            flows.get(star.mesh.get(k)), in.divide(added.get(end + k), joint.get(star.mesh.get(k))));
                    carry(in, flows, star, j, through);
                    carry(in, flows, star, i, in.negate(through));
                }
            }
        }
    }

    /** Adds a flow from a neighbour into the star's node. */
    private static <T> void carry(Numbers<T> in, List<T> flows, Star star, int neighbour, T amount) {
        int ray = star.rays.get(neighbour);
        flows.set(
                ray,
                star.neighbours.get(neighbour) < star.node
                        ? in.add(flows.get(ray), amount)
                        : in.subtract(flows.get(ray), amount));
    }
}
