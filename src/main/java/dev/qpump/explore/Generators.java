package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Itinerary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Generators for jqwik, which is an optional dependency. Their values shrink to small connected cases, and jqwik
 * reports networks, models and cells as model files.
 */
public final class Generators {
    private static final int USUAL_NODES = 5;
    private static final int USUAL_LINKS = 8;
    private static final int FRAMES = 4;

    /**
     * A cell with the network that it belongs to.
     *
     * @param network the network
     * @param cell the cell
     */
    public record NetworkCell(Network network, Cell cell) {}

    /** Numbers that are taken modulo whatever exists, so that any list of them is a network. */
    private record Draft(int first, int second, int group, BigFraction weight) {}

    private Generators() {}

    /** Returns networks of up to 5 nodes and 8 links, as {@link #networks(int, int)} does. */
    public static Arbitrary<Network> networks() {
        return networks(USUAL_NODES, USUAL_LINKS);
    }

    /** Returns connected multigraphs of two nodes or more, with self-links, groups and weights. */
    public static Arbitrary<Network> networks(int maxNodes, int maxLinks) {
        return networks(maxNodes, maxLinks, false);
    }

    /** Returns networks without degeneracy, whose weights are all 1. */
    public static Arbitrary<Network> plainNetworks() {
        return networks(USUAL_NODES, USUAL_LINKS, true);
    }

    private static Arbitrary<Network> networks(int maxNodes, int maxLinks, boolean plain) {
        if (maxNodes < 2 || maxLinks < maxNodes - 1) {
            throw new BadInputException(
                    "a connected network needs two nodes or more, and at most one link fewer than nodes");
        }
        return Combinators.combine(
                        drafts(maxNodes, maxNodes + 1).list().ofMinSize(2).ofMaxSize(maxNodes),
                        drafts(maxNodes, maxLinks).list().ofMinSize(1).ofMaxSize(maxLinks))
                .as((nodes, links) -> network(nodes.subList(0, Math.min(nodes.size(), links.size() + 1)), links, plain))
                .withoutEdgeCases();
    }

    private static Arbitrary<Integer> below(int bound) {
        return Arbitraries.of(IntStream.range(0, bound).boxed().toList());
    }

    private static Arbitrary<Draft> drafts(int nodes, int groups) {
        Arbitrary<BigFraction> weights = Arbitraries.frequency(
                Tuple.of(9, BigFraction.ONE),
                Tuple.of(1, BigFraction.of(2)),
                Tuple.of(1, BigFraction.of(1, 2)),
                Tuple.of(1, BigFraction.of(5, 3)));
        return Combinators.combine(below(nodes), below(4 * nodes), below(groups), weights)
                .as(Draft::new);
    }

    /** The first links join each node to an earlier one. */
    private static Network network(List<Draft> nodes, List<Draft> links, boolean plain) {
        NetworkBuilder network = Network.builder();
        int count = nodes.size();
        for (int node = 0; node < count; node++) {
            Draft draft = nodes.get(node);
            network.node(
                    "n" + node,
                    plain ? null : "E" + (draft.group + node) % (count + 1),
                    plain ? BigFraction.ONE : draft.weight);
        }
        for (int link = 0; link < links.size(); link++) {
            Draft draft = links.get(link);
            boolean joins = link < count - 1;
            int from = draft.first % (joins ? link + 1 : count);
            int to = joins ? link + 1 : (from + 1 + draft.second / 2) % count;
            boolean flipped = draft.second % 2 == 1;
            network.link(
                    "l" + link,
                    "n" + (flipped ? to : from),
                    "n" + (flipped ? from : to),
                    plain ? null : "W" + (draft.group + link) % links.size(),
                    plain ? BigFraction.ONE : draft.weight);
        }
        return network.build();
    }

    private static Arbitrary<int[]> labels(int count) {
        return below(Math.max(count, 1))
                .list()
                .ofSize(count)
                .map(labels -> labels.stream().mapToInt(label -> label).toArray());
    }

    /** Returns the network with other groups of nodes and of links. */
    public static Arbitrary<Network> groupings(Network network) {
        return Combinators.combine(labels(network.nodeCount()), labels(network.linkCount()))
                .as((energies, barriers) ->
                        network.withEnergyGroups(energies, Map.of()).withBarrierGroups(barriers, Map.of()));
    }

