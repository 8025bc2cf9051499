package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The order of a network's barrier groups at one time, ties allowed. It alone fixes the minimal trees. Immutable. */
public final class BarrierOrder {
    private final FixedBarriers fixed;

    /** The other groups in ascending order, and where each stands among the fixed ones. Equal heights tie. */
    private final int[] moving;

    private final long[] heights;

    BarrierOrder(FixedBarriers fixed, int[] moving, long[] heights) {
        this.fixed = fixed;
        this.moving = moving;
        this.heights = heights;
    }

    /**
     * Returns the strict order of the named groups, from lowest to highest.
     *
     * @throws BadInputException unless every group is named once
     */
    public static BarrierOrder of(Network network, String... ascending) {
        return ofGroups(
                network,
                Arrays.stream(ascending)
                        .mapToInt(network.barrierGroups()::named)
                        .toArray());
    }

    /**
     * Returns the strict order of the numbered groups, from lowest to highest.
     *
     * @throws BadInputException unless every group is given once
     */
    public static BarrierOrder ofGroups(Network network, int... ascending) {
        return FixedBarriers.of(network, ascending).with(List.of());
    }

    /**
     * Returns the order in which group g has the rank {@code ranks[g]}; groups of equal rank tie.
     *
     * @throws BadInputException unless every group has a rank, and none is negative
     */
    public static BarrierOrder ofRanks(Network network, int... ranks) {
        List<FixedBarriers.Place> places = new ArrayList<>(ranks.length);
        for (int group = 0; group < ranks.length; group++) {
            places.add(new FixedBarriers.Place(group, 0, false, ranks[group]));
        }
        return FixedBarriers.of(network).with(places);
    }

    /** Returns the order in which all barriers tie, so that every spanning tree is minimal. */
    public static BarrierOrder allTied(Network network) {
        return ofRanks(network, new int[network.barrierGroups().count()]);
    }

    /** Returns the network whose groups are ordered. */
    public Network network() {
        return fixed.network();
    }

    /** Returns each group's rank: 0 for the lowest, without gaps, and equal within a tie. */
    public int[] ranks() {
        int[] ranks = new int[fixed.count() + moving.length];
        int rank = -1;
        long last = -1;
        for (int f = 0, m = 0; f < fixed.count() || m < moving.length; ) {
            boolean takeFixed = m == moving.length || (f < fixed.count() && FixedBarriers.fixedHeight(f) <= heights[m]);
            long height = takeFixed ? FixedBarriers.fixedHeight(f) : heights[m];
            rank += height == last ? 0 : 1;
            last = height;
            ranks[takeFixed ? fixed.group(f++) : moving[m++]] = rank;
        }
        return ranks;
    }

    /** Returns the groups of each rank, from lowest to highest. */
    public List<List<Integer>> levels() {
        int[] ranks = ranks();
        List<List<Integer>> levels = new ArrayList<>();
        for (int group = 0; group < ranks.length; group++) {
            while (levels.size() <= ranks[group]) {
                levels.add(new ArrayList<>(1));
            }
            levels.get(ranks[group]).add(group);
        }
        return levels;
    }

    /** Returns the levels that hold more than one group, from lowest to highest. */
    public List<List<Integer>> ties() {
        List<List<Integer>> ties = new ArrayList<>();
        for (int start = 0, end; start < moving.length; start = end) {
            end = start + 1;
            while (end < moving.length && heights[end] == heights[start]) {
                end++;
            }
            boolean withFixed = FixedBarriers.isFixedHeight(heights[start]);
            if (withFixed || end > start + 1) {
                TreeSet<Integer> tie = new TreeSet<>();
                Arrays.stream(moving, start, end).forEach(tie::add);
                if (withFixed) {
                    tie.add(fixed.group(FixedBarriers.fixedBelow(heights[start])));
                }
                ties.add(List.copyOf(tie));
            }
        }
        return ties;
    }

    /** Returns the links of each rank. */
    public LinkLevels linkLevels() {
        IntList links = new IntList(network().linkCount());
        IntList starts = new IntList();
        for (List<Integer> level : levels()) {
            starts.add(links.size());
            for (int link : network().barrierGroups().members(level)) {
                links.add(link);
            }
        }
        return LinkLevels.of(links, starts);
    }

    /** Returns some of the links that are in every minimal tree. Orders over the same fixed barriers share them. */
    public Forest backbone() {
        return fixed.backbone();
    }

    /** Returns the links by level, without the {@link #backbone()} and without some that are in no minimal tree. */
    public LinkLevels contenders() {
        return fixed.contenders(moving, heights);
    }

    /** Returns whether this order keeps every strict inequality of the other. */
    public boolean refines(BarrierOrder coarser) {
        if (equals(coarser)) {
            return true;
        }
        if (!network().equals(coarser.network())) {
            return false;
        }
        int[] coarse = coarser.ranks();
        int previous = 0;
        for (List<Integer> level : levels()) {
            int rank = coarse[level.get(0)];
            if (rank < previous || level.stream().anyMatch(group -> coarse[group] != rank)) {
                return false;
            }
            previous = rank;
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof BarrierOrder that
                        && network().equals(that.network())
                        && Arrays.equals(ranks(), that.ranks()));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ranks());
    }

    /** Returns the order by name, as in {@code a < b = c}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" < ");
        for (List<Integer> level : levels()) {
            text.add(String.join(
                    " = ", level.stream().map(network().barrierGroups()::name).toList()));
        }
        return text.toString();
    }
}
