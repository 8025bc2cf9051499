package dev.qpump.io;

import dev.qpump.network.Current;
import dev.qpump.pump.Verdict;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a model file claims under {@code expect:}. A part that is null is not claimed.
 *
 * @param verdict the protocol's verdict
 * @param current the pumped current
 * @param cells the number of cells of the discriminant
 * @param nonzeroCells how many of them carry a current
 * @param walls the number of walls
 * @param values the distinct non-zero absolute values of the cell currents, ascending
 */
public record Claim(
        @Nullable Verdict verdict,
        @Nullable Current current,
        @Nullable BigInteger cells,
        @Nullable BigInteger nonzeroCells,
        @Nullable BigInteger walls,
        @Nullable List<BigFraction> values) {

    /** The claim of nothing. */
    public static final Claim NONE = of(null, null);

    /** Copies the values. */
    public Claim {
        values = values == null ? null : List.copyOf(values);
    }

    /** Returns a claim about the protocol alone. */
    public static Claim of(@Nullable Verdict verdict, @Nullable Current current) {
        return new Claim(verdict, current, null, null, null, null);
    }

    /** Returns whether a verdict or a current is claimed. */
    public boolean isAboutProtocol() {
        return verdict != null || current != null;
    }

    /** Returns whether anything is claimed about the cells. */
    public boolean isAboutCells() {
        return cells != null || nonzeroCells != null || walls != null || values != null;
    }
}
