package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import java.util.Collection;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The times of keyframes or steps. Piece k lasts from time k to time k + 1, and the pieces cover the period. */
final class Timetable {
    private final EnclosedFraction[] times;

    /** The reciprocal of the length of each piece, worked out on first use. */
    private final @Nullable EnclosedFraction[] rates;

    Timetable(Collection<BigFraction> ascending) {
        times = new EnclosedFraction[ascending.size()];
        rates = new EnclosedFraction[times.length];
        int k = 0;
        for (BigFraction time : ascending) {
            times[k++] = new EnclosedFraction(time);
        }
    }

    EnclosedFraction time(int k) {
        return times[k];
    }

    EnclosedFraction rate(int piece) {
        EnclosedFraction rate = rates[piece];
        if (rate == null) {
            rate = new EnclosedFraction(
                    times[piece + 1].exact().subtract(times[piece].exact()).reciprocal());
            rates[piece] = rate;
        }
        return rate;
    }

    int firstPiece(TimeSpan span) {
        return span.isBefore() ? pieceBefore(span.from()) : pieceAfter(span.from());
    }

    int lastPiece(TimeSpan span) {
        return span.isPoint() ? firstPiece(span) : pieceBefore(span.to());
    }

    private int pieceBefore(EnclosedFraction time) {
        int piece = pieceAfter(time);
        return times[piece].compare(time) == 0 ? piece - 1 : piece;
    }

    /** Returns the last piece that starts no later than the time. */
    private int pieceAfter(EnclosedFraction time) {
        int low = 0;
        for (int high = times.length - 1; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (times[middle].compare(time) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
