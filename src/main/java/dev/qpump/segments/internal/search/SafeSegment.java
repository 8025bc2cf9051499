package dev.qpump.segments.internal.search;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.segments.Segment.Below;
import dev.qpump.segments.internal.interval.EnclosedFraction;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A segment that has been shown to be safe. Its flows are found when they are first asked for. Thread-safe. */
public final class SafeSegment {
    private final TypedProtocol protocol;
    private final EnclosedFraction from;
    private final EnclosedFraction to;
    private final Possibilities possible;
    private final @Nullable String jump;
    private @Nullable List<Current> flows;

    SafeSegment(
            TypedProtocol protocol,
            EnclosedFraction from,
            EnclosedFraction to,
            Possibilities possible,
            @Nullable String jump) {
        this.protocol = protocol;
        this.from = from;
        this.to = to;
        this.possible = possible;
        this.jump = jump;
    }

    /** Returns the start. */
    public BigFraction from() {
        return from.exact();
    }

    /** Returns the end. */
    public BigFraction to() {
        return to.exact();
    }

    int compareStarts(SafeSegment other) {
        return from.compare(other.from);
    }

    /** Returns the energy groups that may be lowest, in ascending order. */
    public List<Integer> lowest() {
        return Arrays.stream(possible.lowest()).boxed().toList();
    }

    /** Returns the function whose zero the start stands for, if it does. */
    public @Nullable String jump() {
        return jump;
    }

    /** Returns the bits of the precision that showed it safe. */
    public int bits() {
        return possible.barriers().precision().bits();
    }

    /** Returns the flows from the first lowest group to each of the others. */
    public synchronized List<Current> flows() {
        if (flows == null) {
            flows = List.copyOf(possible.flows(protocol));
        }
        return flows;
    }

    synchronized List<Below> inequalities(NeededInequalities finder) {
        return finder.needed(possible.barriers(), flows());
    }

    /** Returns the current of a cover in order of time: the sum of the flows between a shared group at each cut. */
    public static RationalVector current(List<SafeSegment> cover) {
        RationalVector sum = RationalVector.ZERO;
        int entry = cover.get(cover.size() - 1).sharedWith(cover.get(0));
        for (int k = 0; k < cover.size(); k++) {
            SafeSegment segment = cover.get(k);
            int exit = segment.sharedWith(cover.get((k + 1) % cover.size()));
            if (exit != entry) {
                sum = sum.add(segment.flowTo(exit).subtract(segment.flowTo(entry)));
            }
            entry = exit;
        }
        return sum;
    }

    private int sharedWith(SafeSegment next) {
        for (int group : possible.lowest()) {
            if (Arrays.binarySearch(next.possible.lowest(), group) >= 0) {
                return group;
            }
        }
        throw new IllegalStateException("no energy group is lowest on both sides of t = " + to());
    }

    private RationalVector flowTo(int group) {
        int position = Arrays.binarySearch(possible.lowest(), group);
        return position == 0 ? RationalVector.ZERO : flows().get(position - 1).values();
    }
}
