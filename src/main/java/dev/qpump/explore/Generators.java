package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.explore.internal.jqwik.Choices;
import dev.qpump.explore.internal.jqwik.NetworkDrafts;
import dev.qpump.explore.internal.jqwik.ProtocolDrafts;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Itinerary;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Generators for jqwik, which is an optional dependency. Their values shrink to small connected cases, and jqwik
 * reports networks, models and cells as model files.
 */
public final class Generators {
    private static final int USUAL_NODES = 5;
    private static final int USUAL_LINKS = 8;
    private static final int MOST_CROSSINGS = 5;

    /**
     * A cell with the network that it belongs to.
     *
     * @param network the network
     * @param cell the cell
     */
    public record NetworkCell(Network network, Cell cell) {}

    /** A move to another energy group, past so many groups round their list, under an order of the barriers. */
    private record Crossing(int skipped, BarrierOrder order) {}

    private Generators() {}

    /** Returns networks of up to 5 nodes and 8 links, as {@link #networks(int, int)} does. */
    public static Arbitrary<Network> networks() {
        return networks(USUAL_NODES, USUAL_LINKS);
    }

    /** Returns connected multigraphs of two nodes or more, with self-links, groups and weights. */
    public static Arbitrary<Network> networks(int maxNodes, int maxLinks) {
        return NetworkDrafts.networks(maxNodes, maxLinks, false);
    }

    /** Returns networks without degeneracy, whose weights are all 1. */
    public static Arbitrary<Network> plainNetworks() {
        return NetworkDrafts.networks(USUAL_NODES, USUAL_LINKS, true);
    }

    /** Returns the network with other groups of nodes and of links. */
    public static Arbitrary<Network> groupings(Network network) {
        return Combinators.combine(Choices.labels(network.nodeCount()), Choices.labels(network.linkCount()))
                .as((energies, barriers) ->
                        network.withEnergyGroups(energies, Map.of()).withBarrierGroups(barriers, Map.of()));
    }

    /** Returns strict orders of the network's barrier groups. */
    public static Arbitrary<BarrierOrder> orders(Network network) {
        return Choices.permutations(network.barrierGroups().count())
                .map(order -> BarrierOrder.ofGroups(
                        network, order.stream().mapToInt(group -> group).toArray()));
    }

    /** Returns orders in which groups may tie. */
    public static Arbitrary<BarrierOrder> ordersWithTies(Network network) {
        return Choices.labels(network.barrierGroups().count()).map(ranks -> BarrierOrder.ofRanks(network, ranks));
    }

    /** Returns good itineraries: up to five plain crossings, each under a strict order. */
    public static Arbitrary<Itinerary> itineraries(Network network) {
        Groups groups = network.energyGroups();
        if (groups.count() < 2) {
            return Arbitraries.just(new Itinerary(network, List.of()));
        }
        return Combinators.combine(Choices.below(groups.count() - 1), orders(network))
                .as(Crossing::new)
                .list()
                .ofMinSize(2)
                .ofMaxSize(MOST_CROSSINGS)
                .map(crossings -> roundTrip(network, crossings));
    }

    /** Starts at the first group, to which the last crossing returns unless it is there already. */
    private static Itinerary roundTrip(Network network, List<Crossing> crossings) {
        Groups groups = network.energyGroups();
        Itinerary.Builder itinerary = Itinerary.startingAt(network, groups.name(0));
        int at = 0;
        for (int k = 0; k < crossings.size(); k++) {
            Crossing crossing = crossings.get(k);
            int next = k == crossings.size() - 1 ? 0 : (at + 1 + crossing.skipped) % groups.count();
            if (next != at) {
                itinerary.moveTo(groups.name(next), crossing.order);
            }
            at = next;
        }
        return itinerary.build();
    }

    /** Returns models on {@link #networks()}. */
    public static Arbitrary<Model> protocols() {
        return networks().flatMap(Generators::protocols);
    }

    /** Returns models that keep the network's groups, all of keyframes or all of sinusoids. Most are good. */
    public static Arbitrary<Model> protocols(Network network) {
        return ProtocolDrafts.on(network);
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
                        Choices.permutations(network.energyGroups().count()),
                        Choices.permutations(barriers),
                        Choices.below(barriers - 1))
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
