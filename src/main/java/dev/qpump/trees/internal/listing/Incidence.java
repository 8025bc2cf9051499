package dev.qpump.trees.internal.listing;

import java.util.Arrays;

/** The edges at each vertex of a multigraph. Edge e has the two ends 2e and 2e+1. */
final class Incidence {
    private final int[] vertexOfEnd;
    private final int[] firstEnd;
    private final int[] nextEnd;

    Incidence(int vertexCount, int[] vertexOfEnd) {
        this.vertexOfEnd = vertexOfEnd;
        firstEnd = new int[vertexCount];
        nextEnd = new int[vertexOfEnd.length];
        Arrays.fill(firstEnd, -1);
        for (int end = vertexOfEnd.length - 1; end >= 0; end--) {
            nextEnd[end] = firstEnd[vertexOfEnd[end]];
            firstEnd[vertexOfEnd[end]] = end;
        }
    }

    /** Returns the first end at a vertex, or -1. */
    int first(int vertex) {
        return firstEnd[vertex];
    }

    /** Returns the next end at the same vertex, or -1. */
    int next(int end) {
        return nextEnd[end];
    }

    /** Returns the vertex at the other end of the edge. */
    int across(int end) {
        return vertexOfEnd[end ^ 1];
    }

    /**
     * Searches breadth first from the roots, and returns the other vertices that it reaches, nearest first.
     *
     * @param towardRoot receives, for each of those vertices, its end of the edge by which it was reached
     */
    int[] search(int[] roots, int[] towardRoot) {
        boolean[] seen = new boolean[firstEnd.length];
        int[] queue = Arrays.copyOf(roots, firstEnd.length);
        int length = roots.length;
        for (int root : roots) {
            seen[root] = true;
        }
        for (int at = 0; at < length; at++) {
            for (int end = first(queue[at]); end >= 0; end = next(end)) {
                if (!seen[across(end)]) {
                    seen[across(end)] = true;
                    towardRoot[across(end)] = end ^ 1;
                    queue[length++] = across(end);
                }
            }
        }
        return Arrays.copyOfRange(queue, roots.length, length);
    }
}
