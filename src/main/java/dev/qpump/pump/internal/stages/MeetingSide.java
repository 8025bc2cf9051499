package dev.qpump.pump.internal.stages;

import dev.qpump.pump.Event;
import dev.qpump.pump.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One side of a meeting, seen from the meeting: the lowest energies part, and ties between barriers open. Given the
 * order in the distance at which each gap opens, it divides into one {@link Stage} for each order of the energies.
 */
public final class MeetingSide {
    private final NetworkInPlay inPlay;
    private final List<List<Integer>> energyClasses;

    /** The rank of each link in play at the meeting itself. */
    private final int[] tiedRanks;

    /** The same on this side. */
    private final int[] sideRanks;

    /** Takes one of the event's two sides. */
    public MeetingSide(NetworkInPlay inPlay, Event event, Side side) {
        this.inPlay = inPlay;
        energyClasses = side.energyClasses();
        int[] tied = event.order().ranks();
        int[] beside = side.order().ranks();
        tiedRanks = inPlay.byLink(group -> tied[group]);
        sideRanks = inPlay.byLink(group -> beside[group]);
    }

    /** Returns the gaps between neighbouring energies and, if there are any, those between neighbouring rivals. */
    public List<GroupGap> gaps() {
        Set<GroupGap> gaps = new LinkedHashSet<>(energyGaps());
        if (!gaps.isEmpty()) {
            inPlay.rivalries(tiedRanks).forEach(rivalry -> gaps.addAll(gapsBetween(classesOf(rivalry))));
        }
        return List.copyOf(gaps);
    }

    /** Returns the stages from the meeting outward, given the order of any gap between groups that are in play. */
    public List<Stage> stages(Function<GroupGap, BigFraction> orderOf) {
        Set<BigFraction> orders = new TreeSet<>();
        energyGaps().forEach(gap -> orders.add(orderOf.apply(gap)));
        List<Stage> stages = new ArrayList<>();
        for (BigFraction order : orders) {
            Function<GroupGap, Pace> paceOf = gap -> Pace.of(orderOf.apply(gap), order);
            stages.add(new Stage(inPlay, terraces(paceOf), standings(paceOf), sideRanks));
        }
        return stages;
    }

    /** How a gap looks on the scale of one stage. */
    private enum Pace {
        /** It is of a lower order, and so already infinite. */
        OPEN,
        OPENING,
        /** It is of a higher order, and so still nothing. */
        CLOSED;

        static Pace of(BigFraction order, BigFraction stageOrder) {
            int comparison = order.compareTo(stageOrder);
            if (comparison == 0) {
                return OPENING;
            }
            return comparison < 0 ? OPEN : CLOSED;
        }
    }

    private List<GroupGap> energyGaps() {
        return IntStream.range(1, energyClasses.size())
                .mapToObj(k -> new GroupGap(
                        false,
                        energyClasses.get(k - 1).get(0),
                        energyClasses.get(k).get(0)))
                .toList();
    }

    /** Returns the energy groups below the first open gap, divided at those that are opening. */
    private List<List<Integer>> terraces(Function<GroupGap, Pace> paceOf) {
        List<List<Integer>> terraces = new ArrayList<>(List.of(new ArrayList<>(energyClasses.get(0))));
        List<GroupGap> gaps = energyGaps();
        for (int k = 0; k < gaps.size() && paceOf.apply(gaps.get(k)) != Pace.OPEN; k++) {
            if (paceOf.apply(gaps.get(k)) == Pace.OPENING) {
                terraces.add(new ArrayList<>());
            }
            terraces.get(terraces.size() - 1).addAll(energyClasses.get(k + 1));
        }
        return terraces;
    }

    /** Returns the links divided into the classes that coincide on this side, from the lowest up. */
    private List<List<Integer>> classesOf(int[] links) {
        Map<Integer, List<Integer>> classes = new TreeMap<>();
        Arrays.stream(links)
                .sorted()
                .forEach(link -> classes.computeIfAbsent(sideRanks[link], r -> new ArrayList<>())
                        .add(link));
        return List.copyOf(classes.values());
    }

    private List<GroupGap> gapsBetween(List<List<Integer>> classes) {
        return IntStream.range(1, classes.size())
                .mapToObj(k -> new GroupGap(
                        true,
                        inPlay.groupOf(classes.get(k - 1).get(0)),
                        inPlay.groupOf(classes.get(k).get(0))))
                .toList();
    }

    /** Divides the ties at their open gaps into levels, and finds the opening gaps within what are still rivalries. */
    private List<BarrierStanding> standings(Function<GroupGap, Pace> paceOf) {
        int[] levels = sideRanks.clone();
        for (int[] rivalry : inPlay.rivalries(tiedRanks)) {
            List<List<Integer>> classes = classesOf(rivalry);
            List<GroupGap> gaps = gapsBetween(classes);
            for (int k = 1; k < classes.size(); k++) {
                if (paceOf.apply(gaps.get(k - 1)) != Pace.OPEN) {
                    int levelBelow = levels[classes.get(k - 1).get(0)];
                    classes.get(k).forEach(link -> levels[link] = levelBelow);
                }
            }
        }
        Map<Integer, List<GroupGap>> gapsBelow = new HashMap<>();
        for (int[] rivalry : inPlay.rivalries(levels)) {
            List<List<Integer>> classes = classesOf(rivalry);
            List<GroupGap> gaps = gapsBetween(classes);
            for (int k = 1; k < classes.size(); k++) {
                List<GroupGap> opening = gaps.subList(0, k).stream()
                        .filter(gap -> paceOf.apply(gap) == Pace.OPENING)
                        .toList();
                classes.get(k).forEach(link -> gapsBelow.put(link, opening));
            }
        }
        return IntStream.range(0, levels.length)
                .mapToObj(link -> new BarrierStanding(levels[link], gapsBelow.getOrDefault(link, List.of())))
                .toList();
    }
}
