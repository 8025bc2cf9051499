package dev.qpump.explore;

import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.explore.internal.claims.Situation;
import dev.qpump.explore.internal.search.Witness;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.CellLoop;
import dev.qpump.protocol.Model;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A cell that a search found, with the link that it is about. Its groups are named J, K, A and B.
 *
 * @param cell the cell
 * @param current its elementary current, as the engine gives it
 * @param link the link
 */
public record Example(Cell cell, Current current, int link) {
    /** Returns what a search met, once the engine has confirmed its current. */
    static Example of(Witness witness) {
        Network network = witness.network();
        return confirmed(network, witness.cell(network.energyGroups()), witness.link(), witness.current());
    }

    static Example confirmed(Network network, Cell cell, int link, BigFraction expected) {
        Current current = Discriminant.of(network).current(cell);
        if (!current.on(link).equals(expected)) {
            throw new IllegalStateException(
                    "the search found " + expected + " where the engine gives " + current + " on " + network);
        }
        return new Example(cell, current, link);
    }

    /** Returns the network. */
    public Network network() {
        return current.network();
    }

    /** Returns the current on the link. */
    public BigFraction value() {
        return current.on(link);
    }

    Situation situation() {
        return Situation.of(network(), cell, value());
    }

    /** Returns the loop round the cell, which pumps its current. */
    public Model model() {
        return CellLoop.round(network(), cell);
    }
}
