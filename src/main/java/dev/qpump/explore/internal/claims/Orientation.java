package dev.qpump.explore.internal.claims;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the eight ways to look at a wall and a link.
 *
 * @param negatesCurrent whether the link is turned so that the current has the other sign
 * @param swapsEnergies whether J and K are exchanged
 * @param swapsBarriers whether A and B are exchanged
 */
public record Orientation(boolean negatesCurrent, boolean swapsEnergies, boolean swapsBarriers) {
    static final List<Orientation> ALL = IntStream.range(0, 8)
            .mapToObj(bits -> new Orientation((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0))
            .toList();

    public Situation turn(Situation plain) {
        return new Situation(
                negatesCurrent ? plain.current().negate() : plain.current(),
                swapsEnergies ? plain.sizeK() : plain.sizeJ(),
                swapsEnergies ? plain.sizeJ() : plain.sizeK(),
                swapsBarriers ? plain.sizeB() : plain.sizeA(),
                swapsBarriers ? plain.sizeA() : plain.sizeB(),
                swapsBarriers ? plain.treesB() : plain.treesA(),
                swapsBarriers ? plain.treesA() : plain.treesB(),
                plain.nodes(),
                plain.links());
    }
}
