package dev.qpump.explore;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Builds a network, with all weights 1, in which a cell carries a given value on a link. It need not be the smallest.
 */
public final class Construction {
    /** The limit on the links, whose number is about the sum of the terms of a continued fraction. */
    public static final int MAX_LINKS = 100_000;

    private final NetworkBuilder network = Network.builder().nodes("J", "K");
    private int nodeCount;
    private int linkCount;

    private Construction() {}

    /**
     * Returns an example of the value, confirmed by the engine. For 0 it is the smallest.
     *
     * @throws BadInputException if its absolute value is above 2, which no cell carries
     * @throws LimitException if the network would be too large
     */
    public static Example of(BigFraction value) {
        requireCarried(value);
        BigFraction size = value.abs();
        Construction built = new Construction();
        boolean crossed = size.compareTo(BigFraction.ONE) > 0;
        if (crossed) {
            built.crossedBridge(size.subtract(1));
        } else {
            built.gate(size);
        }
        Network network = built.network.build();
        Groups barriers = network.barrierGroups();
        BarrierTie tie = BarrierTie.of(
                crossed ? List.of(barriers.named("low")) : List.of(),
                barriers.named("A"),
                barriers.named("B"),
                List.of());
        return Example.confirmed(network, new Cell(0, 1, value.signum() < 0 ? tie.swapped() : tie), 0, value);
    }

    static void requireCarried(BigFraction value) {
        if (value.abs().compareTo(BigFraction.of(2)) > 0) {
            throw new BadInputException("no cell carries " + Fractions.format(value)
                    + ": its current is the difference of two unit flows, so at most 2 on a link");
        }
    }

    /** The first link takes its share of the flow while A is lower, and none while the gate B is. */
    private void gate(BigFraction share) {
        link("J", "K", "A");
        if (share.signum() == 0) {
            link("K", node(), "B");
        } else {
            link("J", "K", "B");
            conductance(share.reciprocal().subtract(1), "A");
        }
    }

    /** All of the flow crosses the first link while A is lower, and a share crosses it backwards while B is. */
    private void crossedBridge(BigFraction share) {
        String u = node();
        String v = node();
        link(u, v, "low");
        link("J", u, "A");
        link(v, "K", "A");
        link("J", v, "B");
        link(u, "K", "B");
        conductance(share.reciprocal().subtract(1).divide(2), "B");
    }

    /** Joins J and K by unit links in parallel and in series, by Euclid's algorithm. */
    private void conductance(BigFraction value, String group) {
        BigInteger numerator = Fractions.numerator(value);
        BigInteger denominator = Fractions.denominator(value);
        String from = "J";
        while (numerator.signum() > 0) {
            if (numerator.compareTo(denominator) >= 0) {
                link(from, "K", group);
                numerator = numerator.subtract(denominator);
            } else {
                String next = node();
                link(from, next, group);
                from = next;
                denominator = denominator.subtract(numerator);
            }
        }
    }

    private String node() {
        String id = Integer.toString(++nodeCount);
        network.node(id, "rest");
        return id;
    }

    private void link(String from, String to, String group) {
        if (++linkCount > MAX_LINKS) {
            throw new LimitException("a network for that value needs more links than the limit of " + MAX_LINKS);
        }
        network.link("l" + linkCount, from, to, group);
    }
}
