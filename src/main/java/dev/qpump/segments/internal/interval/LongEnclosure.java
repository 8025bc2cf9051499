package dev.qpump.segments.internal.interval;

import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The interval from {@code low * 2^exponent} to {@code high * 2^exponent}, with whole numbers of a given length; or the
 * whole line. The libraries of long decimals promise no bound on their errors, and a proof needs one.
 */
final class LongEnclosure implements Enclosure {
    /** Past this exponent a number is unbounded, or as good as zero. Two of them still add up within an int. */
    private static final int MAX_EXPONENT = 1 << 29;

    /** The exponential of anything smaller than this is within the greatest exponent. */
    private static final int MAX_LOGARITHM = 1 << 28;

    /** On an interval of this width even a crest of a wave falls by a thousand times the rounding of doubles. */
    private static final double WIDE = 1e-6;

    /** The exponential of a number below 2^9 in size is a normal double. */
    private static final int WIDE_MAGNITUDE = 9;

    private final BigInteger low;
    private final BigInteger high;
    private final int exponent;
    private final int bits;
    private final boolean bounded;

    private LongEnclosure(BigInteger low, BigInteger high, int exponent, int bits, boolean bounded) {
        this.low = low;
        this.high = high;
        this.exponent = exponent;
        this.bits = bits;
        this.bounded = bounded;
    }

    private static LongEnclosure rounded(BigInteger low, BigInteger high, int exponent, int bits) {
        if (low.signum() == 0 && high.signum() == 0) {
            return new LongEnclosure(low, high, 0, bits, true);
        }
        int excess = Math.max(low.bitLength(), high.bitLength()) - bits;
        int shift = Math.max(0, Math.max(excess, -MAX_EXPONENT - exponent));
        return new LongEnclosure(
                low.shiftRight(shift), shiftUp(high, shift), exponent + shift, bits, exponent + shift < MAX_EXPONENT);
    }

    /** Divides by a power of two, rounding up. */
    private static BigInteger shiftUp(BigInteger value, int shift) {
        return value.negate().shiftRight(shift).negate();
    }

    static LongEnclosure of(BigFraction value, int bits) {
        BigInteger numerator = Fractions.numerator(value);
        BigInteger denominator = Fractions.denominator(value);
        if (denominator.bitCount() == 1) {
            return rounded(numerator, numerator, -denominator.getLowestSetBit(), bits);
        }
        int shift = Math.max(0, bits + denominator.bitLength() - numerator.bitLength());
        BigInteger truncated = numerator.shiftLeft(shift).divide(denominator);
        return rounded(truncated.subtract(BigInteger.ONE), truncated.add(BigInteger.ONE), -shift, bits);
    }

    int bits() {
        return bits;
    }

    LongEnclosure withBits(int newBits) {
        return bounded ? rounded(low, high, exponent, newBits) : new LongEnclosure(low, high, 0, newBits, false);
    }

    /** Returns a power of two that no number in the interval exceeds in size. */
    int magnitude() {
        return isZero() ? -MAX_EXPONENT : Math.max(low.bitLength(), high.bitLength()) + exponent;
    }

    LongEnclosure timesPowerOfTwo(int power) {
        return bounded ? rounded(low, high, exponent + power, bits) : this;
    }

    private boolean isZero() {
        return low.signum() == 0 && high.signum() == 0;
    }

    private LongEnclosure anything() {
        return new LongEnclosure(BigInteger.ONE.negate(), BigInteger.ONE, 0, bits, false);
    }

    /** The greatest exponent at which both can be written without losing a bit that counts. */
    private int commonExponent(LongEnclosure that) {
        int leastThatCounts = Math.max(magnitude(), that.magnitude()) - bits - 2;
        return Math.max(Math.min(exponent, that.exponent), leastThatCounts);
    }

    private BigInteger lowAt(int common) {
        return low.shiftRight(common - exponent);
    }

    private BigInteger highAt(int common) {
        return shiftUp(high, common - exponent);
    }

    @Override
    public LongEnclosure whole(int value) {
        BigInteger number = BigInteger.valueOf(value);
        return new LongEnclosure(number, number, 0, bits, true);
    }

    @Override
    public LongEnclosure add(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        if (!bounded || !that.bounded) {
            return anything();
        }
        int common = commonExponent(that);
        return rounded(lowAt(common).add(that.lowAt(common)), highAt(common).add(that.highAt(common)), common, bits);
    }

