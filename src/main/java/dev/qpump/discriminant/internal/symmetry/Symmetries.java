package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.discriminant.Selection;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches the symmetries of a network for those that keep a colouring of its barrier groups, or take one colouring to
 * another. It singles out vertices and refines, and never lists a group (proofs/orbits.md). Hashes only prune: each
 * symmetry is tested in full. Not thread-safe.
 */
public final class Symmetries {
    private final IncidenceGraph graph;
    private final Partition partition;
    private final int uncolouredMark;
    private final SearchBudget budget;
    private final SymmetryGroup all;

    /** The colours by which the partition was last split, with the mark and the trace after that. */
    private int[] colours = new int[0];

    private int colouredMark;
    private long colouredTrace;

    /** Finds the symmetries that keep a selection. */
    public Symmetries(Network network, Selection selection, SearchBudget budget) {
        this.budget = budget;
        graph = new IncidenceGraph(network);
        partition = new Partition(graph.neighbours(), graph.colours(selection), budget);
        uncolouredMark = partition.mark();
        colouredMark = uncolouredMark;
        all = keeping(new int[network.barrierGroups().count()]);
    }

    public SymmetryGroup all() {
        return all;
    }

    /** Returns the symmetries that keep each barrier group's colour. */
    public SymmetryGroup keeping(int[] barrierColours) {
        Descent descent = descend(barrierColours);
        DisjointSets orbits = new DisjointSets(graph.groupCount());
        List<Symmetry> generators = new ArrayList<>();
        BigInteger order = BigInteger.ONE;
        for (int depth = descent.depth() - 1; depth >= 0; depth--) {
            if (descent.level(depth).part() < graph.groupCount()) {
                order = order.multiply(BigInteger.valueOf(completeOrbit(descent, depth, orbits, generators)));
            }
        }
        return new SymmetryGroup(order, generators);
    }

    /** Adds generators that move a level's choice wherever it can go, and returns the number of those places. */
    private int completeOrbit(Descent descent, int depth, DisjointSets orbits, List<Symmetry> generators) {
        Descent.Level level = descent.level(depth);
        partition.undoTo(level.mark());
        int end = partition.end(level.part());
        int chosen = descent.vertexAt(end - 1);
        BitSet unreachable = new BitSet();
        for (int position = level.part(); position < end; position++) {
            int rival = descent.vertexAt(position);
            if (orbits.find(rival) == orbits.find(chosen) || unreachable.get(orbits.find(rival))) {
                continue;
            }
            int[] images = choose(level, rival) ? follow(descent, depth + 1) : null;
            partition.undoTo(level.mark());
            if (images == null) {
                unreachable.set(orbits.find(rival));
            } else {
                generators.add(new Symmetry(graph, images));
                for (int vertex = 0; vertex < graph.groupCount(); vertex++) {
                    orbits.union(vertex, images[vertex]);
                }
            }
        }
        return orbits.size(chosen);
    }

    /** Starts a search from a colouring, and returns a number that all its images share. */
    long start(int[] barrierColours) {
        budget.restart();
        if (!Arrays.equals(barrierColours, colours)) {
            colours = barrierColours;
            partition.undoTo(uncolouredMark);
            colouredTrace = partition.splitBy(graph.firstBarrier(), barrierColours);
            colouredMark = partition.mark();
        }
        partition.undoTo(colouredMark);
        return colouredTrace;
    }

    Descent descend(int[] barrierColours) {
        start(barrierColours);
        return new Descent(barrierColours, partition, graph.size());
    }

    /** Returns a symmetry that takes the colouring of a descent to another, if there is one. */
    @Nullable
    Symmetry taking(Descent descent, int[] barrierColours) {
        start(barrierColours);
        int[] images = follow(descent, 0);
        return images == null ? null : new Symmetry(graph, images);
    }

    private boolean choose(Descent.Level level, int vertex) {
        return partition.singleOut(vertex) == level.trace();
    }

