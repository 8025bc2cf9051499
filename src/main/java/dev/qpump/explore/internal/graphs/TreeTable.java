package dev.qpump.explore.internal.graphs;

import dev.qpump.LimitException;
import dev.qpump.network.Forest;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The fast path of a search: all spanning trees of one small graph, listed once and shared by all its groupings. The
 * trees' counts of links by group are the integer points of the base polytope, so its vertices and edges are found by
 * looking up neighbours (proofs/walls.md). Within the limits here no sum reaches 2^50.
 */
public final class TreeTable {
    public static final int MAX_TREES = 500_000;

    private final int nodes;
    private final int links;
    private final List<int[]> trees = new ArrayList<>();

    /** For each tree, the sign of each link on the path from node 0 to each node, at {@code link * nodes + node}. */
    private final List<byte[]> paths = new ArrayList<>();

    /** The trees that have the same number of links in each group. */
    public static final class Point {
        private final int[] counts;
        private final List<byte[]> paths = new ArrayList<>();
        private int[] sums = new int[0];

        private Point(int[] counts) {
            this.counts = counts;
        }

        public int treeCount() {
            return paths.size();
        }

        /** Returns the sum of the trees' paths. */
        int[] sums() {
            if (sums.length == 0) {
                sums = new int[paths.get(0).length];
                for (byte[] path : paths) {
                    for (int k = 0; k < sums.length; k++) {
                        sums[k] += path[k];
                    }
                }
            }
            return sums;
        }
    }

    /** A point that is a vertex for a grouping, with the set of groups that must be below each group. */
    public static final class Vertex {
        private final Point point;
        private final int[] grouping;
        private final int[] below;

        private Vertex(Point point, int[] grouping, int[] below) {
            this.point = point;
            this.grouping = grouping;
            this.below = below;
        }
    }

    /** An edge of the polytope: group {@code first} is below {@code second} at one end, and above it at the other. */
    public record Edge(Vertex from, int first, int second, Point secondLower) {
        public Point firstLower() {
            return from.point;
        }

        public int[] grouping() {
            return from.grouping;
        }

        public long denominator() {
            return (long) from.point.treeCount() * secondLower.treeCount();
        }

        /** Gives the change of the flow from node 0 to each node on one link, over {@link #denominator()}. */
        public boolean changes(int link, long[] byNode) {
            int[] before = from.point.sums();
            int[] after = secondLower.sums();
            long any = 0;
            for (int node = 0, k = link * byNode.length; node < byNode.length; node++, k++) {
                byNode[node] = (long) before[k] * secondLower.treeCount() - (long) after[k] * from.point.treeCount();
                any |= byNode[node];
            }
            return any != 0;
        }

        public int size(int group) {
            int size = 0;
            for (int label : from.grouping) {
                size += label == group ? 1 : 0;
            }
            return size;
        }

        /** Returns an order of the groups in which the first is directly below the second. */
        public List<Integer> order() {
            int[] below = from.below;
            Comparator<Integer> stage = Comparator.comparingInt(
                    group -> group == first ? 1 : group == second ? 2 : (below[second] & (1 << group)) != 0 ? 0 : 3);
            return IntStream.range(0, below.length)
                    .boxed()
                    .sorted(stage.thenComparingInt(group -> Integer.bitCount(below[group])))
                    .toList();
        }
    }

    public TreeTable(Multigraph graph) {
        nodes = graph.nodes();
        links = graph.links();
        Network network = graph.network(-1);
        for (SpanningTree tree : MinimalTrees.all(network)) {
            if (trees.size() == MAX_TREES) {
                throw new LimitException(
                        "a graph in the search has more spanning trees than the limit of " + MAX_TREES);
            }
            trees.add(tree.links());
            paths.add(paths(network, Forest.of(network, tree.links())));
        }
    }

    /** The path from node 0 to a node is the way up from 0 to the root, less the way up from that node. */
    private byte[] paths(Network network, Forest tree) {
        byte[] signs = new byte[links * nodes];
        for (int node = 1; node < nodes; node++) {
            for (int end : new int[] {0, node}) {
                for (int at = end; tree.parent(at) >= 0; at = tree.parent(at)) {
                    int link = tree.linkTowardRoot(at);
                    signs[link * nodes + node] += (byte) ((network.from(link) == at) == (end == 0) ? 1 : -1);
                }
            }
        }
        return signs;
    }

    /** Gives each edge once. The grouping numbers each link's group in order of first members. */
    public void forEachEdge(int[] grouping, Consumer<Edge> action) {
        int groups = Arrays.stream(grouping).max().orElse(0) + 1;
        int[] sizes = new int[groups];
        for (int group : grouping) {
            sizes[group]++;
        }
        int[] strides = new int[groups];
        Arrays.setAll(strides, group -> group == 0 ? 1 : strides[group - 1] * (sizes[group - 1] + 1));
        Map<Integer, Point> points = points(grouping, strides);
        for (Map.Entry<Integer, Point> vertex : points.entrySet()) {
            int[] below = precedence(vertex.getKey(), vertex.getValue().counts, sizes, strides, points);
            for (int second = 0; second < below.length; second++) {
                int covered = below[second];
                for (int rest = covered; rest != 0; rest &= rest - 1) {
                    covered &= ~below[Integer.numberOfTrailingZeros(rest)];
                }
                for (int rest = covered & ((1 << second) - 1); rest != 0; rest &= rest - 1) {
                    int first = Integer.numberOfTrailingZeros(rest);
                    Point end = vertex.getValue();
                    for (int key = vertex.getKey();
                            canTrade(end.counts, first, second, sizes)
                                    && points.containsKey(key + strides[second] - strides[first]); ) {
                        key += strides[second] - strides[first];
                        end = points.getOrDefault(key, end);
                    }
                    action.accept(new Edge(new Vertex(vertex.getValue(), grouping, below), first, second, end));
                }
            }
        }
    }

    private Map<Integer, Point> points(int[] grouping, int[] strides) {
        Map<Integer, Point> points = new LinkedHashMap<>();
        for (int tree = 0; tree < trees.size(); tree++) {
            int key = 0;
            for (int link : trees.get(tree)) {
                key += strides[grouping[link]];
            }
            Point point = points.get(key);
            if (point == null) {
                point = new Point(new int[strides.length]);
                for (int link : trees.get(tree)) {
                    point.counts[grouping[link]]++;
                }
                points.put(key, point);
            }
            point.paths.add(paths.get(tree));
        }
        return points;
    }

    private static boolean canTrade(int[] counts, int lower, int higher, int[] sizes) {
        return lower != higher && counts[lower] > 0 && counts[higher] < sizes[higher];
    }

    /**
     * A group must be below another if a tree can trade a link of it for one of the other. Returns the set below each
     * group, or nothing for a point that can trade both ways and so is no vertex.
     */
    private static int[] precedence(int key, int[] counts, int[] sizes, int[] strides, Map<Integer, Point> points) {
        int[] below = new int[counts.length];
        for (int higher = 0; higher < below.length; higher++) {
            for (int lower = 0; lower < below.length; lower++) {
                if (canTrade(counts, lower, higher, sizes)
                        && points.containsKey(key + strides[higher] - strides[lower])) {
                    if ((below[lower] & (1 << higher)) != 0) {
                        return new int[0];
                    }
                    below[higher] |= 1 << lower;
                }
            }
        }
        return below;
    }
}
