package dev.qpump.explore.internal.search;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.explore.internal.graphs.EdgeWalk;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Where a search met a value, in plain numbers that can be sent and saved. The tied groups are at {@code position} and
 * after it in the order; the energy groups J and K are sets of nodes, one bit each.
 */
public record Witness(
        Multigraph graph,
        List<Integer> grouping,
        List<Integer> order,
        int position,
        int j,
        int k,
        int link,
        boolean flipped,
        BigFraction current)
        implements Serializable {
    private static final int J_LABEL = 0;
    private static final int K_LABEL = 1;

    public static Witness on(EdgeWalk edge, EnergyPairs pairs, int pair, int link, BigFraction current) {
        List<Integer> order = edge.order();
        Integer[] grouping = new Integer[edge.grouping().length];
        Arrays.setAll(grouping, each -> edge.grouping()[each]);
        return new Witness(
                edge.graph(),
                List.of(grouping),
                order,
                order.indexOf(edge.first()),
                pairs.j(pair),
                pairs.k(pair),
                link,
                false,
                current);
    }

    public Witness withEnergiesSwapped() {
        return new Witness(graph, grouping, order, position, k, j, link, flipped, current.negate());
    }

    public Witness withBarriersSwapped() {
        List<Integer> swapped = new ArrayList<>(order);
        Collections.swap(swapped, position, position + 1);
        return new Witness(graph, grouping, swapped, position, j, k, link, flipped, current.negate());
    }

    public Witness withLinkFlipped() {
        return new Witness(graph, grouping, order, position, j, k, link, !flipped, current.negate());
    }

    /** Returns the network, whose groups that tie are named J, K, A and B. */
    public Network network() {
        int[] energies = new int[graph.nodes()];
        Arrays.setAll(energies, this::energyLabel);
        return graph.network(flipped ? link : Multigraph.NONE_FLIPPED)
                .withEnergyGroups(energies, Map.of(J_LABEL, "J", K_LABEL, "K"))
                .withBarrierGroups(
                        grouping.stream().mapToInt(group -> group).toArray(),
                        Map.of(order.get(position), "A", order.get(position + 1), "B"));
    }

    /** Every node outside J and K is a group of its own. */
    private int energyLabel(int node) {
        if ((j & (1 << node)) != 0) {
            return J_LABEL;
        }
        return (k & (1 << node)) != 0 ? K_LABEL : K_LABEL + 1 + node;
    }

    /** Returns the cell, among the energy groups of {@link #network()}. */
    public Cell cell(Groups groups) {
        BarrierTie tie = BarrierTie.of(
                order.subList(0, position),
                order.get(position),
                order.get(position + 1),
                order.subList(position + 2, order.size()));
        return new Cell(groups.named("J"), groups.named("K"), tie);
    }
}
