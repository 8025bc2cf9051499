package dev.qpump.protocol.internal.weights;

import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.Numbering;
import dev.qpump.network.Current;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import dev.qpump.trees.DerivedSubgraph;
import dev.qpump.trees.DerivedSubgraph.ReducedLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** The links of one reduced derived subgraph, which share a flow in proportion to their weights. */
final class CompetingLinks {
    private record End(Prefactor factor, int part) {}

    private final List<ReducedLink> links;
    private final int partCount;
    private final Prefactors factors;

    CompetingLinks(DerivedSubgraph subgraph, Prefactors factors) {
        links = subgraph.reducedLinks().stream()
                .filter(link -> link.fromChild() != link.toChild())
                .toList();
        partCount = subgraph.children().size();
        this.factors = factors;
    }

    int[] links() {
        return links.stream().mapToInt(ReducedLink::link).toArray();
    }

    boolean hasCycle() {
        return !links.isEmpty() && links.size() >= partCount;
    }

    /**
     * Returns whether links with different factors lie on one cycle. They do not if spanning forests of the links of
     * each factor make one spanning tree together.
     */
    boolean hasMixedCycle() {
        Numbering<End> ends = new Numbering<>();
        DisjointSets joined = new DisjointSets(2 * links.size());
        int inForests = 0;
        for (ReducedLink link : links) {
            Prefactor factor = factors.ofLink(link.link());
            if (joined.union(ends.add(new End(factor, link.fromChild())), ends.add(new End(factor, link.toChild())))) {
                inForests++;
            }
        }
        return inForests >= partCount;
    }

    /**
     * Returns whether a flow still obeys Kirchhoff's voltage law with the factors. Powers of e with different rational
     * exponents are independent over the rationals, so the links of each exponent must obey it on their own.
     */
    boolean keeps(Current flow) {
        return links.stream()
                .filter(link -> flow.values().numerator(link.link()).signum() != 0)
                .map(link -> factors.linkExponent(link.link()))
                .distinct()
                .allMatch(exponent -> isGradient(link -> drop(flow, link, exponent)));
    }

    private BigFraction drop(Current flow, int link, BigFraction exponent) {
        Prefactor factor = factors.ofLink(link);
        return factor.exponent().equals(exponent)
                ? flow.on(link).divide(flow.network().linkWeight(link).multiply(factor.rational()))
                : BigFraction.ZERO;
    }

    /** Spreads potentials from the first part, and looks for a link that contradicts them. */
    private boolean isGradient(IntFunction<BigFraction> drop) {
        List<List<ReducedLink>> linksAt = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            linksAt.add(new ArrayList<>());
        }
        for (ReducedLink link : links) {
            linksAt.get(link.fromChild()).add(link);
            linksAt.get(link.toChild()).add(link);
        }
        BigFraction[] potentials = new BigFraction[partCount];
        potentials[0] = BigFraction.ZERO;
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(0)); !pending.isEmpty(); ) {
            int part = pending.remove();
            for (ReducedLink link : linksAt.get(part)) {
                boolean forward = link.fromChild() == part;
                int other = forward ? link.toChild() : link.fromChild();
                BigFraction fall = drop.apply(link.link());
                BigFraction there = forward ? potentials[part].subtract(fall) : potentials[part].add(fall);
                if (potentials[other] == null) {
                    potentials[other] = there;
                    pending.add(other);
                } else if (!potentials[other].equals(there)) {
                    return false;
                }
            }
        }
        return true;
    }
}
