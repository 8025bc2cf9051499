package dev.qpump.explore.internal.graphs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * The fast path of a search: it stands on each edge of a grouping's base polytope in turn, and allocates nothing. The
 * first group is below the second at the edge's start, and above it at its end. Sets of groups have one bit each.
 */
public final class EdgeWalk {
    private final Multigraph graph;
    private final TreeClasses classes;

    /** At the start: the links that its trees take from each group, and the groups that must be below each group. */
    private final int[] counts;

    private final int[] below;
    private final int[] startSums;
    private final int[] endSums;
    private int first;
    private int second;
    private int startTrees;
    private int endTrees;

    public EdgeWalk(TreeTable table) {
        graph = table.graph();
        classes = new TreeClasses(table);
        counts = new int[graph.links()];
        below = new int[graph.links()];
        startSums = new int[graph.links() * graph.nodes()];
        endSums = new int[startSums.length];
    }

    /** Visits each edge once, in a fixed order. The grouping numbers each link's group in order of first members. */
    public void forEachEdge(int[] grouping, Consumer<EdgeWalk> visitor) {
        classes.sortBy(grouping);
        for (int point = 0; point < classes.pointCount(); point++) {
            if (findPrecedence(point)) {
                visitEdgesFrom(point, visitor);
            }
        }
    }

    /**
     * A group must be below another if a tree can trade a link of it for one of the other. Returns false for a point
     * that can trade both ways, and so is no vertex.
     */
    private boolean findPrecedence(int point) {
        classes.countLinks(point, counts);
        int used = 0;
        for (int group = 0; group < classes.groupCount(); group++) {
            used |= counts[group] > 0 ? 1 << group : 0;
            below[group] = 0;
        }
        for (int higher = 0; higher < classes.groupCount(); higher++) {
            int candidates = counts[higher] < classes.size(higher) ? used & ~(1 << higher) : 0;
            for (int rest = candidates; rest != 0; rest &= rest - 1) {
                int lower = Integer.numberOfTrailingZeros(rest);
                if (classes.traded(point, lower, higher) != TreeClasses.NONE) {
                    if (isBelow(higher, lower)) {
                        return false;
                    }
                    below[higher] |= 1 << lower;
                }
            }
        }
        return true;
    }

    private boolean isBelow(int group, int other) {
        return (below[other] & (1 << group)) != 0;
    }

    /** An edge exchanges two groups with none between them. It is taken from the end where the earlier is lower. */
    private void visitEdgesFrom(int vertex, Consumer<EdgeWalk> visitor) {
        startTrees = classes.treeCount(vertex);
        classes.sumPaths(vertex, startSums);
        for (second = 0; second < classes.groupCount(); second++) {
            int directlyBelow = below[second];
            for (int rest = below[second]; rest != 0; rest &= rest - 1) {
                directlyBelow &= ~below[Integer.numberOfTrailingZeros(rest)];
            }
            int earlierGroups = (1 << second) - 1;
            for (int rest = directlyBelow & earlierGroups; rest != 0; rest &= rest - 1) {
                first = Integer.numberOfTrailingZeros(rest);
                int end = farEnd(vertex);
                endTrees = classes.treeCount(end);
                classes.sumPaths(end, endSums);
                visitor.accept(this);
            }
        }
    }

    /** Trades links of the first group for links of the second, for as long as there are such trees. */
    private int farEnd(int vertex) {
        int end = vertex;
        for (int trades = Math.min(counts[first], classes.size(second) - counts[second]); trades > 0; trades--) {
            int next = classes.traded(end, first, second);
            if (next == TreeClasses.NONE) {
                break;
            }
            end = next;
        }
        return end;
    }

    public Multigraph graph() {
        return graph;
    }

    public int[] grouping() {
        return classes.grouping();
    }

    public int first() {
        return first;
    }

    public int firstSize() {
        return classes.size(first);
    }

    public int secondSize() {
        return classes.size(second);
    }

    /** Returns the number of minimal trees while the first group is the lower. */
    public int startTrees() {
        return startTrees;
    }

    public int endTrees() {
        return endTrees;
    }

    public long denominator() {
        return (long) startTrees * endTrees;
    }

    /**
     * Fills in by how much the flow from node 0 to each node changes on one link, over {@link #denominator()}, and
     * returns whether it changes at all. As the place of node 0 would hold 0, it is left alone.
     */
    public boolean changes(int link, long[] byNode) {
        int nodes = graph.nodes();
        long any = 0;
        for (int node = 1, k = link * nodes + 1; node < nodes; node++, k++) {
            byNode[node] = (long) startSums[k] * endTrees - (long) endSums[k] * startTrees;
            any |= byNode[node];
        }
        return any != 0;
    }

    /** Returns an order of the groups in which the first is directly below the second. */
    public List<Integer> order() {
        List<Integer> order = new ArrayList<>(ascending(group -> group != first && isBelow(group, second)));
        order.addAll(List.of(first, second));
        order.addAll(ascending(group -> group != second && !isBelow(group, second)));
        return List.copyOf(order);
    }

    private List<Integer> ascending(IntPredicate isChosen) {
        List<Integer> groups = new ArrayList<>();
        for (int group = 0; group < classes.groupCount(); group++) {
            if (isChosen.test(group)) {
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(group -> Integer.bitCount(below[group])));
        return groups;
    }
}
