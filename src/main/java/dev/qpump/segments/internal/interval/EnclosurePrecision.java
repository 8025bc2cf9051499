package dev.qpump.segments.internal.interval;

import org.apache.commons.numbers.fraction.BigFraction;

/** A kind of enclosure: doubles, or long numbers of so many bits. Immutable. */
public final class EnclosurePrecision {

    /** Doubles, which settle nearly everything. */
    public static final EnclosurePrecision DOUBLES = new EnclosurePrecision(DoubleEnclosure.SIGNIFICANT_BITS);

    /** Enough for a miss by 1e-30 at the first attempt. */
    private static final int FIRST_LONG_BITS = 128;

    /** Enough for a miss by 1e-1000, the least number that can be typed with an exponent. */
    public static final int MAX_BITS = 4096;

    private final int bits;

    private EnclosurePrecision(int bits) {
        this.bits = bits;
    }

    /** Returns the number of significant bits. */
    public int bits() {
        return bits;
    }

    /** Returns whether there is no finer precision. */
    public boolean isFinest() {
        return bits >= MAX_BITS;
    }

    /** Returns the next precision, with about twice the bits. */
    public EnclosurePrecision finer() {
        return new EnclosurePrecision(this == DOUBLES ? FIRST_LONG_BITS : 2 * bits);
    }

    /** Returns roughly how many times dearer than in doubles a subterm is, as fitted to sines and exponentials. */
    public long cost() {
        long words = bits / Long.SIZE;
        return this == DOUBLES ? 1 : 60 + 20 * words + 4 * words * words;
    }

    /** Encloses a fraction. */
    public Enclosure of(BigFraction value) {
        return this == DOUBLES ? DoubleEnclosure.of(value) : LongEnclosure.of(value, bits);
    }

    /** Encloses a fraction whose enclosure in doubles is known already. */
    public Enclosure of(EnclosedFraction value) {
        return this == DOUBLES ? value.inDoubles() : LongEnclosure.of(value.exact(), bits);
    }

    /** Encloses a small whole number. */
    public Enclosure of(int value) {
        return this == DOUBLES ? new DoubleEnclosure(value, value) : LongEnclosure.of(BigFraction.of(value), bits);
    }

    /** Encloses pi. */
    public Enclosure pi() {
        return this == DOUBLES ? DoubleEnclosure.PI : ElementarySeries.pi(bits);
    }

    /** Returns the whole line. */
    public Enclosure anything() {
        return of(0).reciprocal();
    }
}
