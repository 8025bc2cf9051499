package dev.qpump.pump.internal.stages;

import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The choices among minimal trees that a flow between some nodes can feel. Two links are <em>rivals</em> if one can
 * replace the other in a minimal tree, and a <em>rivalry</em> is a connected set of rivals. A minimal tree makes an
 * independent choice in each rivalry, so only the ratios of the conductances within one matter.
 *
 * @param reached the links of each rivalry that a path between the nodes can touch, from the highest level down
 * @param settled the other links of one minimal tree, which can be contracted without changing the flow on the first
 */
record RivalLinks(List<int[]> reached, BitSet settled) {
    static RivalLinks of(BarrierOrder order, int[] nodes) {
        Network network = order.network();
        IntList treeLinks = new IntList();
        IntList spares = new IntList();
        int[] levelOf = new int[network.linkCount()];
        growTree(order, treeLinks, spares, levelOf);
        RootedTree tree = new RootedTree(network, treeLinks.toArray());

        DisjointSets rivals = new DisjointSets(network.linkCount());
        for (int spare : spares.toArray()) {
            tree.alongCycleOf(spare, link -> {
                if (levelOf[link] == levelOf[spare]) {
                    rivals.union(link, spare);
                }
            });
        }
        Map<Integer, IntList> rivalries = new LinkedHashMap<>();
        for (int k = spares.size() - 1; k >= 0; k--) {
            rivalries
                    .computeIfAbsent(rivals.find(spares.get(k)), root -> new IntList())
                    .add(spares.get(k));
        }
        for (int link : treeLinks.toArray()) {
            IntList rivalry = rivalries.get(rivals.find(link));
            if (rivalry != null) {
                rivalry.add(link);
            }
        }

        // A path that touches a rivalry may take any of its detours, and so touch rivalries further down.
        BitSet touched = tree.linksBetween(nodes);
        BitSet settled = new BitSet();
        Arrays.stream(treeLinks.toArray()).forEach(settled::set);
        List<int[]> reached = new ArrayList<>();
        for (IntList rivalry : rivalries.values()) {
            int[] links = rivalry.toArray();
            if (Arrays.stream(links).anyMatch(touched::get)) {
                reached.add(links);
                for (int link : links) {
                    settled.clear(link);
                    tree.alongCycleOf(link, touched::set);
                }
            }
        }
        return new RivalLinks(reached, settled);
    }

    /** Kruskal's algorithm. A <em>spare</em> is a link that it passes over, but that is in another minimal tree. */
    private static void growTree(BarrierOrder order, IntList tree, IntList spares, int[] levelOf) {
        Network network = order.network();
        DisjointSets joined = new DisjointSets(network.nodeCount());
        Arrays.fill(levelOf, -1);
        for (int link : order.backbone().links()) {
            joined.union(network.from(link), network.to(link));
            tree.add(link);
        }
        LinkLevels levels = order.contenders();
        IntList useful = new IntList();
        for (int level = 0; level < levels.levelCount(); level++) {
            useful.clear();
            for (int position = levels.start(level); position < levels.start(level + 1); position++) {
                int link = levels.link(position);
                if (joined.find(network.from(link)) != joined.find(network.to(link))) {
                    useful.add(link);
                }
            }
            for (int k = 0; k < useful.size(); k++) {
                int link = useful.get(k);
                levelOf[link] = level;
                (joined.union(network.from(link), network.to(link)) ? tree : spares).add(link);
            }
        }
    }
}
