package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.Automorphisms;
import dev.qpump.explore.internal.graphs.GroupingOrbits;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What all tasks on one graph share: its trees, which groupings are alike, and their numbers of walls. Thread-safe. */
public final class PreparedGraph {
    /** What a count gives for a grouping on which a claim fails. */
    static final long REFUTED = -1;

    /** Each takes about 150 bytes. */
    private static final int MOST_COUNTS = 1_000_000;

    private final TreeTable trees;
    private final @Nullable LikeGroupings symmetries;
    private final Map<IntBuffer, Long> wallCounts = new ConcurrentHashMap<>();

    private record LikeGroupings(List<GroupingOrbits> onBlocks, GroupingOrbits onCycles, GroupingOrbits onAllLinks) {
        static LikeGroupings of(TreeTable trees) {
            Multigraph graph = trees.graph();
            List<int[]> automorphisms = Automorphisms.of(graph);
            IntFunction<GroupingOrbits> on = linkSet -> new GroupingOrbits(graph, automorphisms, linkSet);
            int[] blocks = trees.blocks();
            return new LikeGroupings(
                    Arrays.stream(blocks).mapToObj(on).toList(),
                    on.apply(Arrays.stream(blocks).sum()),
                    on.apply((1 << graph.links()) - 1));
        }
    }

    /** Symmetries can be used only in a search of all groupings of a canonical graph. */
    PreparedGraph(Multigraph graph, boolean usesSymmetries) {
        trees = new TreeTable(graph);
        symmetries = usesSymmetries ? LikeGroupings.of(trees) : null;
    }

    TreeTable trees() {
        return trees;
    }

    /** Returns false only if each value of this grouping is carried in an earlier one (proofs/search.md). */
    boolean mayCarryNewValues(int[] grouping) {
        if (symmetries == null) {
            return true;
        }
        for (GroupingOrbits block : symmetries.onBlocks) {
            if (block.isFirst(grouping)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of walls of a like grouping on which the claim held, or else has this one counted. */
    long walls(int[] grouping, boolean bridgesMatter, LongSupplier count) {
        if (symmetries == null) {
            return count.getAsLong();
        }
        GroupingOrbits orbits = bridgesMatter ? symmetries.onAllLinks : symmetries.onCycles;
        IntBuffer signature = IntBuffer.wrap(orbits.signature(grouping));
        Long known = wallCounts.get(signature);
        if (known != null) {
            return known;
        }
        long walls = count.getAsLong();
        if (walls != REFUTED && wallCounts.size() < MOST_COUNTS) {
            wallCounts.put(signature, walls);
        }
        return walls;
    }
}
