package dev.qpump.discriminant.internal.listing;

import dev.qpump.discriminant.Wall;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds up walls for a summary, one facet at a time. */
public final class WallTotals {
    private final int link;
    private final SortedSet<BigFraction> values = new TreeSet<>();
    private BigInteger walls = BigInteger.ZERO;
    private BigInteger cells = BigInteger.ZERO;

    /** Takes the link whose values count, or a negative number for all. */
    public WallTotals(int link) {
        this.link = link;
    }

    /** Adds some walls of one facet, which stand for a number of walls with as many cells and the same values. */
    public void add(List<Wall> ofOneFacet, BigInteger count) {
        if (!ofOneFacet.isEmpty()) {
            walls = walls.add(count);
            cells = cells.add(ofOneFacet.get(0).facet().tieCount().multiply(count));
            ofOneFacet.stream().map(wall -> wall.current().values()).distinct().forEach(this::addValues);
        }
    }

    private void addValues(RationalVector vector) {
        for (int entry = 0; entry < vector.entryCount(); entry++) {
            if (link < 0 || vector.indexAt(entry) == link) {
                values.add(BigFraction.of(vector.numeratorAt(entry).abs(), vector.denominator()));
            }
        }
    }

    public BigInteger walls() {
        return walls;
    }

    public BigInteger cells() {
        return cells;
    }

    public List<BigFraction> values() {
        return List.copyOf(values);
    }
}
