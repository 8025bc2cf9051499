package dev.qpump.io.internal.warnings;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Transfer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns where a result rests on a group whose members differ in database columns that qpump does not use. */
public final class UnusedPrefactors {
    private final Network network;
    private final Map<String, String> unusedOfNodes;
    private final Map<String, String> unusedOfLinks;

    public UnusedPrefactors(Model model, ModelAssembly assembly) {
        network = model.network();
        unusedOfNodes = assembly.unusedOfNodes();
        unusedOfLinks = assembly.unusedOfLinks();
    }

    public List<String> about(List<Transfer> transfers) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Transfer transfer : unusedOfNodes.isEmpty() ? List.<Transfer>of() : transfers) {
            for (int group : transfer.move().toGroups()) {
                if (differ(network.energyGroups().members(group), network.nodeIds(), unusedOfNodes)) {
                    warnings.add(warning("minima", network.energyGroups(), group));
                }
            }
            warnings.addAll(about(transfer.move().order(), transfer.current()));
        }
        return List.copyOf(warnings);
    }

    /** A group's split decides a flow where its links that carry some of it close a cycle. */
    public List<String> about(BarrierOrder order, Current flow) {
        if (unusedOfLinks.isEmpty()) {
            return List.of();
        }
        Set<String> warnings = new LinkedHashSet<>();
        RationalVector values = flow.values();
        LinkLevels levels = order.linkLevels();
        DisjointSets joined = new DisjointSets(network.nodeCount());
        for (int level = 0; level < levels.levelCount(); level++) {
            int[] links = new int[levels.start(level + 1) - levels.start(level)];
            int start = levels.start(level);
            Arrays.setAll(links, k -> levels.link(start + k));
            int[] carrying = Arrays.stream(links)
                    .filter(link -> values.numerator(link).signum() != 0)
                    .toArray();
            for (int link : carrying) {
                if (!joined.union(network.from(link), network.to(link))
                        && differ(carrying, network.linkIds(), unusedOfLinks)) {
                    warnings.add(warning(
                            "transition states",
                            network.barrierGroups(),
                            network.barrierGroups().of(link)));
                }
            }
            Arrays.stream(links).forEach(link -> joined.union(network.from(link), network.to(link)));
        }
        return List.copyOf(warnings);
    }

    private static boolean differ(int[] members, List<String> ids, Map<String, String> columns) {
        return Arrays.stream(members)
                        .mapToObj(member -> columns.get(ids.get(member)))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private static String warning(String members, Groups groups, int group) {
        return "the " + members + " of group '" + groups.name(group) + "' share the result equally, but differ in their"
                + " vibrational or symmetry columns, which are not used; give weights in CSV tables to include them";
    }
}
