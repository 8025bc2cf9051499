package dev.qpump.pump.internal.ties;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Population;
import dev.qpump.pump.Event;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Obstruction.Alternative;
import dev.qpump.pump.Verdict;
import dev.qpump.trees.MinimalTrees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges barriers that jump into another order while several energy groups are lowest. A small perturbation can move
 * the population among those groups on either side of the jump, so the flows of both orders must agree
 * (proofs/jumps.md).
 */
public final class BarrierJump {
    private BarrierJump() {}

    public static boolean happensBetween(Event arrival, Event next) {
        return arrival.after().lowest().size() > 1
                && arrival.time().equals(next.time())
                && !arrival.after().order().equals(next.before().order());
    }

    public static Optional<Obstruction> obstruction(Event arrival, Event next) {
        BarrierOrder left = arrival.after().order();
        BarrierOrder right = next.before().order();
        MinimalTrees treesBefore = MinimalTrees.of(left);
        MinimalTrees treesAfter = MinimalTrees.of(right);
        List<Integer> lowest = arrival.after().lowest();
        Population from = Population.onGroups(left.network(), lowest.subList(0, 1));
        for (int other : lowest.subList(1, lowest.size())) {
            Population to = Population.onGroups(left.network(), List.of(other));
            Current before = treesBefore.flow(from, to);
            Current after = treesAfter.flow(from, to);
            if (!before.equals(after)) {
                Set<Integer> changed = Meeting.groupsThatCarry(after.subtract(before));
                List<Integer> sunk = overtaken(changed, left.ranks(), right.ranks());
                List<Integer> risen = overtaken(changed, right.ranks(), left.ranks());
                List<Integer> groups = Stream.concat(sunk.stream(), risen.stream())
                        .distinct()
                        .sorted()
                        .toList();
                List<Alternative> alternatives = List.of(new Alternative(sunk, before), new Alternative(risen, after));
                return Optional.of(new Obstruction(
                        Verdict.FRAGILE, arrival.time(), lowest, groups, from, to, before, after, alternatives));
            }
        }
        return Optional.empty();
    }

    /** Returns those of some groups that stand higher against another of them in the first order than in the second. */
    private static List<Integer> overtaken(Set<Integer> groups, int[] first, int[] second) {
        List<Integer> higher = groups.stream()
                .filter(a -> groups.stream()
                        .anyMatch(b -> Integer.signum(first[a] - first[b]) > Integer.signum(second[a] - second[b])))
                .sorted()
                .toList();
        return higher.isEmpty() ? groups.stream().sorted().toList() : higher;
    }
}