    @Override
    public LongEnclosure negate() {
        return new LongEnclosure(high.negate(), low.negate(), exponent, bits, bounded);
    }

    @Override
    public LongEnclosure multiply(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        if (!bounded || !that.bounded) {
            return anything();
        }
        BigInteger lows = low.multiply(that.low);
        BigInteger highs = high.multiply(that.high);
        if (low.signum() >= 0 && that.low.signum() >= 0) {
            return rounded(lows, highs, exponent + that.exponent, bits);
        }
        BigInteger lowByHigh = low.multiply(that.high);
        BigInteger highByLow = high.multiply(that.low);
        return rounded(
                lows.min(highs).min(lowByHigh).min(highByLow),
                lows.max(highs).max(lowByHigh).max(highByLow),
                exponent + that.exponent,
                bits);
    }

    @Override
    public LongEnclosure reciprocal() {
        if (!isPositive()) {
            return isNegative() ? negate().reciprocal().negate() : anything();
        }
        int shift = bits + high.bitLength();
        BigInteger one = BigInteger.ONE.shiftLeft(shift);
        return rounded(one.divide(high), one.divide(low).add(BigInteger.ONE), -shift - exponent, bits);
    }

    /** Divides by a positive whole number, which is much cheaper than by an interval. */
    LongEnclosure over(int divisor) {
        int shift = Math.max(0, bits + Integer.SIZE - Math.max(low.bitLength(), high.bitLength()));
        BigInteger number = BigInteger.valueOf(divisor);
        return rounded(
                low.shiftLeft(shift).divide(number).subtract(BigInteger.ONE),
                high.shiftLeft(shift).divide(number).add(BigInteger.ONE),
                exponent - shift,
                bits);
    }

    @Override
    public LongEnclosure max(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        if (!bounded || !that.bounded) {
            return anything();
        }
        if (exceeds(that) || that.exceeds(this)) {
            return exceeds(that) ? this : that;
        }
        int common = commonExponent(that);
        return rounded(lowAt(common).max(that.lowAt(common)), highAt(common).max(that.highAt(common)), common, bits);
    }

    @Override
    public LongEnclosure hull(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        if (!bounded || !that.bounded) {
            return anything();
        }
        int common = commonExponent(that);
        return rounded(lowAt(common).min(that.lowAt(common)), highAt(common).max(that.highAt(common)), common, bits);
    }

    @Override
    public LongEnclosure highEnd() {
        return bounded ? rounded(high, high, exponent, bits) : this;
    }

    private LongEnclosure lowEnd() {
        return bounded ? rounded(low, low, exponent, bits) : this;
    }

    @Override
    public LongEnclosure floor() {
        return bounded && exponent < 0 ? rounded(lowAt(0), high.shiftRight(-exponent), 0, bits) : this;
    }

    @Override
    public LongEnclosure sqrt() {
        if (!bounded) {
            return this;
        }
        int shift = 2 * bits - high.bitLength();
        // The root of a power of two is exact only if its exponent is even.
        shift += (exponent - shift) & 1;
        BigInteger least = low.signum() > 0 ? low.shiftLeft(shift).sqrt() : BigInteger.ZERO;
        BigInteger greatest = high.signum() > 0 ? high.shiftLeft(shift).sqrt().add(BigInteger.ONE) : BigInteger.ZERO;
        return rounded(least, greatest, (exponent - shift) / 2, bits);
    }

    /** Encloses a function that is monotone on this interval, from its enclosures at single numbers. */
    private LongEnclosure monotone(UnaryOperator<LongEnclosure> function) {
        LongEnclosure atLow = function.apply(lowEnd()).withBits(bits);
        return isPoint() ? atLow : atLow.hull(function.apply(highEnd()).withBits(bits));
    }

    /** Returns whether the width dwarfs the rounding of doubles, so that more bits gain a function nothing. */
    private boolean isWideForDoubles() {
        return bounded && magnitude() <= WIDE_MAGNITUDE && upperDouble() - lowerDouble() > WIDE;
    }

    private Enclosure inDoubles() {
        return new DoubleEnclosure(lowerDouble(), upperDouble());
    }

    private LongEnclosure fromDoubles(Enclosure doubles) {
        return exactly(doubles.lowerDouble()).hull(exactly(doubles.upperDouble()));
    }

