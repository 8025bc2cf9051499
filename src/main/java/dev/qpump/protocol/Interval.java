package dev.qpump.protocol;

import java.math.BigDecimal;

/** An interval of long decimals, for comparisons that doubles cannot settle. An unbounded one says nothing. */
record Interval(BigDecimal low, BigDecimal high, boolean bounded) {
    static final Interval WHOLE = new Interval(BigDecimal.ONE.negate(), BigDecimal.ONE, false);

    Interval(BigDecimal low, BigDecimal high) {
        this(low, high, true);
    }

    /** Returns the sign of all values, or 0 if they have none in common. */
    int sign() {
        return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate(), bounded);
    }
}
