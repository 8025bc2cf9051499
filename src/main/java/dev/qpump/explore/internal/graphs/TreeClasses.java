package dev.qpump.explore.internal.graphs;

import java.util.Arrays;

/**
 * The spanning trees of a graph, sorted by how many links they take from each group. These counts are the integer
 * points of the base polytope (proofs/walls.md). A point's key is its counts as one number in a mixed radix, so its
 * neighbours are found by adding. The arrays are used again for each grouping.
 */
final class TreeClasses {
    static final int NONE = -1;

    private final TreeTable table;
    private final int[] sizes;
    private final int[] strides;
    private final int[] strideOfLink;

    /** By point, in the order of their first trees: the key, the number of trees, and the head of their chain. */
    private final int[] keys;

    private final int[] treeCounts;
    private final int[] lastTrees;

    /** For each tree, the one before it at the same point. */
    private final int[] earlierTrees;

    private int[] pointOfKey = new int[0];
    private int[] grouping = new int[0];
    private int groupCount;
    private int pointCount;

    TreeClasses(TreeTable table) {
        this.table = table;
        int links = table.graph().links();
        sizes = new int[links];
        strides = new int[links];
        strideOfLink = new int[links];
        keys = new int[table.treeCount()];
        treeCounts = new int[keys.length];
        lastTrees = new int[keys.length];
        earlierTrees = new int[keys.length];
    }

    /** Sorts the trees anew, for a grouping that numbers the groups from 0 without gaps. */
    void sortBy(int[] newGrouping) {
        for (int point = 0; point < pointCount; point++) {
            pointOfKey[keys[point]] = NONE;
        }
        pointCount = 0;
        grouping = newGrouping;
        chooseStrides();
        for (int tree = 0; tree < keys.length; tree++) {
            int key = 0;
            for (int rest = table.linkSet(tree); rest != 0; rest &= rest - 1) {
                key += strideOfLink[Integer.numberOfTrailingZeros(rest)];
            }
            if (pointOfKey[key] == NONE) {
                keys[pointCount] = key;
                treeCounts[pointCount] = 0;
                lastTrees[pointCount] = NONE;
                pointOfKey[key] = pointCount++;
            }
            int point = pointOfKey[key];
            treeCounts[point]++;
            earlierTrees[tree] = lastTrees[point];
            lastTrees[point] = tree;
        }
    }

    private void chooseStrides() {
        Arrays.fill(sizes, 0);
        groupCount = 0;
        for (int group : grouping) {
            sizes[group]++;
            groupCount = Math.max(groupCount, group + 1);
        }
        int keyCount = 1;
        for (int group = 0; group < groupCount; group++) {
            strides[group] = keyCount;
            keyCount *= sizes[group] + 1;
        }
        for (int link = 0; link < grouping.length; link++) {
            strideOfLink[link] = strides[grouping[link]];
        }
        if (pointOfKey.length < keyCount) {
            pointOfKey = new int[keyCount];
            Arrays.fill(pointOfKey, NONE);
        }
    }

    int[] grouping() {
        return grouping;
    }

    int groupCount() {
        return groupCount;
    }

    int size(int group) {
        return sizes[group];
    }

    int pointCount() {
        return pointCount;
    }

    int treeCount(int point) {
        return treeCounts[point];
    }

    /** Fills in how many links the trees of a point take from each group. */
    void countLinks(int point, int[] byGroup) {
        Arrays.fill(byGroup, 0);
        for (int rest = table.linkSet(lastTrees[point]); rest != 0; rest &= rest - 1) {
            byGroup[grouping[Integer.numberOfTrailingZeros(rest)]]++;
        }
    }

    /** Returns the point with one link fewer of a group and one more of another, which has one to spare; or NONE. */
    int traded(int point, int giving, int taking) {
        return pointOfKey[keys[point] - strides[giving] + strides[taking]];
    }

    /** Fills in the sum of the paths of a point's trees. */
    void sumPaths(int point, int[] sums) {
        Arrays.fill(sums, 0);
        for (int tree = lastTrees[point]; tree != NONE; tree = earlierTrees[tree]) {
            table.addPaths(tree, sums);
        }
    }
}
