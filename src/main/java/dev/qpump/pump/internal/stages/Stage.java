package dev.qpump.pump.internal.stages;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What happens next to a meeting on the scale at which the gaps of one order open. The population starts on some
 * <em>terraces</em>, sets of energy groups that are level on this scale, and drains to the lowest. Each gap has a
 * factor that falls from 1 to 0. A terrace's weight, and a link's conductance, take the factors of the gaps below it.
 *
 * <p>Flows are given as their <em>excess</em> over the flow under the side's own order, which is what a half move
 * carries. An excess is conserved, and is indexed by the links of the {@link NetworkInPlay}.
 */
public final class Stage {
    private final NetworkInPlay inPlay;
    private final List<List<Integer>> terraces;
    private final List<BarrierStanding> standings;
    private final int[] levels;
    private final List<BigFraction> weights;

    /** For each terrace, the demand of a unit that comes to it from the lowest. */
    private final List<RationalVector> demands;

    private final List<RationalVector> sideFlows;

    Stage(NetworkInPlay inPlay, List<List<Integer>> terraces, List<BarrierStanding> standings, int[] sideRanks) {
        this.inPlay = inPlay;
        this.terraces = terraces;
        this.standings = standings;
        levels = standings.stream().mapToInt(BarrierStanding::level).toArray();
        weights = terraces.stream().map(inPlay::weightOf).toList();
        RationalVector lowest = inPlay.populationOn(terraces.get(0));
        demands = terraces.stream()
                .map(groups -> inPlay.populationOn(groups).subtract(lowest))
                .toList();
        MinimalTrees sideTrees = inPlay.trees(sideRanks);
        sideFlows =
                demands.stream().map(demand -> sideTrees.flow(demand).values()).toList();
    }

    /** Returns the part of the network that is in play. */
    public NetworkInPlay inPlay() {
        return inPlay;
    }

    /** Returns the weight of each terrace at the start, from the lowest up. */
    public List<BigFraction> weights() {
        return weights;
    }

    /** Returns the gaps between neighbouring terraces, from the lowest up. */
    public List<GroupGap> energyGaps() {
        return IntStream.range(1, terraces.size())
                .mapToObj(k -> energyGap(k - 1, k))
                .toList();
    }

    /** Returns the gap between the lowest terrace and the highest, which sets the stage's scale. */
    public GroupGap span() {
        return energyGap(0, terraces.size() - 1);
    }

    private GroupGap energyGap(int lower, int upper) {
        return new GroupGap(
                false, terraces.get(lower).get(0), terraces.get(upper).get(0));
    }

    /** Returns the gaps that open between rival links. */
    public List<GroupGap> barrierGaps() {
        return standings.stream()
                .flatMap(standing -> standing.gapsBelow().stream())
                .distinct()
                .toList();
    }

    /** Returns the gaps whose factors a link's conductance takes. */
    public List<GroupGap> gapsBelow(int link) {
        return standings.get(link).gapsBelow();
    }

    /** Returns a link's level. A higher level is infinitely higher. */
    public int level(int link) {
        return levels[link];
    }

    /** Returns the demand, by node, of a unit that comes to a terrace from the lowest. */
    public RationalVector demand(int terrace) {
        return demands.get(terrace);
    }

    /** Returns the flow under the side's own order that drains all terraces to the lowest. */
    public RationalVector sideFlow() {
        return drained(sideFlows);
    }

    /** Returns the excess of the whole stage if its flows do not depend on the factors (proofs/ties.md). */
    public Optional<RationalVector> constantExcess() {
        List<RationalVector> tied = excesses(inPlay.trees(levels));
        boolean isConstant = standings.stream()
                .map(BarrierStanding::gapsBelow)
                .distinct()
                .allMatch(gaps -> excessesRaising(gaps).equals(tied));
        return isConstant ? Optional.of(drained(tied)) : Optional.empty();
    }

    /** Raises the links that have just these gaps below them above their rivals. */
    private List<RationalVector> excessesRaising(List<GroupGap> gaps) {
        int[] ranks = new int[levels.length];
        Arrays.setAll(ranks, link -> 2 * level(link) + (gapsBelow(link).equals(gaps) ? 1 : 0));
        return excesses(inPlay.trees(ranks));
    }

    /** Each terrace loses its share of the weight to the lowest. */
    private RationalVector drained(List<RationalVector> unitFlows) {
        BigFraction total = weights.stream().reduce(BigFraction.ZERO, BigFraction::add);
        RationalVector sum = RationalVector.ZERO;
        for (int terrace = 1; terrace < terraces.size(); terrace++) {
            sum = sum.subtract(
                    unitFlows.get(terrace).multiply(weights.get(terrace).divide(total)));
        }
        return sum;
    }

    /** Returns the minimal trees when each link's conductance has the given factor. */
    MinimalTrees trees(IntFunction<BigFraction> factors) {
        return inPlay.trees(levels, factors);
    }

    /** Returns, for each terrace, the excess of a unit that comes to it from the lowest over the given trees. */
    List<RationalVector> excesses(MinimalTrees trees) {
        return IntStream.range(0, terraces.size())
                .mapToObj(k -> trees.flow(demands.get(k)).values().subtract(sideFlows.get(k)))
                .toList();
    }

    /** Returns the least sum of the links' costs that a minimal tree has, by Kruskal's algorithm. */
    long leastCost(int[] costs) {
        Network network = inPlay.network();
        DisjointSets joined = new DisjointSets(network.nodeCount());
        List<Integer> ascending = IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingInt(this::level).thenComparingInt(link -> costs[link]))
                .toList();
        long sum = 0;
        for (int link : ascending) {
            sum += joined.union(network.from(link), network.to(link)) ? costs[link] : 0;
        }
        return sum;
    }
}
