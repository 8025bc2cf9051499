package dev.qpump.segments.internal.minor;

import dev.qpump.segments.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The barrier groups of a minor in one strict order, each with the positions of its links. Immutable. */
public final class BarrierLevels {
    private final NetworkMinor minor;
    private final int[] groups;
    private final int[] starts;
    private final int[] positions;
    private final int[] levelOf;

    private static final class Entry implements Comparable<Entry> {
        private final int group;
        private final Enclosure barrier;
        private int level;

        Entry(int group, Enclosure barrier) {
            this.group = group;
            this.barrier = barrier;
        }

        @Override
        public int compareTo(Entry other) {
            return barrier.compareLowEnds(other.barrier);
        }
    }

    /** Orders the groups by the lower ends of their barriers. */
    public BarrierLevels(NetworkMinor minor, IntFunction<Enclosure> barriers) {
        this.minor = minor;
        Map<Integer, Entry> byGroup = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        Entry[] byPosition = new Entry[minor.size()];
        for (int position = 0; position < byPosition.length; position++) {
            int group = minor.group(position);
            Entry entry = byGroup.get(group);
            if (entry == null) {
                entry = new Entry(group, barriers.apply(group));
                byGroup.put(group, entry);
                entries.add(entry);
            }
            byPosition[position] = entry;
        }
        entries.sort(null);
        groups = new int[entries.size()];
        for (int level = 0; level < groups.length; level++) {
            entries.get(level).level = level;
            groups[level] = entries.get(level).group;
        }
        levelOf = new int[byPosition.length];
        starts = new int[groups.length + 1];
        for (int position = 0; position < levelOf.length; position++) {
            levelOf[position] = byPosition[position].level;
            starts[levelOf[position] + 1]++;
        }
        for (int level = 0; level < groups.length; level++) {
            starts[level + 1] += starts[level];
        }
        positions = new int[levelOf.length];
        int[] next = starts.clone();
        for (int position = 0; position < levelOf.length; position++) {
            positions[next[levelOf[position]]++] = position;
        }
    }

    /** Returns the minor. */
    public NetworkMinor minor() {
        return minor;
    }

    /** Returns the number of levels. */
    public int count() {
        return groups.length;
    }

    /** Returns the group at a level, counted from the lowest. */
    public int group(int level) {
        return groups[level];
    }

    /** Returns the level of the link at a position. */
    public int levelOf(int position) {
        return levelOf[position];
    }

    /** Returns where a level's links start among all the links in ascending order; it may be one past the last. */
    int start(int level) {
        return starts[level];
    }

    /** Returns the position of the link at a place in ascending order. */
    int position(int place) {
        return positions[place];
    }
}
