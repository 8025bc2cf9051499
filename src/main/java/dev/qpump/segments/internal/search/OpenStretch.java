package dev.qpump.segments.internal.search;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.minor.NetworkMinor;

/**
 * A part of the period that is not yet known to be safe, with what the longer parts round it have settled.
 *
 * @param depth the number of cuts that led to it
 * @param candidates the energy groups that may be lowest in it or just before it
 */
@SuppressWarnings("ArrayRecordComponent")
record OpenStretch(
        EnclosedFraction from,
        EnclosedFraction to,
        int depth,
        EnclosurePrecision precision,
        int[] candidates,
        NetworkMinor minor) {
    /** The bits of a precision that must be left over when the ends of a stretch have been told apart. */
    private static final int SPARE_BITS = 10;

    static OpenStretch wholePeriod(TypedProtocol protocol, NetworkMinor minor) {
        return new OpenStretch(
                EnclosedFraction.ZERO,
                EnclosedFraction.ONE,
                0,
                EnclosurePrecision.DOUBLES,
                protocol.allEnergyGroups(),
                minor);
    }

    OpenStretch finer() {
        return new OpenStretch(from, to, depth, precision.finer(), candidates, minor);
    }

    OpenStretch knowing(Possibilities known) {
        return new OpenStretch(from, to, depth, precision, known.lowest(), known.minor());
    }

    OpenStretch part(EnclosedFraction start, EnclosedFraction end, Possibilities known) {
        return new OpenStretch(start, end, depth + 1, precision, known.lowest(), known.minor());
    }

    boolean isTooNarrowForItsPrecision() {
        return depth + SPARE_BITS > precision.bits();
    }
}
