package dev.qpump.explore.internal.graphs;

import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A small multigraph without self-links. Link k joins the nodes {@code ends[2k]} and {@code ends[2k+1]}. */
public record Multigraph(int nodes, List<Integer> ends) implements Serializable {
    /** For {@link #network}, to leave every link as it is. */
    public static final int NONE_FLIPPED = -1;

    public static final Comparator<Multigraph> ORDER = Comparator.comparingInt(Multigraph::links)
            .thenComparingInt(Multigraph::nodes)
            .thenComparing(graph -> graph.ends.stream().mapToInt(end -> end).toArray(), Arrays::compare);

    public Multigraph {
        ends = List.copyOf(ends);
    }

    public int links() {
        return ends.size() / 2;
    }

    public int from(int link) {
        return ends.get(2 * link);
    }

    public int to(int link) {
        return ends.get(2 * link + 1);
    }

    /** Returns whether a link has the same ends as the one before it. */
    public boolean repeats(int link) {
        return link > 0 && from(link) == from(link - 1) && to(link) == to(link - 1);
    }

    public boolean isSimple() {
        return IntStream.range(0, links())
                        .map(link -> (1 << from(link)) | (1 << to(link)))
                        .distinct()
                        .count()
                == links();
    }

    public boolean isConnected() {
        DisjointSets parts = new DisjointSets(nodes);
        IntStream.range(0, links()).forEach(link -> parts.union(from(link), to(link)));
        return parts.size(0) == nodes;
    }

    /** Returns the number of links between any two nodes. */
    int[][] multiplicities() {
        int[][] multiplicity = new int[nodes][nodes];
        for (int link = 0; link < links(); link++) {
            multiplicity[from(link)][to(link)]++;
            multiplicity[to(link)][from(link)]++;
        }
        return multiplicity;
    }

    /** Adds a link, to a new node if {@code to} is the number of nodes. */
    public Multigraph with(int from, int to) {
        List<Integer> more = new ArrayList<>(ends);
        more.addAll(List.of(from, to));
        return new Multigraph(Math.max(nodes, to + 1), more);
    }

    /** Returns the network with ids from 1 for its nodes and letters for its links, and one link turned round. */
    public Network network(int flippedLink) {
        NetworkBuilder network = Network.builder();
        IntStream.rangeClosed(1, nodes).forEach(node -> network.nodes(Integer.toString(node)));
        for (int link = 0; link < links(); link++) {
            String from = Integer.toString(from(link) + 1);
            String to = Integer.toString(to(link) + 1);
            if (link == flippedLink) {
                network.link(linkId(link), to, from);
            } else {
                network.link(linkId(link), from, to);
            }
        }
        return network.build();
    }

    private String linkId(int link) {
        boolean lettersSuffice = 'a' + links() - 1 <= 'z';
        return lettersSuffice ? Character.toString('a' + link) : "l" + (link + 1);
    }

    /** Returns the same graph for all that are isomorphic, with parallel links next to each other. */
    public Multigraph canonical() {
        int[] best = new Relabelling(this).greatest();
        List<Integer> sorted = new ArrayList<>();
        for (int to = 1, k = 0; to < nodes; to++) {
            for (int from = 0; from < to; from++, k++) {
                for (int copy = 0; copy < best[k]; copy++) {
                    sorted.addAll(List.of(from, to));
                }
            }
        }
        return new Multigraph(nodes, sorted);
    }

    /** Checkpoints hold a hash of this text. */
    @Override
    public String toString() {
        return "Multigraph[nodes=" + nodes + ", ends=" + ends + "]";
    }

    /** Searches the numberings of the nodes for the greatest upper triangle of multiplicities, column by column. */
    private static final class Relabelling {
        private final int[][] multiplicity;
        private final int[] order;
        private final int[] triangle;
        private final int[] best;

        Relabelling(Multigraph graph) {
            multiplicity = graph.multiplicities();
            order = new int[graph.nodes];
            triangle = new int[graph.nodes * (graph.nodes - 1) / 2];
            best = new int[triangle.length];
        }

        int[] greatest() {
            place(0, 0);
            return best;
        }

        private void place(int position, int used) {
            if (position == order.length) {
                System.arraycopy(triangle, 0, best, 0, best.length);
                return;
            }
            int start = position * (position - 1) / 2;
            for (int node = 0; node < order.length; node++) {
                if ((used & (1 << node)) == 0) {
                    order[position] = node;
                    for (int earlier = 0; earlier < position; earlier++) {
                        triangle[start + earlier] = multiplicity[order[earlier]][node];
                    }
                    if (Arrays.compare(triangle, 0, start + position, best, 0, start + position) >= 0) {
                        place(position + 1, used | (1 << node));
                    }
                }
            }
        }
    }
}
