package dev.qpump.explore.internal.jqwik;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.apache.commons.numbers.fraction.BigFraction;

/** Connected networks made from lists of numbers, so that every shrunk list is a network too. */
public final class NetworkDrafts {
    /**
     * Numbers that are taken modulo whatever exists, so that any list of them is a network. For a link, the first picks
     * one end; half of the second picks the other end, and its parity the direction.
     */
    private record Draft(int first, int second, int group, BigFraction weight) {}

    private NetworkDrafts() {}

    public static Arbitrary<Network> networks(int maxNodes, int maxLinks, boolean plain) {
        if (maxNodes < 2 || maxLinks < maxNodes - 1) {
            throw new BadInputException(
                    "a connected network needs two nodes or more, and at most one link fewer than nodes");
        }
        return Combinators.combine(
                        drafts(maxNodes, maxNodes + 1).list().ofMinSize(2).ofMaxSize(maxNodes),
                        drafts(maxNodes, maxLinks).list().ofMinSize(1).ofMaxSize(maxLinks))
                .as((nodes, links) -> network(nodes.subList(0, Math.min(nodes.size(), links.size() + 1)), links, plain))
                .withoutEdgeCases();
    }

    private static Arbitrary<Draft> drafts(int nodes, int groups) {
        Arbitrary<BigFraction> weights = Arbitraries.frequency(
                Tuple.of(9, BigFraction.ONE),
                Tuple.of(1, BigFraction.of(2)),
                Tuple.of(1, BigFraction.of(1, 2)),
                Tuple.of(1, BigFraction.of(5, 3)));
        return Combinators.combine(Choices.below(nodes), Choices.below(4 * nodes), Choices.below(groups), weights)
                .as(Draft::new);
    }

    /** The first links join each node to an earlier one. */
    private static Network network(List<Draft> nodes, List<Draft> links, boolean plain) {
        NetworkBuilder network = Network.builder();
        int count = nodes.size();
        for (int node = 0; node < count; node++) {
            Draft draft = nodes.get(node);
            network.node(
                    "n" + node,
                    plain ? null : "E" + (draft.group + node) % (count + 1),
                    plain ? BigFraction.ONE : draft.weight);
        }
        for (int link = 0; link < links.size(); link++) {
            Draft draft = links.get(link);
            boolean joins = link < count - 1;
            int from = draft.first % (joins ? link + 1 : count);
            int to = joins ? link + 1 : (from + 1 + draft.second / 2) % count;
            boolean flipped = draft.second % 2 == 1;
            network.link(
                    "l" + link,
                    "n" + (flipped ? to : from),
                    "n" + (flipped ? from : to),
                    plain ? null : "W" + (draft.group + link) % links.size(),
                    plain ? BigFraction.ONE : draft.weight);
        }
        return network.build();
    }
}
