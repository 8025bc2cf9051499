package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.Rational;
import java.util.Collection;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The times of keyframes or steps. Piece k lasts from time k to time k + 1, and the pieces cover the period. */
final class Timetable {
    private final Rational[] times;

    /** The reciprocal of the length of each piece, worked out on first use. */
    private final @Nullable Rational[] rates;

    Timetable(Collection<BigFraction> ascending) {
        times = new Rational[ascending.size()];
        rates = new Rational[times.length];
        int k = 0;
        for (BigFraction time : ascending) {
            times[k++] = new Rational(time);
        }
    }

    Rational time(int k) {
        return times[k];
    }

    Rational rate(int piece) {
        Rational rate = rates[piece];
        if (rate == null) {
            rate = new Rational(
                    times[piece + 1].exact().subtract(times[piece].exact()).reciprocal());
            rates[piece] = rate;
        }
        return rate;
    }

    int firstPiece(Span span) {
        return span.isBefore() ? pieceBefore(span.from()) : pieceAfter(span.from());
    }

    int lastPiece(Span span) {
        return span.isPoint() ? firstPiece(span) : pieceBefore(span.to());
    }

    private int pieceBefore(Rational time) {
        int piece = pieceAfter(time);
        return times[piece].compare(time) == 0 ? piece - 1 : piece;
    }

    /** Returns the last piece that starts no later than the time. */
    private int pieceAfter(Rational time) {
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
