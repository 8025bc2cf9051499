package dev.qpump.proof.internal.checking;

import dev.qpump.proof.ProvedSegment.LinkBelow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What one segment's inequalities and the order of the constants say, by transitivity, about the barrier groups. */
public final class KnownOrder {
    /** A group and all that are known to be above it: the fixed ones from a floor up, and some moving ones. */
    private record Upwards(int floor, BitSet moving) {}

    private final TypedModel typed;
    private final TypedGroups links;
    private final int[] movingLinks;

    /** The groups that are listed as above a fixed group, and above a moving one. */
    private final NavigableMap<Integer, List<Integer>> aboveFixed = new TreeMap<>();

    private final Map<Integer, List<Integer>> aboveMoving = new HashMap<>();

    public KnownOrder(TypedModel typed, List<LinkBelow> inequalities) {
        this.typed = typed;
        links = typed.links();
        movingLinks = links.members(links.fixedCount(), links.count());
        for (LinkBelow inequality : inequalities) {
            int lower = links.of(inequality.lower());
            (lower < links.fixedCount() ? aboveFixed : aboveMoving)
                    .computeIfAbsent(lower, group -> new ArrayList<>())
                    .add(links.of(inequality.upper()));
        }
    }

    /** Contracts the links of all other groups that may be no higher than one. The result lasts until the next call. */
    public Contraction contractedFor(int group) {
        Upwards upwards = upwardsFrom(group);
        Contraction parts = typed.contraction();
        parts.restartBelow(upwards.floor);
        for (int link : movingLinks) {
            if (mayBeNoHigher(link, upwards)) {
                parts.join(link);
            }
        }
        return parts;
    }

    /** Returns the links that {@link #contractedFor} contracts. */
    IntStream linksNotAbove(int group) {
        Upwards upwards = upwardsFrom(group);
        return IntStream.concat(
                Arrays.stream(links.members(0, upwards.floor)),
                Arrays.stream(movingLinks).filter(link -> mayBeNoHigher(link, upwards)));
    }

    private boolean mayBeNoHigher(int movingLink, Upwards upwards) {
        return !upwards.moving.get(links.of(movingLink) - links.fixedCount());
    }

    private Upwards upwardsFrom(int group) {
        int floor = links.fixedCount();
        BitSet moving = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(group));
        while (!pending.isEmpty()) {
            int reached = pending.remove();
            if (reached < floor) {
                aboveFixed.subMap(reached, floor).values().forEach(pending::addAll);
                floor = reached;
            } else if (reached >= links.fixedCount() && !moving.get(reached - links.fixedCount())) {
                moving.set(reached - links.fixedCount());
                pending.addAll(aboveMoving.getOrDefault(reached, List.of()));
            }
        }
        return new Upwards(floor, moving);
    }
}
