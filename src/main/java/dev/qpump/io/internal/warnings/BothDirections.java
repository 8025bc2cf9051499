package dev.qpump.io.internal.warnings;

import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Notices a network that lists each transition once for each direction, as kinetic diagrams do. */
public final class BothDirections {
    public static final String WARNING = "every link also appears reversed, and each pair counts as two parallel "
            + "links; if a pair is one transition, merge the pairs with --merge-reversed or 'reversed_links: merge' "
            + "('reversed_links: keep' in a model keeps both)";

    private BothDirections() {}

    /** Returns whether every link has a reverse. Two nodes with unlike links both ways are just the simplest pump. */
    public static boolean holdIn(Model model) {
        Network network = model.network();
        // A link and its reverse cancel in this sum, which rules out most networks without sorting.
        long balance = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            balance += network.to(link) - network.from(link);
        }
        if (balance != 0 || network.nodeCount() < 2) {
            return false;
        }
        boolean unlike = network.nodeCount() == 2
                && IntStream.range(0, network.linkCount())
                        .anyMatch(link -> !model.barrierOf(link).equals(model.barrierOf(0)));
        return !unlike && Arrays.equals(sortedEnds(network, false), sortedEnds(network, true));
    }

    private static long[] sortedEnds(Network network, boolean reversed) {
        long nodes = network.nodeCount();
        return IntStream.range(0, network.linkCount())
                .mapToLong(link -> reversed
                        ? network.to(link) * nodes + network.from(link)
                        : network.from(link) * nodes + network.to(link))
                .sorted()
                .toArray();
    }
}
