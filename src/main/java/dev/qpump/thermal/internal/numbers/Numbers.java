package dev.qpump.thermal.internal.numbers;

import dev.qpump.LimitException;
import dev.qpump.protocol.Arithmetic;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Floating-point numbers of some precision, whose exponent neither overflows nor underflows. */
public interface Numbers<T> extends Arithmetic<T> {
    int MAX_DIGITS = 250;

    /** Returns the cheapest numbers that hold the digits. */
    static Numbers<?> withDigits(double digits) {
        if (!(digits <= MAX_DIGITS)) {
            throw new LimitException("that precision is out of reach: it needs more than the limit of " + MAX_DIGITS
                    + " working digits");
        }
        return digits <= DoubleDoubles.DIGITS ? new DoubleDoubles() : new Apfloats((int) Math.ceil(digits));
    }

    int digits();

    /** Returns roughly how many times an operation costs one on the cheapest numbers. */
    double cost();

    T zero();

    T subtract(T a, T b);

    /** Throws {@link ArithmeticException} for a division by zero. */
    T divide(T a, T b);

    int compare(T a, T b);

    /** Returns the nearest double, which may be zero or infinite. */
    double approximate(T x);

    /** Returns the value, or zero if it is far below every digit that can be asked for. */
    BigDecimal decimal(T x);

    default T of(long value) {
        return number(BigFraction.of(value));
    }

    default T negate(T x) {
        return subtract(zero(), x);
    }

    default T sum(List<T> values) {
        T sum = zero();
        for (T value : values) {
            sum = add(sum, value);
        }
        return sum;
    }

    /** Returns the greatest difference between two lists. */
    default double distance(List<T> a, List<T> b) {
        double distance = 0;
        for (int k = 0; k < a.size(); k++) {
            distance = Math.max(distance, Math.abs(approximate(subtract(a.get(k), b.get(k)))));
        }
        return distance;
    }

    @Override
    default T abs(T x) {
        return compare(x, zero()) < 0 ? negate(x) : x;
    }

    @Override
    default T sign(T x) {
        return of(Integer.signum(compare(x, zero())));
    }

    @Override
    default T power(T x, int exponent) {
        if (exponent < 0) {
            return divide(of(1), power(x, -exponent));
        }
        T even = exponent == 1 ? x : power(multiply(x, x), exponent / 2);
        return exponent > 1 && exponent % 2 == 1 ? multiply(even, x) : even;
    }

    @Override
    default T root(T x, int degree) {
        return compare(x, zero()) <= 0 ? zero() : exp(divide(log(x), of(degree)));
    }

    @Override
    default T tanh(T x) {
        T fall = exp(multiply(of(-2), abs(x)));
        return multiply(sign(x), divide(subtract(of(1), fall), add(of(1), fall)));
    }
}
