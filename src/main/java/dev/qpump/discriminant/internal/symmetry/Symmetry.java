package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;

/** A permutation of a network's nodes and links that keeps ends and weights, and maps groups onto groups. */
public final class Symmetry {
    private final IncidenceGraph graph;
    private final int[] images;

    Symmetry(IncidenceGraph graph, int[] images) {
        this.graph = graph;
        this.images = images;
    }

    /** Returns the image of an energy group. */
    public int energy(int group) {
        return images[group];
    }

    /** Returns the image of a barrier group. */
    public int barrier(int group) {
        return images[graph.firstBarrier() + group] - graph.firstBarrier();
    }

    /** Returns the image of a current. It changes sign on a link whose image points the other way. */
    public Current apply(Current current) {
        Network network = graph.network();
        RationalVector values = current.values();
        RationalVector.Builder moved = RationalVector.builder();
        for (int entry = 0; entry < values.entryCount(); entry++) {
            int link = values.indexAt(entry);
            int image = graph.linkAt(images[graph.vertexOfLink(link)]);
            boolean sameWay = images[graph.vertexOfNode(network.from(link))] == graph.vertexOfNode(network.from(image));
            BigInteger value = values.numeratorAt(entry);
            moved.add(image, sameWay ? value : value.negate(), values.denominator());
        }
        return Current.of(network, moved.build());
    }

    public Symmetry inverse() {
        int[] origins = new int[images.length];
        for (int vertex = 0; vertex < images.length; vertex++) {
            origins[images[vertex]] = vertex;
        }
        return new Symmetry(graph, origins);
    }
}
