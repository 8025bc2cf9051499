package dev.qpump.protocol;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A kind of number in which a {@link TimeFunction} can be evaluated, such as doubles, long floats or intervals.
 *
 * @param <T> the type of the numbers
 */
public interface Arithmetic<T> {
    /** Converts an exact number. */
    T number(BigFraction value);

    /** Returns pi. */
    T pi();

    /** Returns {@code a + b}. */
    T add(T a, T b);

    /** Returns {@code a * b}. */
    T multiply(T a, T b);

    /** Returns x to a power that is not zero, but may be negative. */
    T power(T x, int exponent);

    /** Returns the non-negative root of the given degree. An x that rounding has left below zero counts as zero. */
    T root(T x, int degree);

    /** Returns the sine of an angle in radians. */
    T sin(T x);

    /** Returns the cosine of an angle in radians. */
    T cos(T x);

    /** Returns the exponential. */
    T exp(T x);

    /** Returns the natural logarithm. */
    T log(T x);

    /** Returns the hyperbolic tangent. */
    T tanh(T x);

    /** Returns the absolute value. */
    T abs(T x);

    /** Returns -1, 0 or 1. */
    T sign(T x);

    /** Returns the arc tangent. Override it to evaluate functions that use {@code atan}. */
    default T atan(T x) {
        throw new UnsupportedOperationException("this arithmetic has no atan");
    }

    /** Returns the error function. Override it to evaluate functions that use {@code erf}. */
    default T erf(T x) {
        throw new UnsupportedOperationException("this arithmetic has no erf");
    }

    /** Returns the greatest whole number not above x. Override it for functions with {@code floor} or {@code mod}. */
    default T floor(T x) {
        throw new UnsupportedOperationException("this arithmetic has no floor");
    }
}
