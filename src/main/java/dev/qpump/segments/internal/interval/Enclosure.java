package dev.qpump.segments.internal.interval;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A closed interval that surely holds a number: every operation rounds outward. Both operands of an operation must
 * come from one {@link EnclosurePrecision}. An argument outside a function's domain is left out. Immutable.
 */
public sealed interface Enclosure permits DoubleEnclosure, LongEnclosure {
    /** Returns a small whole number in this enclosure's precision. */
    Enclosure whole(int value);

    /** Returns the sum. */
    Enclosure add(Enclosure other);

    /** Returns the opposite. */
    Enclosure negate();

    /** Returns the difference. */
    default Enclosure subtract(Enclosure other) {
        return add(other.negate());
    }

    /** Returns the product. */
    Enclosure multiply(Enclosure other);

    /** Returns the reciprocal, which is unbounded if this holds zero. */
    Enclosure reciprocal();

    /** Returns the quotient. */
    default Enclosure divide(Enclosure other) {
        return multiply(other.reciprocal());
    }

    /** Returns the greater of two numbers. */
    Enclosure max(Enclosure other);

    /** Returns the lesser of two numbers. */
    default Enclosure min(Enclosure other) {
        return negate().max(other.negate()).negate();
    }

    /** Returns the absolute value. */
    default Enclosure abs() {
        return max(negate()).max(whole(0));
    }

    /** Returns a power with a positive exponent. */
    default Enclosure power(int exponent) {
        if (exponent == 1) {
            return this;
        }
        Enclosure size = abs();
        Enclosure evenPart = size.multiply(size).power(exponent / 2);
        return exponent % 2 == 0 ? evenPart : evenPart.multiply(this);
    }

    /** Returns the least interval that holds both. */
    Enclosure hull(Enclosure other);

    /** Returns the upper end alone. */
    Enclosure highEnd();

    /** Returns the greatest whole number that is no greater. */
    Enclosure floor();

    /** Returns the square root. */
    Enclosure sqrt();

    /** Returns the exponential. */
    Enclosure exp();

    /** Returns the natural logarithm. */
    Enclosure log();

    /** Returns the sine. */
    Enclosure sin();

    /** Returns the cosine. */
    Enclosure cos();

    /** Returns the hyperbolic tangent. */
    Enclosure tanh();

    /** Returns the arc tangent. */
    Enclosure atan();

    /** Returns the error function. */
    Enclosure erf();

    /** Returns whether all of it is above zero. */
    boolean isPositive();

    /** Returns whether all of it is below zero. */
    default boolean isNegative() {
        return negate().isPositive();
    }

    /** Returns whether none of it is below zero. */
    boolean isNonNegative();

    /** Returns whether all of it is above all of the other. */
    boolean exceeds(Enclosure other);

    /** Returns whether all of it is past the doubles and above 2^bits in size: too long to be made a fraction. */
    default boolean isLongerThan(int bits) {
        Enclosure size = abs();
        return Double.isInfinite(size.upperDouble()) && size.exceeds(whole(2).power(bits));
    }

    /** Returns whether it is one number. */
    boolean isPoint();

    /** Returns whether both ends are finite. */
    boolean isBounded();

    /** Compares the lower ends. */
    int compareLowEnds(Enclosure other);

    /** Returns a double that is no greater. */
    double lowerDouble();

    /** Returns a double that is no less. */
    double upperDouble();

    /** Returns the lower end, which must be finite. */
    BigFraction lower();

    /** Returns the upper end, which must be finite. */
    default BigFraction upper() {
        return negate().lower().negate();
    }
}
