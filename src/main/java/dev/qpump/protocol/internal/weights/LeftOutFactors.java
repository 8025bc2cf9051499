package dev.qpump.protocol.internal.weights;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import dev.qpump.pump.Assessment;
import dev.qpump.pump.Event;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Move;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Verdict;
import dev.qpump.trees.Hierarchy;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Factors that a network's weights leave out. Each method tests one kind of result, and gives the members whose
 * factors would change it, or nothing if it is right as it is. See proofs/prefactors.md.
 */
public final class LeftOutFactors {
    /**
     * Two members whose ratio of factors is not 1, and matters.
     *
     * @param ofNodes whether they are nodes, not links
     * @param first one's id
     * @param second the other's id
     */
    public record Unequal(boolean ofNodes, String first, String second) {
        /** Returns the refusal of an exact result, for factors that are irrational. */
        public BadInputException refusal() {
            return new BadInputException("there is no exact result: it depends on the ratio of the prefactors of the "
                    + (ofNodes ? "nodes '" : "links '") + first + "' and '" + second + "', which is irrational, as "
                    + "their vibrational terms differ; 'qpump finite' takes any prefactors");
        }
    }

    private final Network network;
    private final Prefactors factors;

    /** The barrier groups whose links do not all have one factor. */
    private final BitSet mixed = new BitSet();

    public LeftOutFactors(Network network, Prefactors factors) {
        this.network = network;
        this.factors = factors;
        Groups groups = network.barrierGroups();
        for (int group = 0; !factors.isNone() && group < groups.count(); group++) {
            mixed.set(
                    group,
                    groups.size(group) > 1 && amongLinks(groups.members(group)).isPresent());
        }
    }

    /** Tests the moves of a protocol, and the flows that its verdict compares. */
    public Optional<Unequal> inProtocol(Itinerary itinerary) {
        if (factors.isNone()) {
            return Optional.empty();
        }
        return first(Move.of(itinerary).stream().map(move -> inMove(move.order(), move.from(), move.to())))
                .or(() -> first(itinerary.events().stream().map(this::inTies)));
    }

    private Optional<Unequal> inTies(Event event) {
        List<List<Integer>> ties = event.order().ties();
        if (ties.isEmpty()) {
            return Optional.empty();
        }
        List<BarrierOrder> orders =
                new ArrayList<>(List.of(event.before().order(), event.after().order()));
        ties.forEach(tie -> tie.forEach(group -> orders.add(withHighestOfItsTie(event.order(), group))));
        return first(orders.stream().map(order -> betweenGroups(order, event.lowest())));
    }

    private BarrierOrder withHighestOfItsTie(BarrierOrder order, int group) {
        int[] ranks = Arrays.stream(order.ranks()).map(rank -> 2 * rank).toArray();
        ranks[group]++;
        return BarrierOrder.ofRanks(network, ranks);
    }

    /** Tests the passages through the discriminant, where the tied groups compete with each other. */
    public Optional<Unequal> inPassages(Itinerary itinerary) {
        Set<Moment> times = Assessment.of(itinerary).obstructions().stream()
                .filter(obstruction -> obstruction.verdict() == Verdict.UNQUANTIZED)
                .map(Obstruction::time)
                .collect(Collectors.toSet());
        return first(itinerary.events().stream()
                .filter(event -> times.contains(event.time()))
                .map(event -> amongNodes(network.energyGroups().members(event.lowest()))
                        .or(() -> betweenGroups(event.order(), event.lowest()))));
    }

    private Optional<Unequal> betweenGroups(BarrierOrder order, List<Integer> groups) {
        Population start = Population.onGroup(network, groups.get(0));
        return first(groups.stream().skip(1).map(group -> inMove(order, start, Population.onGroup(network, group))));
    }

    /** Tests the two populations of a move, and the flow between them. */
    private Optional<Unequal> inMove(BarrierOrder order, Population from, Population to) {
        boolean linksMayMatter = !mixed.isEmpty() || !order.ties().isEmpty();
        return amongNodes(from.nodes())
                .or(() -> amongNodes(to.nodes()))
                .or(() -> linksMayMatter ? inFlow(order, MinimalTrees.of(order).flow(from, to)) : Optional.empty());
    }

    /** Tests the flow that the network's own weights give under an order. */
    public Optional<Unequal> inFlow(BarrierOrder order, Current flow) {
        BitSet suspects = (BitSet) mixed.clone();
        order.ties().forEach(tie -> tie.forEach(suspects::set));
        RationalVector values = flow.values();
        boolean suspected = !factors.isNone()
                && IntStream.range(0, values.entryCount())
                        .anyMatch(entry -> suspects.get(network.barrierGroups().of(values.indexAt(entry))));
        return suspected && hasChoice(order)
                ? first(levels(order).filter(level -> !level.keeps(flow)).map(level -> amongLinks(level.links())))
                : Optional.empty();
    }

    /** Tests the shares of the minimal trees of an order. */
    public Optional<Unequal> inTrees(BarrierOrder order) {
        return factors.isNone() || !hasChoice(order)
                ? Optional.empty()
                : first(levels(order).filter(CompetingLinks::hasMixedCycle).map(level -> amongLinks(level.links())));
    }

    /** Tests, on the safe side, whatever the strict orders of the groups give. */
    public Optional<Unequal> withinGroups() {
        Groups energies = network.energyGroups();
        return first(IntStream.range(0, factors.isNone() ? 0 : energies.count())
                        .mapToObj(group -> amongNodes(energies.members(group))))
                .or(() -> first(mixed.stream()
                        .mapToObj(group -> amongLinks(network.barrierGroups().members(group)))));
    }

    /** Tests a slow drive at a finite temperature, where all nodes and all trees compete. */
    public Optional<Unequal> atAnyTemperature() {
        return amongNodes(IntStream.range(0, network.nodeCount()).toArray())
                .or(() -> inTrees(BarrierOrder.allTied(network)));
    }

    /** One minimal tree alone carries everything, whatever its weight. That is far quicker to see than the levels. */
    private static boolean hasChoice(BarrierOrder order) {
        return !MinimalTrees.of(order).count().equals(BigInteger.ONE);
    }

    private Stream<CompetingLinks> levels(BarrierOrder order) {
        return Hierarchy.of(order).subgraphs().stream()
                .map(subgraph -> new CompetingLinks(subgraph, factors))
                .filter(CompetingLinks::hasCycle);
    }

    private Optional<Unequal> amongNodes(int[] nodes) {
        return among(nodes, factors::ofNode, network.nodeIds(), true);
    }

    private Optional<Unequal> amongLinks(int[] links) {
        int[] proper = Arrays.stream(links)
                .filter(link -> network.from(link) != network.to(link))
                .toArray();
        return among(proper, factors::ofLink, network.linkIds(), false);
    }

    private static Optional<Unequal> among(
            int[] members, IntFunction<Prefactor> factor, List<String> ids, boolean ofNodes) {
        return Arrays.stream(members)
                .filter(member -> !factor.apply(member).equals(factor.apply(members[0])))
                .mapToObj(member -> new Unequal(ofNodes, ids.get(members[0]), ids.get(member)))
                .findFirst();
    }

    private static Optional<Unequal> first(Stream<Optional<Unequal>> findings) {
        return findings.flatMap(Optional::stream).findFirst();
    }
}
