package dev.qpump.discriminant.internal.symmetry;

import java.util.ArrayList;
import java.util.List;

/**
 * A way from a colouring of the barrier groups to a partition into single vertices: at each level, one vertex of the
 * first unsettled part is singled out. Its image under a symmetry is such a way too, with the same parts and traces.
 */
final class Descent {
    /**
     * One choice.
     *
     * @param part the part in which it was made
     * @param mark the partition's mark before it
     * @param trace what followed from it
     */
    record Level(int part, int mark, long trace) {}

    private final int[] colours;
    private final List<Level> levels = new ArrayList<>(0);
    private final int[] vertices;

    /** Descends from a partition that is split by the colours, and leaves it at the bottom. */
    Descent(int[] colours, Partition partition, int size) {
        this.colours = colours;
        for (int part = partition.firstUnsettled(0); part < size; part = partition.firstUnsettled(part)) {
            int mark = partition.mark();
            levels.add(new Level(part, mark, partition.singleOut(partition.vertexAt(part))));
        }
        vertices = partition.vertices();
    }

    int colour(int barrierGroup) {
        return colours[barrierGroup];
    }

    int depth() {
        return levels.size();
    }

    Level level(int depth) {
        return levels.get(depth);
    }

    /** Returns the vertex at a position at the bottom. At every level it was in the part that held that position. */
    int vertexAt(int position) {
        return vertices[position];
    }
}
