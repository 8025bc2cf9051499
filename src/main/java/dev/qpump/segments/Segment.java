package dev.qpump.segments;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.segments.internal.search.CoverSearch;
import dev.qpump.segments.internal.search.SafeSegment;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A safe part of the period: every order of the barriers that keeps its inequalities gives the same flows between its
 * lowest groups. Groups are numbered as in the model's network. Immutable.
 */
public final class Segment {
    /** The barrier of one group is strictly below that of another, from just after the start to just before the end. */
    public record Below(int lower, int upper) {}

    private final CoverSearch search;
    private final SafeSegment first;
    private final BigFraction to;
    private final int bits;

    Segment(CoverSearch search, SafeSegment first, BigFraction to, int bits) {
        this.search = search;
        this.first = first;
        this.to = to;
        this.bits = bits;
    }

    /** Returns the start. */
    public BigFraction from() {
        return first.from();
    }

    /** Returns the end. */
    public BigFraction to() {
        return to;
    }

    /**
     * Returns energy groups in ascending order. Every other group is strictly above one of them at each time from just
     * before the start to just before the end, so a jump at a cut belongs to the segment that starts there.
     */
    public List<Integer> lowest() {
        return first.lowest();
    }

    /**
     * Returns the inequalities that the flows rest on, worked out anew at each call. The order of rational constants
     * goes without saying, so a group has at most one constant above it in the list, and one below.
     */
    public List<Below> inequalities() {
        return search.inequalities(first);
    }

    /** Returns the flows from the first of the lowest groups to the second, to the third, and so on. */
    public List<Current> flows() {
        return first.flows();
    }

    /**
     * Returns an expression if the start only stands for a jump at a time that is not known to be rational. It is the
     * one time, within this segment and the one before, at which the expression passes zero.
     */
    public Optional<String> jump() {
        return Optional.ofNullable(first.jump());
    }

    /** Returns the bits of the arithmetic that showed the segment safe; 53 for doubles. */
    public int bits() {
        return bits;
    }

    @Override
    public String toString() {
        return Fractions.format(from()) + " to " + Fractions.format(to) + ", lowest " + lowest();
    }
}
