package dev.qpump.pump.internal.stages;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.Numbering;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.network.Population;
import dev.qpump.pump.Event;
import dev.qpump.trees.MinimalTrees;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The part of a network that is in play at a meeting: the links of the {@link RivalLinks} that the moving population
 * can reach, with the rest of a minimal tree contracted. However the ties open, these links carry what they do in the
 * whole network. Nodes and links are numbered afresh, and each link is a group of its own.
 */
public final class NetworkInPlay {
    private final Network whole;
    private final MinimalTrees wholeTrees;
    private final List<int[]> wholeRivalries;
    private final int[] wholeLinks;
    private final int[] nodeOf;
    private final int nodeCount;
    private final int[] terminals;
    private final Network network;

    /** Finds what is in play at the event. */
    public NetworkInPlay(Event event) {
        whole = event.order().network();
        wholeTrees = MinimalTrees.of(event.order());
        int[] lowest = whole.energyGroups().members(event.lowest());
        RivalLinks rivalries = RivalLinks.of(event.order(), lowest);
        wholeRivalries = rivalries.reached();
        wholeLinks =
                wholeRivalries.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        DisjointSets contracted = new DisjointSets(whole.nodeCount());
        rivalries.settled().stream().forEach(link -> contracted.union(whole.from(link), whole.to(link)));
        Numbering<Integer> parts = new Numbering<>();
        nodeOf = new int[whole.nodeCount()];
        Arrays.setAll(nodeOf, node -> parts.add(contracted.find(node)));
        nodeCount = parts.size();
        terminals = Arrays.stream(lowest).map(node -> nodeOf[node]).distinct().toArray();
        network = scaled(link -> BigFraction.ONE);
    }

    private Network scaled(IntFunction<BigFraction> factors) {
        NetworkBuilder builder = Network.builder()
                .nodes(IntStream.range(0, nodeCount).mapToObj(Integer::toString).toArray(String[]::new));
        for (int link = 0; link < wholeLinks.length; link++) {
            builder.link(
                    Integer.toString(link),
                    Integer.toString(nodeOf[whole.from(wholeLinks[link])]),
                    Integer.toString(nodeOf[whole.to(wholeLinks[link])]),
                    null,
                    whole.linkWeight(wholeLinks[link]).multiply(factors.apply(link)));
        }
        return builder.build();
    }

    /** Returns the part in play as a network. */
    public Network network() {
        return network;
    }

    /** Returns the links in play as the whole network numbers them, divided into rivalries. */
    public List<int[]> wholeRivalries() {
        return wholeRivalries;
    }

    /** Returns whether two of the given barrier groups have links in one rivalry. */
    public boolean hasRivalsAmong(Set<Integer> groups) {
        return wholeRivalries.stream()
                .anyMatch(links -> Arrays.stream(links)
                                .map(whole.barrierGroups()::of)
                                .filter(groups::contains)
                                .distinct()
                                .count()
                        > 1);
    }

    /** Returns the current on the whole network that is conserved and has the given values on the links in play. */
    public Current lift(RationalVector circulation) {
        RationalVector.Builder values = RationalVector.builder();
        for (int entry = 0; entry < circulation.entryCount(); entry++) {
            values.add(
                    wholeLinks[circulation.indexAt(entry)], circulation.numeratorAt(entry), circulation.denominator());
        }
        Current part = Current.of(whole, values.build());
        return part.isZero() ? part : part.subtract(wholeTrees.flow(part.boundary()));
    }

    /** Returns the barrier group that a link has in the whole network. */
    int groupOf(int link) {
        return whole.barrierGroups().of(wholeLinks[link]);
    }

    /** Returns a number for each link, from its barrier group in the whole network. */
    int[] byLink(IntUnaryOperator ofGroup) {
        return IntStream.range(0, wholeLinks.length)
                .map(link -> ofGroup.applyAsInt(groupOf(link)))
                .toArray();
    }

    /** Returns the sum of the node weights of some energy groups. */
    BigFraction weightOf(List<Integer> energyGroups) {
        return Arrays.stream(whole.energyGroups().members(energyGroups))
                .mapToObj(whole::nodeWeight)
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** Returns the unit population on some energy groups, indexed by the nodes in play. */
    RationalVector populationOn(List<Integer> energyGroups) {
        RationalVector shares = Population.onGroups(whole, energyGroups).shares();
        RationalVector.Builder merged = RationalVector.builder();
        for (int entry = 0; entry < shares.entryCount(); entry++) {
            merged.add(nodeOf[shares.indexAt(entry)], shares.numeratorAt(entry), shares.denominator());
        }
        return merged.build();
    }

    /** Returns the links of each rivalry that is reached when the links have these ranks. */
    List<int[]> rivalries(int[] ranks) {
        return RivalLinks.of(BarrierOrder.ofRanks(network, ranks), terminals).reached();
    }

    MinimalTrees trees(int[] ranks) {
        return MinimalTrees.of(BarrierOrder.ofRanks(network, ranks));
    }

    /** Returns the minimal trees with each link's weight multiplied by a factor. */
    MinimalTrees trees(int[] ranks, IntFunction<BigFraction> factors) {
        return MinimalTrees.of(BarrierOrder.ofRanks(scaled(factors), ranks));
    }
}
