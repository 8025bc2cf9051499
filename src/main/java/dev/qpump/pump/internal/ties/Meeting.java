package dev.qpump.pump.internal.ties;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.pump.Event;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Obstruction.Alternative;
import dev.qpump.pump.Side;
import dev.qpump.pump.Verdict;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Judges the ties at one event. A tie of k classes matters exactly if the k flows with one class highest do not all
 * agree (proofs/ties.md), and by linearity it is enough to send the population from one lowest class to each other.
 */
public final class Meeting {
    /** With this many lowest classes, counting trees once is cheaper than a flow to each. */
    private static final int MANY_CLASSES = 5;

    private final Event event;
    private final Network network;
    private final MinimalTrees tiedTrees;

    public Meeting(Event event) {
        this.event = event;
        network = event.order().network();
        tiedTrees = MinimalTrees.of(event.order());
    }

    public static boolean happensAt(Event event) {
        return event.lowest().size() > 1 && !event.order().ties().isEmpty();
    }

    /** Returns the gravest obstruction, or nothing if no tie matters. */
    public Optional<Obstruction> obstruction() {
        List<List<Integer>> lowest = singletons(event.lowest());
        List<List<Integer>> unsettled = new ArrayList<>();
        List<List<Integer>> settled = new ArrayList<>();
        for (List<Integer> tie : event.order().ties()) {
            (event.unsettled().contains(tie.get(0)) ? unsettled : settled).add(tie);
        }
        Optional<Obstruction> doubt = find(
                Verdict.UNDECIDED,
                lowest,
                unsettled.stream().map(Meeting::singletons).toList());
        if (doubt.isPresent()) {
            return doubt;
        }
        Optional<Obstruction> matters = find(
                Verdict.FRAGILE,
                lowest,
                settled.stream().map(Meeting::singletons).toList());
        if (matters.isEmpty()) {
            return matters;
        }
        return onSide(event.before(), settled)
                .or(() -> onSide(event.after(), settled))
                .or(() -> matters);
    }

    private Optional<Obstruction> onSide(Side side, List<List<Integer>> ties) {
        int[] ranks = side.order().ranks();
        List<List<List<Integer>>> tiesOfClasses = new ArrayList<>();
        for (List<Integer> tie : ties) {
            Map<Integer, List<Integer>> classes = new TreeMap<>();
            tie.forEach(group -> classes.computeIfAbsent(ranks[group], rank -> new ArrayList<>())
                    .add(group));
            tiesOfClasses.add(List.copyOf(classes.values()));
        }
        return find(Verdict.UNQUANTIZED, side.energyClasses(), tiesOfClasses);
    }

    /** Returns the first tie that matters between two energy classes. Each tie is a list of classes of groups. */
    private Optional<Obstruction> find(
            Verdict verdict, List<List<Integer>> energyClasses, List<List<List<Integer>>> allTies) {
        List<List<List<Integer>>> ties = energyClasses.size() < MANY_CLASSES
                ? allTies
                : allTies.stream().filter(this::changesTrees).toList();
        Population from = Population.onGroups(network, energyClasses.get(0));
        for (int other = 1; other < energyClasses.size() && !ties.isEmpty(); other++) {
            Population to = Population.onGroups(network, energyClasses.get(other));
            // A tie that carries nothing has no demand to meet, and then it carries nothing in any order.
            Set<Integer> carrying = groupsThatCarry(tiedTrees.flow(from, to));
            for (List<List<Integer>> classes : ties) {
                List<Integer> tie =
                        classes.stream().flatMap(List::stream).sorted().toList();
                List<Alternative> differing =
                        tie.stream().anyMatch(carrying::contains) ? differing(classes, from, to) : List.of();
                if (!differing.isEmpty()) {
                    return Optional.of(new Obstruction(
                            verdict,
                            event.time(),
                            event.lowest(),
                            tie,
                            from,
                            to,
                            MinimalTrees.of(event.before().order()).flow(from, to),
                            MinimalTrees.of(event.after().order()).flow(from, to),
                            differing));
                }
            }
        }
        return Optional.empty();
    }

    static Set<Integer> groupsThatCarry(Current flow) {
        RationalVector values = flow.values();
        Set<Integer> groups = new HashSet<>();
        for (int entry = 0; entry < values.entryCount(); entry++) {
            groups.add(flow.network().barrierGroups().of(values.indexAt(entry)));
        }
        return groups;
    }

    private List<Alternative> differing(List<List<Integer>> classes, Population from, Population to) {
        Alternative first = raise(classes.get(0), from, to);
        return classes.stream()
                .skip(1)
                .map(highest -> raise(highest, from, to))
                .filter(other -> !other.flow().equals(first.flow()))
                .findFirst()
                .map(other -> List.of(first, other))
                .orElse(List.of());
    }

    private Alternative raise(List<Integer> highest, Population from, Population to) {
        return new Alternative(highest, treesWithHighest(highest).flow(from, to));
    }

    private MinimalTrees treesWithHighest(List<Integer> highest) {
        int[] ranks = Arrays.stream(event.order().ranks()).map(rank -> 2 * rank).toArray();
        highest.forEach(group -> ranks[group]++);
        return MinimalTrees.of(BarrierOrder.ofRanks(network, ranks));
    }

    /** Raising a class can only drop minimal trees. A tie that drops none matters to no flow at all. */
    private boolean changesTrees(List<List<Integer>> classes) {
        BigInteger count = tiedTrees.count();
        return classes.stream()
                .anyMatch(highest -> !treesWithHighest(highest).count().equals(count));
    }

    private static List<List<Integer>> singletons(List<Integer> groups) {
        return groups.stream().map(List::of).toList();
    }
}
