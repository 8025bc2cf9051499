package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The barrier groups that keep one strict order throughout a period. Orders made from them store only the groups that
 * move, so a large network can have many.
 */
public final class FixedBarriers {
    /**
     * Where a moving group stands among the fixed ones.
     *
     * @param group the moving group
     * @param fixedBelow how many fixed groups are strictly lower
     * @param tied whether it ties with the next fixed group
     * @param rank its rank among the moving groups between the same two fixed ones; equal ranks tie
     */
    public record Place(int group, int fixedBelow, boolean tied, int rank) {
        private int compareWith(Place other) {
            int byHeight = Long.compare(height(), other.height());
            return byHeight != 0 ? byHeight : Integer.compare(group, other.group);
        }

        long height() {
            return tied ? fixedHeight(fixedBelow) : heightOf(fixedBelow, rank);
        }
    }

    /** Above the rank of any moving group that is lower than the same fixed one. */
    private static final long RANK_OF_FIXED = Integer.MAX_VALUE + 1L;

    private final Network network;
    private final int[] ascending;
    private final BitSet isFixed = new BitSet();

    /** The fixed links that are in every minimal tree, however low the moving ones are. */
    private final Forest backbone;

    /** The other fixed links that lower fixed links do not bypass. The rest are never in a minimal tree. */
    private final LinkLevels contenders;

    /** For each level of the contenders, the position of its group in {@link #ascending}. */
    private final int[] contenderPositions;

    private FixedBarriers(Network network, int[] ascending) {
        this.network = network;
        this.ascending = ascending;
        for (int group : ascending) {
            claim(isFixed, group);
        }
        Groups groups = network.barrierGroups();
        DisjointSets joined = new DisjointSets(network.nodeCount());
        DisjointSets joinedAtWorst = new DisjointSets(network.nodeCount());
        for (int group = isFixed.nextClearBit(0); group < groups.count(); group = isFixed.nextClearBit(group + 1)) {
            for (int link : groups.members(group)) {
                joinedAtWorst.union(network.from(link), network.to(link));
            }
        }
        IntList certain = new IntList();
        IntList links = new IntList();
        IntList starts = new IntList();
        IntList positions = new IntList();
        IntList level = new IntList();
        for (int position = 0; position < ascending.length; position++) {
            join(ascending[position], joined, level);
            // With nothing moving there is one order only, and a backbone would save no work.
            boolean isCertain =
                    level.size() > 0 && ascending.length < groups.count() && joinWithoutCycle(level, joinedAtWorst);
            if (level.size() > 0 && !isCertain) {
                starts.add(links.size());
                positions.add(position);
            }
            for (int k = 0; k < level.size(); k++) {
                (isCertain ? certain : links).add(level.get(k));
            }
        }
        backbone = Forest.of(network, certain.toArray());
        contenders = LinkLevels.of(links, starts);
        contenderPositions = positions.toArray();
    }

    /** Joins the ends of a group's links, and leaves in the list those whose ends were apart before. */
    private void join(int group, DisjointSets joined, IntList unbypassed) {
        Groups groups = network.barrierGroups();
        unbypassed.clear();
        for (int k = 0; k < groups.size(group); k++) {
            int link = groups.member(group, k);
            if (joined.find(network.from(link)) != joined.find(network.to(link))) {
                unbypassed.add(link);
            }
        }
        joinWithoutCycle(unbypassed, joined);
    }

    private boolean joinWithoutCycle(IntList links, DisjointSets joined) {
        boolean acyclic = true;
        for (int k = 0; k < links.size(); k++) {
            acyclic &= joined.union(network.from(links.get(k)), network.to(links.get(k)));
        }
        return acyclic;
    }

    /** Returns the given barrier groups, fixed from lowest to highest. */
    public static FixedBarriers of(Network network, int... ascending) {
        return new FixedBarriers(network, ascending.clone());
    }

    /**
     * Returns the order of all groups.
     *
     * @throws BadInputException unless each group that is not fixed has exactly one place
     */
    public BarrierOrder with(List<Place> places) {
        if (ascending.length + places.size() != network.barrierGroups().count()) {
            throw new BadInputException("a barrier order must hold each of the "
                    + network.barrierGroups().count() + " barrier groups once");
        }
        Place[] sorted = places.toArray(new Place[0]);
        Arrays.sort(sorted, Place::compareWith);
        BitSet seen = (BitSet) isFixed.clone();
        int[] moving = new int[sorted.length];
        long[] heights = new long[sorted.length];
        for (int k = 0; k < sorted.length; k++) {
            Place place = sorted[k];
            claim(seen, place.group);
            if (place.rank < 0 || place.fixedBelow < 0 || place.fixedBelow > ascending.length - (place.tied ? 1 : 0)) {
                throw new BadInputException("no such place among the fixed barriers: " + place);
            }
            moving[k] = place.group;
            heights[k] = place.height();
        }
        return new BarrierOrder(this, moving, heights);
    }

    private void claim(BitSet seen, int group) {
        if (group < 0 || group >= network.barrierGroups().count()) {
            throw new BadInputException("there is no barrier group number " + group);
        }
        if (seen.get(group)) {
            throw new BadInputException(
                    "barrier group '" + network.barrierGroups().name(group) + "' is ordered twice");
        }
        seen.set(group);
    }

    /** Heights compare by the count of fixed groups below, and then by a rank among those with that count. */
    private static long heightOf(int fixedBelow, long rank) {
        return ((long) fixedBelow << Integer.SIZE) + rank;
    }

    static long fixedHeight(int position) {
        return heightOf(position, RANK_OF_FIXED);
    }

    /** Returns how many fixed groups are strictly below a height. */
    static int fixedBelow(long height) {
        return (int) (height >> Integer.SIZE);
    }

    static boolean isFixedHeight(long height) {
        return height == fixedHeight(fixedBelow(height));
    }

    Network network() {
        return network;
    }

    Forest backbone() {
        return backbone;
    }

    int count() {
        return ascending.length;
    }

    int group(int position) {
        return ascending[position];
    }

    /** Merges the fixed contenders with all links of the moving groups, which are given in ascending order. */
    LinkLevels contenders(int[] moving, long[] heights) {
        Groups groups = network.barrierGroups();
        int linkCount = contenders.start(contenders.levelCount());
        for (int group : moving) {
            linkCount += groups.size(group);
        }
        int[] links = new int[linkCount];
        int[] starts = new int[contenders.levelCount() + moving.length + 1];
        int levels = 0;
        int copied = 0;
        for (int k = 0; k < moving.length; k++) {
            if (k == 0 || heights[k] != heights[k - 1]) {
                int found = Arrays.binarySearch(contenderPositions, fixedBelow(heights[k]));
                boolean joinsFixedLevel = found >= 0 && isFixedHeight(heights[k]);
                int upTo = found < 0 ? -found - 1 : found + (joinsFixedLevel ? 1 : 0);
                contenders.copyLevels(copied, upTo, links, starts, levels);
                levels += upTo - copied;
                copied = upTo;
                if (!joinsFixedLevel) {
                    levels++;
                    starts[levels] = starts[levels - 1];
                }
            }
            for (int member = 0; member < groups.size(moving[k]); member++) {
                links[starts[levels]++] = groups.member(moving[k], member);
            }
        }
        contenders.copyLevels(copied, contenders.levelCount(), links, starts, levels);
        return new LinkLevels(links, starts, levels + contenders.levelCount() - copied);
    }
}
