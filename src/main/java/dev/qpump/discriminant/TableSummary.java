package dev.qpump.discriminant;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a table comes to. Unlike a {@link Walls.Summary}, it may count far more walls than could be listed.
 *
 * @param cells the number of cells
 * @param nonzeroCells how many of them carry a current
 * @param walls the number of walls
 * @param orbits the number of their {@linkplain Orbit orbits}, unless the symmetries were too hard to find
 * @param values the distinct non-zero absolute values on any link, or on the selected one, ascending
 */
public record TableSummary(
        BigInteger cells, BigInteger nonzeroCells, BigInteger walls, OptionalLong orbits, List<BigFraction> values) {
    /** Copies the values. */
    public TableSummary {
        values = List.copyOf(values);
    }

    /** Returns this summary without the number of orbits. */
    public TableSummary withoutOrbits() {
        return new TableSummary(cells, nonzeroCells, walls, OptionalLong.empty(), values);
    }
}
