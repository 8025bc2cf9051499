package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.network.Network;

/**
 * Which table is to be written.
 *
 * @param kind what each row stands for
 * @param network the network
 * @param selection the rows that are wanted
 * @param counted whether a wall has the number of its cells
 * @param title a line above a table for people, or nothing
 */
public record TableShape(TableKind kind, Network network, Selection selection, boolean counted, String title) {
    boolean ofWalls() {
        return kind != TableKind.CELLS;
    }

    boolean ofOrbits() {
        return kind == TableKind.ORBITS;
    }
}