    private static Arbitrary<List<Integer>> permutations(int count) {
        return labels(count)
                .map(keys -> IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingInt(k -> keys[k]))
                        .toList());
    }

    /** Returns strict orders of the network's barrier groups. */
    public static Arbitrary<BarrierOrder> orders(Network network) {
        return permutations(network.barrierGroups().count())
                .map(order -> BarrierOrder.ofGroups(
                        network, order.stream().mapToInt(group -> group).toArray()));
    }

    /** Returns orders in which groups may tie. */
    public static Arbitrary<BarrierOrder> ordersWithTies(Network network) {
        return labels(network.barrierGroups().count()).map(ranks -> BarrierOrder.ofRanks(network, ranks));
    }

    /** Returns good itineraries: up to five plain crossings, each under a strict order. */
    public static Arbitrary<Itinerary> itineraries(Network network) {
        Groups groups = network.energyGroups();
        if (groups.count() < 2) {
            return Arbitraries.just(new Itinerary(network, List.of()));
        }
        return Combinators.combine(below(groups.count() - 1), orders(network))
                .as(Map::entry)
                .list()
                .ofMinSize(2)
                .ofMaxSize(5)
                .map(steps -> {
                    Itinerary.Builder itinerary = Itinerary.startingAt(network, groups.name(0));
                    int at = 0;
                    for (int k = 0; k < steps.size(); k++) {
                        int next = k == steps.size() - 1
                                ? 0
                                : (at + 1 + steps.get(k).getKey()) % groups.count();
                        if (next != at) {
                            itinerary.moveTo(groups.name(next), steps.get(k).getValue());
                        }
                        at = next;
                    }
                    return itinerary.build();
                });
    }

    /** Returns models on {@link #networks()}. */
    public static Arbitrary<Model> protocols() {
        return networks().flatMap(Generators::protocols);
    }

    /** Returns models that keep the network's groups, all of keyframes or all of sinusoids. Most are good. */
    public static Arbitrary<Model> protocols(Network network) {
        int energies = network.energyGroups().count();
        return Combinators.combine(
                        Arbitraries.of(false, true),
                        below(19)
                                .list()
                                .ofSize(FRAMES)
                                .list()
                                .ofSize(energies + network.barrierGroups().count()))
                .as((waves, values) -> {
                    List<TimeFunction> functions = new ArrayList<>();
                    values.forEach(numbers -> functions.add(function(waves, numbers, functions.size(), values.size())));
                    return Model.of(
                            "", network, functions.subList(0, energies), functions.subList(energies, functions.size()));
                });
    }

    /** Each group has an offset of its own below 1, so no two functions are equal. */
    private static TimeFunction function(boolean wave, List<Integer> numbers, int group, int groupCount) {
        BigFraction offset = BigFraction.of(group, groupCount);
        if (wave) {
            return TimeFunction.parse(group + "/" + groupCount + " + " + numbers.get(0) / 4 + " + " + numbers.get(1)
                    + "*cos(2*pi*t - " + numbers.get(2) + "*pi/10)");
        }
        return TimeFunction.keyframes(numbers.stream()
                .map(number -> TimeFunction.of(offset.add(number)))
                .toList());
    }

    /** Returns cells of {@link #networks()}, with their networks. */
    public static Arbitrary<NetworkCell> cells() {
        return networks()
                .filter(Generators::hasCells)
                .flatMap(network -> cells(network).map(cell -> new NetworkCell(network, cell)));
    }

    private static boolean hasCells(Network network) {
        return network.energyGroups().count() > 1 && network.barrierGroups().count() > 1;
    }

    /**
     * Returns cells of the network, in any orientation.
     *
     * @throws BadInputException unless it has two energy groups and two barrier groups
     */
    public static Arbitrary<Cell> cells(Network network) {
        if (!hasCells(network)) {
            throw new BadInputException("a network needs two energy groups and two barrier groups to have cells");
        }
        int barriers = network.barrierGroups().count();
        return Combinators.combine(
                        permutations(network.energyGroups().count()), permutations(barriers), below(barriers - 1))
                .as((energies, order, at) -> new Cell(
                        energies.get(0),
                        energies.get(1),
                        BarrierTie.of(
                                order.subList(0, at),
                                order.get(at),
                                order.get(at + 1),
                                order.subList(at + 2, barriers))));
    }
}
