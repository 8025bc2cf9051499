package dev.qpump.discriminant;

import java.util.Locale;

/** What each row of a table stands for. */
public enum TableKind {
    /** One cell. */
    CELLS,
    /** One wall, given by any of its cells. */
    WALLS,
    /** One orbit of walls under the network's symmetries, given by any of its walls. */
    ORBITS;

    /** Returns the word for one row: "cell", "wall" or "orbit". */
    public String noun() {
        return toString().substring(0, name().length() - 1);
    }

    /** Returns the {@code kind} of a saved table: "cells", "walls" or "orbits". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
