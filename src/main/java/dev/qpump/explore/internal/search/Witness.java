package dev.qpump.explore.internal.search;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.exact.Fractions;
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
import java.util.stream.Collectors;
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
        Arrays.setAll(energies, node -> (j & (1 << node)) != 0 ? 0 : (k & (1 << node)) != 0 ? 1 : node + 2);
        return graph.network(flipped ? link : -1)
                .withEnergyGroups(energies, Map.of(0, "J", 1, "K"))
                .withBarrierGroups(
                        grouping.stream().mapToInt(group -> group).toArray(),
                        Map.of(order.get(position), "A", order.get(position + 1), "B"));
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

    /** Writes the witness as one line, which {@link #parse} reads. */
    public String line() {
        return List.of(List.of(graph.nodes(), position, j, k, link, flipped ? 1 : 0), graph.ends(), grouping, order)
                .stream()
                .map(numbers -> numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(";", "", ";" + Fractions.format(current)));
    }

    public static Witness parse(String line) {
        String[] parts = line.split(";", -1);
        List<List<Integer>> lists = Arrays.stream(parts, 0, 4)
                .map(part ->
                        Arrays.stream(part.split(" ", -1)).map(Integer::valueOf).toList())
                .toList();
        List<Integer> head = lists.get(0);
        return new Witness(
                new Multigraph(head.get(0), lists.get(1)),
                lists.get(2),
                lists.get(3),
                head.get(1),
                head.get(2),
                head.get(3),
                head.get(4),
                head.get(5) == 1,
                Fractions.parse(parts[4]));
    }
}
