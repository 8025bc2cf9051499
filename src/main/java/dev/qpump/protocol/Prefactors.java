package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.weights.LeftOutFactors;
import dev.qpump.pump.Itinerary;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A factor for the weight of each node and link, which may be irrational, as harmonic prefactors are. A network's own
 * weights are rational. Numerical results multiply them by these; exact ones exist where these cancel. Immutable.
 */
public final class Prefactors {
    /** The factor 1 for every node and link. */
    public static final Prefactors NONE = new Prefactors(List.of(), List.of());

    private final List<Prefactor> nodes;
    private final List<Prefactor> links;

    private Prefactors(List<Prefactor> nodes, List<Prefactor> links) {
        this.nodes = nodes;
        this.links = links;
    }

    /** Returns the given factors, in the order of a network's nodes and links. */
    public static Prefactors of(List<Prefactor> nodes, List<Prefactor> links) {
        boolean none = Stream.concat(nodes.stream(), links.stream()).allMatch(Prefactor.ONE::equals);
        return none ? NONE : new Prefactors(List.copyOf(nodes), List.copyOf(links));
    }

    /** Returns whether every factor is 1. */
    public boolean isNone() {
        return nodes.isEmpty() && links.isEmpty();
    }

    /** Returns a node's factor. */
    public Prefactor ofNode(int node) {
        return isNone() ? Prefactor.ONE : nodes.get(node);
    }

    /** Returns a link's factor. */
    public Prefactor ofLink(int link) {
        return isNone() ? Prefactor.ONE : links.get(link);
    }

    /** Returns the exponent of a node's factor. In a model that is the whole factor's logarithm. */
    public BigFraction nodeExponent(int node) {
        return ofNode(node).exponent();
    }

    /** Returns the exponent of a link's factor. In a model that is the whole factor's logarithm. */
    public BigFraction linkExponent(int link) {
        return ofLink(link).exponent();
    }

    /** Refuses a protocol whose exact current would need these factors. */
    void requireCancelling(Itinerary itinerary) {
        if (!isNone()) {
            new LeftOutFactors(itinerary.network(), this).inProtocol(itinerary).ifPresent(unequal -> {
                throw unequal.refusal();
            });
        }
    }

    /** Returns these factors, if a model of the network can have them. */
    Prefactors fitting(Network network) {
        if (!isNone() && (nodes.size() != network.nodeCount() || links.size() != network.linkCount())) {
            throw new BadInputException("a model needs one prefactor for each node and each link");
        }
        if (!Stream.concat(nodes.stream(), links.stream())
                .allMatch(factor -> factor.rational().equals(BigFraction.ONE))) {
            throw new BadInputException("the rational part of a prefactor belongs in the network's weight");
        }
        return this;
    }
}
