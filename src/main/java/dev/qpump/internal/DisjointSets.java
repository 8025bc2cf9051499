package dev.qpump.internal;

import java.util.Arrays;

/** Union-find on {@code 0 .. size-1}, by size and with path halving, without recursion or boxing. */
public final class DisjointSets {
    /** The parent of an element, or minus the size of the set at its root. */
    private final int[] parent;

    /** Starts with every element in a set of its own. */
    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.fill(parent, -1);
    }

    /** Returns the root of the element's set. */
    public int find(int element) {
        int at = element;
        while (parent[at] >= 0) {
            int up = parent[at];
            if (parent[up] < 0) {
                return up;
            }
            parent[at] = parent[up];
            at = parent[up];
        }
        return at;
    }

    /** Joins two sets, and returns false if they were one already. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a == b) {
            return false;
        }
        int large = parent[a] <= parent[b] ? a : b;
        int small = a + b - large;
        parent[large] += parent[small];
        parent[small] = large;
        return true;
    }

    /** Returns the number of elements in the element's set. */
    public int size(int element) {
        return -parent[find(element)];
    }
}
