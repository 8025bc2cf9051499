package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A closed interval for each variable parameter. Immutable. */
public final class ParameterBox {
    /** The box of a protocol without variables. */
    public static final ParameterBox NONE = new ParameterBox(List.of(), List.of());

    private final EnclosedFraction[] lows;
    private final EnclosedFraction[] highs;
    private final ParameterBox centre;

    /** Takes the ends of the intervals, in the order of the variables. */
    public ParameterBox(List<BigFraction> lows, List<BigFraction> highs) {
        this.lows = new EnclosedFraction[lows.size()];
        this.highs = new EnclosedFraction[lows.size()];
        BigFraction[] middles = new BigFraction[lows.size()];
        for (int k = 0; k < middles.length; k++) {
            this.lows[k] = new EnclosedFraction(lows.get(k));
            this.highs[k] = new EnclosedFraction(highs.get(k));
            middles[k] = lows.get(k).add(highs.get(k)).divide(2);
        }
        centre = lows.equals(highs) ? this : new ParameterBox(List.of(middles), List.of(middles));
    }

    /** Returns the number of variables. */
    public int dimension() {
        return lows.length;
    }

    /** Returns the length of the longest side, roughly. */
    public double width() {
        double width = 0;
        for (int k = 0; k < lows.length; k++) {
            width = Math.max(width, highs[k].exact().subtract(lows[k].exact()).doubleValue());
        }
        return width;
    }

    ParameterBox centre() {
        return centre;
    }

    Enclosure enclose(int variable, EnclosurePrecision precision) {
        return precision.of(lows[variable]).hull(precision.of(highs[variable]));
    }

    @Nullable
    BigFraction exactly(int variable) {
        return lows[variable].equals(highs[variable]) ? lows[variable].exact() : null;
    }
}
