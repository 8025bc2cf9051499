package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.internal.IntList;
import java.util.Arrays;

/**
 * An ordered partition of a graph's vertices into parts that no count of neighbours tells apart. A part is a range of
 * positions, and is named by its first. Splitting costs time only in the vertices that it touches, and can be undone.
 *
 * <p>Each split returns a <i>trace</i>, a hash of what happened where. No step looks at the number of a vertex, so two
 * situations that a symmetry exchanges have the same trace, and the symmetry takes each part to the part at its place.
 */
final class Partition {
    /** An odd multiplier with well-mixed bits: 2^64 over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int[][] neighbours;
    private final SearchBudget budget;
    private final int[] vertices;
    private final int[] positions;
    private final int[] partOf;
    private final int[] ends;

    /** The parts that have been split off, oldest first. */
    private final int[] splits;

    private int splitCount;

    /** The parts whose neighbours are still to be counted. */
    private final int[] pending;

    private final boolean[] isPending;
    private int pendingCount;

    /** The count of each vertex in the present round. Those with a count are gathered at the end of their part. */
    private final int[] counts;

    private final int[] countedInPart;
    private final IntList countedParts = new IntList();
    private final long[] sortKeys;
    private long trace;

    /** Starts with the parts in ascending order of colour. No two neighbours may have the same colour. */
    Partition(int[][] neighbours, int[] colours, SearchBudget budget) {
        this.neighbours = neighbours;
        this.budget = budget;
        int size = neighbours.length;
        vertices = new int[size];
        Arrays.setAll(vertices, vertex -> vertex);
        positions = vertices.clone();
        partOf = new int[size];
        ends = new int[size];
        ends[0] = size;
        splits = new int[size];
        pending = new int[size];
        isPending = new boolean[size];
        counts = new int[size];
        countedInPart = new int[size];
        sortKeys = new long[size];
        schedule(0);
        splitBy(0, colours);
    }

    int vertexAt(int position) {
        return vertices[position];
    }

    int[] vertices() {
        return vertices.clone();
    }

    int partOf(int vertex) {
        return partOf[vertex];
    }

    int end(int part) {
        return ends[part];
    }

    /** Returns the first part from the given one on that has several vertices, or else the number of vertices. */
    int firstUnsettled(int from) {
        int part = from;
        while (part < vertices.length && ends[part] == part + 1) {
            part++;
        }
        return part;
    }

    /** Returns a mark for {@link #undoTo}. */
    int mark() {
        return splitCount;
    }

    /** Merges the parts that were split since the mark. The order within a part is not restored. */
    void undoTo(int mark) {
        while (splitCount > mark) {
            int part = splits[--splitCount];
            int previous = partOf[vertices[part - 1]];
            for (int position = part; position < ends[part]; position++) {
                partOf[vertices[position]] = previous;
            }
            ends[previous] = ends[part];
        }
    }

    /** Separates the vertices from a given one on by their non-negative colours, and returns the trace. */
    long splitBy(int firstVertex, int[] colours) {
        for (int k = 0; k < colours.length; k++) {
            if (colours[k] != 0) {
                count(firstVertex + k, colours[k]);
            }
        }
        return refine();
    }

    /** Gives a vertex a part of its own, at the end of its present part, and returns the trace. */
    long singleOut(int vertex) {
        count(vertex, 1);
        return refine();
    }

    private long refine() {
        trace = 0;
        splitCountedParts();
        while (pendingCount > 0) {
            int part = pending[--pendingCount];
            isPending[part] = false;
            for (int position = part; position < ends[part]; position++) {
                for (int neighbour : neighbours[vertices[position]]) {
                    count(neighbour, 1);
                }
            }
            splitCountedParts();
        }
        return trace;
    }

    private void count(int vertex, int amount) {
        budget.spend(1);
        if (counts[vertex] == 0) {
            int part = partOf[vertex];
            if (countedInPart[part]++ == 0) {
                countedParts.add(part);
            }
            int gathered = ends[part] - countedInPart[part];
            place(vertices[gathered], positions[vertex]);
            place(vertex, gathered);
        }
        counts[vertex] += amount;
    }

    private void place(int vertex, int position) {
        vertices[position] = vertex;
        positions[vertex] = position;
    }

    private void splitCountedParts() {
        int[] parts = countedParts.toArray();
        countedParts.clear();
        Arrays.sort(parts);
        for (int part : parts) {
            int end = ends[part];
            int firstCounted = end - countedInPart[part];
            countedInPart[part] = 0;
            sortByCount(firstCounted, end);
            split(part, firstCounted);
            schedulePieces(part, end);
        }
    }

    private void sortByCount(int from, int to) {
        for (int position = from; position < to; position++) {
            sortKeys[position] = (long) counts[vertices[position]] << Integer.SIZE | vertices[position];
        }
        Arrays.sort(sortKeys, from, to);
        for (int position = from; position < to; position++) {
            place((int) sortKeys[position], position);
        }
    }

    /** Cuts off one piece for each count, from the end, and clears the counts. */
    private void split(int part, int firstCounted) {
        for (int start = ends[part] - 1; start >= firstCounted; start--) {
            int count = counts[vertices[start]];
            counts[vertices[start]] = 0;
            boolean startsPiece = start == firstCounted || counts[vertices[start - 1]] != count;
            if (startsPiece) {
                trace = Long.rotateLeft((trace + ((long) count << Integer.SIZE | start)) * MIXER, Integer.SIZE);
            }
            if (startsPiece && start > part) {
                for (int position = start; position < ends[part]; position++) {
                    partOf[vertices[position]] = start;
                }
                ends[start] = ends[part];
                ends[part] = start;
                splits[splitCount++] = start;
            }
        }
    }

    /** If the whole has been counted from, the counts from its largest piece follow from those from the others. */
    private void schedulePieces(int whole, int end) {
        int spared = whole;
        for (int piece = whole; piece < end && !isPending[whole]; piece = ends[piece]) {
            spared = ends[piece] - piece > ends[spared] - spared ? piece : spared;
        }
        for (int piece = whole; piece < end; piece = ends[piece]) {
            if (piece != spared) {
                schedule(piece);
            }
        }
    }

    private void schedule(int part) {
        isPending[part] = true;
        pending[pendingCount++] = part;
    }
}