    /** Tries all ways to go on as the descent does from some depth, until one ends in a symmetry. */
    private int @Nullable [] follow(Descent descent, int startDepth) {
        List<Choice> choices = new ArrayList<>();
        do {
            int depth = startDepth + choices.size();
            // Guessing at each of many levels within groups would take time in the square of the network's size.
            boolean worthGuessing = depth == 0
                    || depth == descent.depth()
                    || descent.level(depth - 1).part() < graph.groupCount();
            if (worthGuessing) {
                int[] images = guess(descent);
                if (isSymmetry(images, descent)) {
                    return images;
                }
            }
            if (depth < descent.depth()) {
                choices.add(new Choice(descent.level(depth)));
            }
            while (!choices.isEmpty() && !choices.get(choices.size() - 1).advance()) {
                choices.remove(choices.size() - 1);
            }
        } while (!choices.isEmpty());
        return null;
    }

    /**
     * Maps each part of the descent onto the present part at its place, moving as few vertices as possible. At the
     * bottom that is the only way; above it, it is right whenever the unsettled vertices are interchangeable.
     */
    private int[] guess(Descent descent) {
        int[] images = new int[graph.size()];
        boolean[] stays = new boolean[graph.size()];
        for (int position = 0; position < images.length; position++) {
            int vertex = descent.vertexAt(position);
            stays[vertex] = partition.partOf(vertex) == partition.partOf(partition.vertexAt(position));
        }
        int vacancy = 0;
        for (int position = 0; position < images.length; position++) {
            int vertex = descent.vertexAt(position);
            while (!stays[vertex] && stays[partition.vertexAt(vacancy)]) {
                vacancy++;
            }
            images[vertex] = stays[vertex] ? vertex : partition.vertexAt(vacancy++);
        }
        budget.spend(images.length);
        return images;
    }

    /** A guess stays within the uncoloured parts, so it keeps the kinds, the weights and the numbers of neighbours. */
    private boolean isSymmetry(int[] images, Descent descent) {
        int first = graph.firstBarrier();
        for (int group = 0; group < colours.length; group++) {
            if (descent.colour(group) != colours[images[first + group] - first]) {
                return false;
            }
        }
        int[] lastSeenBeside = new int[images.length];
        Arrays.fill(lastSeenBeside, -1);
        for (int vertex = 0; vertex < images.length; vertex++) {
            if (images[vertex] != vertex && !keepsNeighbours(vertex, images, lastSeenBeside)) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsNeighbours(int vertex, int[] images, int[] lastSeenBeside) {
        int image = images[vertex];
        for (int neighbour : graph.neighbours()[image]) {
            lastSeenBeside[neighbour] = image;
        }
        budget.spend(graph.neighbours()[image].length);
        for (int neighbour : graph.neighbours()[vertex]) {
            if (lastSeenBeside[images[neighbour]] != image) {
                return false;
            }
        }
        return true;
    }

    /** The vertices to try at one level: the first at hand, and then the others by number, as undoing shuffles them. */
    private final class Choice {
        private final Descent.Level level;
        private final int mark = partition.mark();
        private final int first;
        private boolean triedFirst;
        private int last = -1;

        Choice(Descent.Level level) {
            this.level = level;
            first = partition.vertexAt(level.part());
        }

        /** Makes the next choice that has the descent's trace, and returns false if none is left. */
        boolean advance() {
            for (int vertex = next(); vertex < graph.size(); vertex = next()) {
                if (choose(level, vertex)) {
                    return true;
                }
            }
            return false;
        }

        private int next() {
            partition.undoTo(mark);
            if (!triedFirst) {
                triedFirst = true;
                return first;
            }
            int part = partition.partOf(first);
            int least = graph.size();
            for (int position = part; position < partition.end(part); position++) {
                int vertex = partition.vertexAt(position);
                least = vertex > last && vertex != first ? Math.min(least, vertex) : least;
            }
            budget.spend(partition.end(part) - part);
            last = least;
            return least;
        }
    }
}
