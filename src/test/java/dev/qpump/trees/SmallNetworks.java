package dev.qpump.trees;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Networks on which results can be worked out on paper. Nodes are named 0, 1, 2 and links l0, l1, l2 and so on. */
public final class SmallNetworks {
    private SmallNetworks() {}

    /** Returns a builder that has the nodes. */
    public static NetworkBuilder nodes(int count) {
        return Network.builder()
                .nodes(IntStream.range(0, count).mapToObj(Integer::toString).toArray(String[]::new));
    }

    /** Returns the network in which link k leads from node {@code ends[2k]} to node {@code ends[2k + 1]}. */
    public static Network joining(int... ends) {
        NetworkBuilder builder = nodes(Arrays.stream(ends).max().orElse(0) + 1);
        for (int link = 0; link < ends.length / 2; link++) {
            builder.link("l" + link, "" + ends[2 * link], "" + ends[2 * link + 1]);
        }
        return builder.build();
    }

    /** Returns links that all lead from node 0 to node 1. */
    public static Network parallel(int links) {
        return joining(IntStream.range(0, 2 * links).map(end -> end % 2).toArray());
    }

    /** Returns the ring in which link k leads from node k to the next. */
    public static Network ring(int size) {
        return joining(
                IntStream.range(0, 2 * size).map(end -> (end + 1) / 2 % size).toArray());
    }

    /** Returns the current whose values on the first links are the numerators over one denominator. */
    public static Current current(Network network, long denominator, long... numerators) {
        return Current.of(network, RationalVector.of(numerators, denominator));
    }
}
