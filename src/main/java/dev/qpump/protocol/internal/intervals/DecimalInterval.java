package dev.qpump.protocol.internal.intervals;

import java.math.BigDecimal;

/** An interval of long decimals, for comparisons that doubles cannot settle. An unbounded one says nothing. */
public record DecimalInterval(BigDecimal low, BigDecimal high, boolean bounded) {
    public static final DecimalInterval WHOLE = new DecimalInterval(BigDecimal.ONE.negate(), BigDecimal.ONE, false);

    public DecimalInterval(BigDecimal low, BigDecimal high) {
        this(low, high, true);
    }

    /** Returns the sign of all values, or 0 if they have none in common. */
    public int sign() {
        return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
    }

    public DecimalInterval negate() {
        return new DecimalInterval(high.negate(), low.negate(), bounded);
    }
}
