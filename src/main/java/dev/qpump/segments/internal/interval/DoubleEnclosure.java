package dev.qpump.segments.internal.interval;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An interval of doubles, whose ends may be infinite. Sums and products that are exact stay so, which lets {@code 1 +
 * cos(x)} be seen not to be negative. Functions are those of {@link StrictMath}, the same on every machine.
 */
public final class DoubleEnclosure implements Enclosure {
    static final DoubleEnclosure PI = new DoubleEnclosure(Math.PI, Math.nextUp(Math.PI));

    private static final DoubleEnclosure ANYTHING =
            new DoubleEnclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final int SIGNIFICANT_BITS = 53;

    /** StrictMath is within 2.5 ulps for tanh and within one for the rest. */
    private static final int PADDING_ULPS = 4;

    /** Below this, the rounding error of a product may itself underflow. */
    private static final double LEAST_CHECKED_PRODUCT = 1e-290;

    private final double low;
    private final double high;

    DoubleEnclosure(double low, double high) {
        // Adding zero turns -0 into 0, which Double.compare would tell apart.
        this.low = low + 0.0;
        this.high = high + 0.0;
    }

    /** Encloses a number that is within two ulps of a double. */
    public static Enclosure around(double value) {
        return new DoubleEnclosure(below(value), -below(-value));
    }

    static Enclosure of(BigFraction value) {
        return isShort(value)
                ? quotient(
                        value.getNumerator().longValue(), value.getDenominator().longValue())
                : around(value.doubleValue());
    }

    /** Returns whether a fraction's numerator and denominator are both exact as doubles. */
    public static boolean isShort(BigFraction value) {
        return value.getNumerator().bitLength() <= SIGNIFICANT_BITS
                && value.getDenominator().bitLength() <= SIGNIFICANT_BITS;
    }

    /** Encloses the quotient of two whole numbers of at most 53 bits. */
    public static Enclosure quotient(long numerator, long denominator) {
        double dividend = (double) numerator;
        double divisor = (double) denominator;
        return new DoubleEnclosure(quotientDown(dividend, divisor), -quotientDown(-dividend, divisor));
    }

    private static double below(double value) {
        double padded = value;
        for (int ulp = 0; ulp < PADDING_ULPS; ulp++) {
            padded = Math.nextDown(padded);
        }
        return padded;
    }

    /** Knuth's two-sum gives the rounding error exactly. */
    private static double sumDown(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double error = (a - (sum - partOfB)) + (b - partOfB);
        return error >= 0 ? sum : Math.nextDown(sum);
    }