    private LongEnclosure exactly(double value) {
        int power = Math.getExponent(value) - DoubleEnclosure.SIGNIFICANT_BITS;
        BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, -power));
        return rounded(digits, digits, power, bits);
    }

    @Override
    public LongEnclosure exp() {
        if (isWideForDoubles()) {
            return fromDoubles(inDoubles().exp());
        }
        LongEnclosure limit = whole(MAX_LOGARITHM);
        if (!limit.exceeds(this)) {
            return anything();
        }
        LongEnclosure value = max(limit.negate()).monotone(ElementarySeries::exp);
        return exceeds(limit.negate()) ? value : value.hull(whole(0));
    }

    @Override
    public LongEnclosure log() {
        return isPositive() ? monotone(ElementarySeries::log) : anything();
    }

    @Override
    public Enclosure sin() {
        return add(ElementarySeries.pi(bits).timesPowerOfTwo(-1).negate()).cos();
    }

    @Override
    public Enclosure cos() {
        if (isWideForDoubles()) {
            return fromDoubles(inDoubles().cos());
        }
        LongEnclosure halfTurns = multiply(ElementarySeries.pi(bits).reciprocal());
        if (!bounded || halfTurns.magnitude() >= bits - 2) {
            return plusOrMinus(1);
        }
        BigInteger firstExtreme = shiftUp(halfTurns.low, -halfTurns.exponent);
        BigInteger lastExtreme = halfTurns.high.shiftRight(-halfTurns.exponent);
        if (firstExtreme.compareTo(lastExtreme) < 0) {
            return plusOrMinus(1);
        }
        Enclosure ends = monotone(ElementarySeries::cos).max(whole(-1)).min(whole(1));
        return firstExtreme.equals(lastExtreme) ? ends.hull(whole(firstExtreme.testBit(0) ? -1 : 1)) : ends;
    }

    private LongEnclosure plusOrMinus(int bound) {
        return whole(-bound).hull(whole(bound));
    }

    @Override
    public Enclosure tanh() {
        if (isWideForDoubles() && (isPositive() || isNegative())) {
            return ElementarySeries.tanh(this);
        }
        return bounded ? monotone(ElementarySeries::tanh) : plusOrMinus(1);
    }

    @Override
    public Enclosure atan() {
        return bounded ? monotone(ElementarySeries::atan) : plusOrMinus(2);
    }

    @Override
    public Enclosure erf() {
        return bounded ? monotone(ElementarySeries::erf) : plusOrMinus(1);
    }

    @Override
    public boolean isPositive() {
        return bounded && low.signum() > 0;
    }

    @Override
    public boolean isNonNegative() {
        return bounded && low.signum() >= 0;
    }

    @Override
    public boolean exceeds(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        return bounded && that.bounded && compare(low, exponent, that.high, that.exponent) > 0;
    }

    private static int compare(BigInteger a, int aExponent, BigInteger b, int bExponent) {
        if (a.signum() != b.signum() || a.signum() == 0) {
            return Integer.compare(a.signum(), b.signum());
        }
        int bySize = Integer.compare(a.abs().bitLength() + aExponent, b.abs().bitLength() + bExponent);
        int common = Math.min(aExponent, bExponent);
        return bySize != 0
                ? a.signum() * bySize
                : a.shiftLeft(aExponent - common).compareTo(b.shiftLeft(bExponent - common));
    }

    @Override
    public boolean isPoint() {
        return bounded && low.equals(high);
    }

    @Override
    public boolean isBounded() {
        return bounded;
    }

    @Override
    public int compareLowEnds(Enclosure other) {
        LongEnclosure that = (LongEnclosure) other;
        return bounded && that.bounded
                ? compare(low, exponent, that.low, that.exponent)
                : Boolean.compare(bounded, that.bounded);
    }

    @Override
    public double lowerDouble() {
        int shift = Math.max(0, low.bitLength() - Long.SIZE);
        double nearest = Math.scalb(low.shiftRight(shift).doubleValue(), exponent + shift);
        // One step down makes up for the rounding to 53 bits, and one for that of a subnormal result.
        return bounded ? Math.nextDown(Math.nextDown(nearest)) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upperDouble() {
        return -negate().lowerDouble();
    }

    @Override
    public BigFraction lower() {
        return BigFraction.of(low.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
    }

    @Override
    public String toString() {
        return "[" + lowerDouble() + ", " + upperDouble() + "]";
    }
}
