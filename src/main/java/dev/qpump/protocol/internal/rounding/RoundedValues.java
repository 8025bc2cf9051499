package dev.qpump.protocol.internal.rounding;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.internal.rounding.CloseGroups.GroupPair;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.trees.MinimalTrees;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The groups of a model whose values look like one value rounded in two ways, as 0.3333333 and 1/3 do. */
public final class RoundedValues {
    /**
     * Two such groups.
     *
     * @param quantity "energies" or "barriers"
     * @param first one group's name, with its value
     * @param second the other's
     */
    public record RoundedPair(String quantity, String first, String second) {}

    private final Network network;
    private final CloseGroups energies;
    private final CloseGroups barriers;

    public RoundedValues(Model model) {
        network = model.network();
        energies = new CloseGroups("energies", network.energyGroups(), model::energyOf, model.parameters());
        barriers = new CloseGroups("barriers", network.barrierGroups(), model::barrierOf, model.parameters());
    }

    /** Returns the first few pairs, whether or not anything depends on them. */
    public List<RoundedPair> all() {
        return Stream.of(barriers, energies)
                .flatMap(groups -> groups.pairs().stream().map(groups::describe))
                .toList();
    }

    /** Returns the pairs of barriers that decide a transfer's flow, and of energies of which one is ever lowest. */
    public List<RoundedPair> deciding(Pump pump) {
        BitSet lowest = new BitSet();
        BitSet carrying = new BitSet();
        for (Transfer transfer : pump.transfers()) {
            transfer.move().toGroups().forEach(lowest::set);
            carrying.or(carrying(transfer.current()));
        }
        List<RoundedPair> ofBarriers = select(
                barriers.pairsWith(carrying),
                pair -> pump.transfers().stream()
                        .anyMatch(transfer -> changesIfEqual(transfer.move().order(), transfer.current(), pair)));
        return Stream.concat(
                        ofBarriers.stream(), energies.pairsWith(lowest).stream().map(energies::describe))
                .toList();
    }

    /** Returns the pairs of barriers that decide a flow. */
    public List<RoundedPair> deciding(BarrierOrder order, Current flow) {
        return select(barriers.pairsWith(carrying(flow)), pair -> changesIfEqual(order, flow, pair));
    }

    /** Returns the pairs of barriers that decide which trees are minimal. */
    public List<RoundedPair> decidingTrees(BarrierOrder order) {
        return select(
                barriers.pairs(),
                pair -> !treesIfEqual(order, pair)
                        .count()
                        .equals(MinimalTrees.of(order).count()));
    }

    private List<RoundedPair> select(List<GroupPair> pairs, Predicate<GroupPair> decides) {
        return pairs.stream().filter(decides).map(barriers::describe).toList();
    }

    private BitSet carrying(Current flow) {
        BitSet groups = new BitSet();
        for (int entry = 0; entry < flow.values().entryCount(); entry++) {
            groups.set(network.barrierGroups().of(flow.values().indexAt(entry)));
        }
        return groups;
    }

    private boolean changesIfEqual(BarrierOrder order, Current flow, GroupPair pair) {
        return !treesIfEqual(order, pair).flow(flow.boundary()).equals(flow);
    }

    private MinimalTrees treesIfEqual(BarrierOrder order, GroupPair pair) {
        int[] ranks = order.ranks();
        ranks[pair.first()] = ranks[pair.second()];
        return MinimalTrees.of(BarrierOrder.ofRanks(network, ranks));
    }
}
