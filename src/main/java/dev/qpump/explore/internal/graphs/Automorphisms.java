package dev.qpump.explore.internal.graphs;

import java.util.ArrayList;
import java.util.List;

/** Lists permutations of a graph's nodes that keep the number of links between any two. */
public final class Automorphisms {
    /** Every grouping is tried under each, so more would cost more than they save. Any subset gives right results. */
    private static final int MOST = 720;

    private final int[][] multiplicity;
    private final int[] images;
    private final List<int[]> found = new ArrayList<>();

    private Automorphisms(Multigraph graph) {
        multiplicity = graph.multiplicities();
        images = new int[graph.nodes()];
    }

    /** Returns the image of each node under each automorphism, the identity first. */
    public static List<int[]> of(Multigraph graph) {
        Automorphisms search = new Automorphisms(graph);
        search.place(0, 0);
        return search.found;
    }

    private void place(int node, int usedImages) {
        if (node == images.length) {
            found.add(images.clone());
            return;
        }
        for (int image = 0; image < images.length && found.size() < MOST; image++) {
            if ((usedImages & (1 << image)) == 0 && fits(node, image)) {
                images[node] = image;
                place(node + 1, usedImages | (1 << image));
            }
        }
    }

    private boolean fits(int node, int image) {
        for (int earlier = 0; earlier < node; earlier++) {
            if (multiplicity[earlier][node] != multiplicity[images[earlier]][image]) {
                return false;
            }
        }
        return true;
    }
}
