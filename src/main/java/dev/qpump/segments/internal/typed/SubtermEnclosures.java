package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.Enclosure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An enclosure for each subterm that has been worked out. */
final class SubtermEnclosures {
    private @Nullable Enclosure[] known = new Enclosure[16];

    @Nullable
    Enclosure get(Subterm subterm) {
        return subterm.number < known.length ? known[subterm.number] : null;
    }

    void put(Subterm subterm, Enclosure value) {
        if (subterm.number >= known.length) {
            known = Arrays.copyOf(known, 2 * subterm.number);
        }
        known[subterm.number] = value;
    }
}
