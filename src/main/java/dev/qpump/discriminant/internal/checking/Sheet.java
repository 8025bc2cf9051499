package dev.qpump.discriminant.internal.checking;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that share a tie or, for walls, a facet.
 *
 * @param number its place among the sheets, in order of their first rows
 * @param firstLine the line from which its rows count theirs
 * @param rows the rows, by ascending pair of energy groups
 */
record Sheet(int number, long firstLine, List<ClaimedRow> rows) {
    @Nullable
    ClaimedRow row(long pair) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).pair() < pair) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < rows.size() && rows.get(low).pair() == pair ? rows.get(low) : null;
    }

    long lineOf(ClaimedRow row) {
        return firstLine + row.lineOffset();
    }

    boolean carriesAnything() {
        for (ClaimedRow row : rows) {
            if (!row.current().isZero()) {
                return true;
            }
        }
        return false;
    }
}
