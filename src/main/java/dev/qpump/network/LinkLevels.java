package dev.qpump.network;

import dev.qpump.internal.IntList;

/** Links in ascending order of barrier, divided into levels of equal barrier. */
public final class LinkLevels {
    private final int[] links;
    private final int[] starts;
    private final int levelCount;

    LinkLevels(int[] links, int[] starts, int levelCount) {
        this.links = links;
        this.starts = starts;
        this.levelCount = levelCount;
    }

    static LinkLevels of(IntList links, IntList starts) {
        starts.add(links.size());
        return new LinkLevels(links.toArray(), starts.toArray(), starts.size() - 1);
    }

    /** Returns the number of levels, of which some may be empty. */
    public int levelCount() {
        return levelCount;
    }

    /** Returns the position of a level's first link; {@code start(levelCount())} is the number of links. */
    public int start(int level) {
        return starts[level];
    }

    /** Returns the link at a position. */
    public int link(int position) {
        return links[position];
    }

    /** Appends the levels {@code from .. to-1} to arrays that already hold the given number of levels. */
    void copyLevels(int from, int to, int[] targetLinks, int[] targetStarts, int targetLevels) {
        int shift = targetStarts[targetLevels] - starts[from];
        System.arraycopy(links, starts[from], targetLinks, targetStarts[targetLevels], starts[to] - starts[from]);
        for (int level = from + 1; level <= to; level++) {
            targetStarts[targetLevels + level - from] = starts[level] + shift;
        }
    }
}
