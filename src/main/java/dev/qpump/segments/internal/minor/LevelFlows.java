package dev.qpump.segments.internal.minor;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Kirchhoff flows between energy groups on a minor, under one order of its barriers. Not thread-safe. */
public final class LevelFlows {
    private final BarrierLevels levels;
    private final NetworkMinor minor;
    private final FlowMemo memo;

    /** The minimal tree where there is only one, which needs no solver. */
    private final @Nullable RootedForest onlyTree;

    /** The positions of the links that are in some minimal tree. */
    private final IntList usable = new IntList();

    private @Nullable MinimalTrees trees;

    /** Finds the minimal trees by Kruskal's rule. */
    public LevelFlows(BarrierLevels levels, FlowMemo memo) {
        this.memo = memo;
        this.levels = levels;
        minor = levels.minor();
        DisjointSets parts = new DisjointSets(minor.nodeCount());
        for (int level = 0; level < levels.count(); level++) {
            int first = usable.size();
            for (int place = levels.start(level); place < levels.start(level + 1); place++) {
                int position = levels.position(place);
                if (parts.find(minor.from(position)) != parts.find(minor.to(position))) {
                    usable.add(position);
                }
            }
            for (int k = first; k < usable.size(); k++) {
                parts.union(minor.from(usable.get(k)), minor.to(usable.get(k)));
            }
        }
        onlyTree = usable.size() == minor.nodeCount() - 1 ? new RootedForest(minor, usable) : null;
    }

    /** Returns whether a flow takes a solver. */
    public boolean needsSolver() {
        return onlyTree == null;
    }

    /** Returns the flow by position that has the given inflows on the minor's nodes. */
    public RationalVector flow(RationalVector inflows) {
        if (onlyTree != null) {
            return onlyTree.flow(inflows);
        }
        if (inflows.isZero()) {
            return inflows;
        }
        int[] circuit = circuit();
        RationalVector solved = memo.flow(circuit, inflows);
        if (solved == null) {
            trees = trees != null ? trees : MinimalTrees.of(order());
            solved = trees.flow(inflows).values();
            memo.keepFlow(circuit, inflows, solved);
        }
        RationalVector.Builder flow = RationalVector.builder();
        for (int entry = 0; entry < solved.entryCount(); entry++) {
            flow.add(usable.get(solved.indexAt(entry)), solved.numeratorAt(entry), solved.denominator());
        }
        return flow.build();
    }

    /** Lists all that a flow depends on: each usable link, its ends, and whether it starts a level. */
    private int[] circuit() {
        IntList circuit = new IntList();
        for (int k = 0; k < usable.size(); k++) {
            int position = usable.get(k);
            circuit.add(minor.link(position));
            circuit.add(minor.from(position));
            circuit.add(minor.to(position));
            boolean startsLevel = k == 0 || levels.levelOf(position) != levels.levelOf(usable.get(k - 1));
            circuit.add(startsLevel ? 1 : 0);
        }
        return circuit.toArray();
    }

    /** Returns the flows on the whole network from the first of the energy groups to each of the others. */
    public List<Current> flowsFromFirst(int[] groups) {
        List<Current> flows = new ArrayList<>();
        for (int k = 1; k < groups.length; k++) {
            RationalVector inflows = memo.inflows(groups[0], groups[k]);
            flows.add(Current.of(minor.network(), minor.lift(flow(minor.gathered(inflows)), inflows)));
        }
        return flows;
    }

    /** Returns the order on a network of the usable links alone. Its groups are numbered as they come, upward. */
    private BarrierOrder order() {
        String[] ids = new String[Math.max(minor.nodeCount(), usable.size())];
        Arrays.setAll(ids, Integer::toString);
        NetworkBuilder builder = Network.builder().nodes(Arrays.copyOf(ids, minor.nodeCount()));
        int[] labels = new int[usable.size()];
        for (int k = 0; k < labels.length; k++) {
            int position = usable.get(k);
            String from = ids[minor.from(position)];
            builder.link(
                    ids[k], from, ids[minor.to(position)], null, minor.network().linkWeight(minor.link(position)));
            labels[k] = levels.levelOf(position);
        }
        Network network = builder.build().withBarrierGroups(labels, Map.of());
        int[] ascending = new int[network.barrierGroups().count()];
        Arrays.setAll(ascending, group -> group);
        return BarrierOrder.ofGroups(network, ascending);
    }
}