    private static double productDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (product == 0 && (a > 0) == (b > 0)) {
            return 0;
        }
        boolean checkable = Double.isFinite(product) && Math.abs(product) > LEAST_CHECKED_PRODUCT;
        return checkable && Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
    }

    private static double quotientDown(double a, double b) {
        double quotient = a / b;
        return Math.fma(quotient, b, -a) == 0 ? quotient : Math.nextDown(quotient);
    }

    /** The least product of two ends. */
    private static double leastProduct(double aLow, double aHigh, double bLow, double bHigh) {
        return Math.min(
                Math.min(productDown(aLow, bLow), productDown(aLow, bHigh)),
                Math.min(productDown(aHigh, bLow), productDown(aHigh, bHigh)));
    }

    /** Pads the least and the greatest value of a function, but not beyond its range. */
    private static DoubleEnclosure padded(double least, double greatest, double floor, double ceiling) {
        return new DoubleEnclosure(Math.max(floor, below(least)), Math.min(ceiling, -below(-greatest)));
    }

    /** The same for an odd function that rises, which keeps the sign of its argument. */
    private DoubleEnclosure paddedOdd(double least, double greatest, double bound) {
        return padded(least, greatest, low >= 0 ? 0 : -bound, high <= 0 ? 0 : bound);
    }

    @Override
    public Enclosure whole(int value) {
        return new DoubleEnclosure(value, value);
    }

    @Override
    public Enclosure add(Enclosure other) {
        DoubleEnclosure that = (DoubleEnclosure) other;
        return new DoubleEnclosure(sumDown(low, that.low), -sumDown(-high, -that.high));
    }

    @Override
    public Enclosure subtract(Enclosure other) {
        DoubleEnclosure that = (DoubleEnclosure) other;
        return new DoubleEnclosure(sumDown(low, -that.high), -sumDown(-high, that.low));
    }

    @Override
    public Enclosure negate() {
        return new DoubleEnclosure(-high, -low);
    }

    @Override
    public Enclosure multiply(Enclosure other) {
        DoubleEnclosure that = (DoubleEnclosure) other;
        if (that.low >= 0) {
            return new DoubleEnclosure(
                    productDown(low, low >= 0 ? that.low : that.high),
                    -productDown(-high, high >= 0 ? that.high : that.low));
        }
        return new DoubleEnclosure(
                leastProduct(low, high, that.low, that.high), -leastProduct(-high, -low, that.low, that.high));
    }

    @Override
    public Enclosure reciprocal() {
        if (low > 0) {
            return new DoubleEnclosure(Math.max(0, quotientDown(1, high)), -quotientDown(-1, low));
        }
        return high < 0 ? negate().reciprocal().negate() : ANYTHING;
    }

    @Override
    public Enclosure max(Enclosure other) {
        DoubleEnclosure that = (DoubleEnclosure) other;
        return new DoubleEnclosure(Math.max(low, that.low), Math.max(high, that.high));
    }

    @Override
    public Enclosure hull(Enclosure other) {
        DoubleEnclosure that = (DoubleEnclosure) other;
        return new DoubleEnclosure(Math.min(low, that.low), Math.max(high, that.high));
    }

    @Override
    public Enclosure highEnd() {
        return new DoubleEnclosure(Math.min(high, Double.MAX_VALUE), high);
    }

    @Override
    public Enclosure floor() {
        return new DoubleEnclosure(Math.floor(low), Math.floor(high));
    }

    @Override
    public Enclosure sqrt() {
        return high <= 0 ? whole(0) : padded(Math.sqrt(Math.max(0, low)), Math.sqrt(high), 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public Enclosure exp() {
        return padded(StrictMath.exp(low), StrictMath.exp(high), 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public Enclosure log() {
        return high <= 0
                ? ANYTHING
                : padded(StrictMath.log(Math.max(0, low)), StrictMath.log(high), ANYTHING.low, ANYTHING.high);
    }

    @Override
    public Enclosure sin() {
        return wave(StrictMath.sin(low), StrictMath.sin(high), 0.5);
    }

    @Override
    public Enclosure cos() {
        return wave(StrictMath.cos(low), StrictMath.cos(high), 0);
    }

    /** Encloses a wave from its values at the ends. It has a crest, a trough, a crest and so on at steps of pi. */
    private Enclosure wave(double atLow, double atHigh, double firstCrestOverPi) {
        DoubleEnclosure halfTurns =
                (DoubleEnclosure) divide(PI).add(new DoubleEnclosure(-firstCrestOverPi, -firstCrestOverPi));
        double firstExtreme = Math.ceil(halfTurns.low);
        double lastExtreme = Math.floor(halfTurns.high);
        if (firstExtreme < lastExtreme) {
            return new DoubleEnclosure(-1, 1);
        }
        DoubleEnclosure ends = padded(Math.min(atLow, atHigh), Math.max(atLow, atHigh), -1, 1);
        return firstExtreme > lastExtreme ? ends : ends.hull(whole(firstExtreme % 2 == 0 ? 1 : -1));
    }

    @Override
    public Enclosure tanh() {
        return paddedOdd(StrictMath.tanh(low), StrictMath.tanh(high), 1);
    }

    @Override
    public Enclosure atan() {
        return paddedOdd(StrictMath.atan(low), StrictMath.atan(high), PI.high / 2);
    }

    @Override
    public Enclosure erf() {
        Enclosure atLow = ElementarySeries.erf(negate().highEnd().negate(), PI, SIGNIFICANT_BITS);
        return atLow.hull(ElementarySeries.erf(highEnd(), PI, SIGNIFICANT_BITS));
    }

    @Override
    public boolean isPositive() {
        return low > 0;
    }

    @Override
    public boolean isNonNegative() {
        return low >= 0;
    }

    @Override
    public boolean exceeds(Enclosure other) {
        return low > ((DoubleEnclosure) other).high;
    }

    @Override
    public boolean isPoint() {
        return low == high;
    }

    @Override
    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    @Override
    public int compareLowEnds(Enclosure other) {
        return Double.compare(low, ((DoubleEnclosure) other).low);
    }

    @Override
    public double lowerDouble() {
        return low;
    }

    @Override
    public double upperDouble() {
        return high;
    }

    @Override
    public BigFraction lower() {
        return BigFraction.from(low);
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]";
    }
}
