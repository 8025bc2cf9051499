package dev.qpump.thermal.internal.numbers;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Arithmetic;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Floating-point numbers of some precision, whose exponent neither overflows nor underflows. */
public interface Numbers<T> extends Arithmetic<T> {
    /** Enough for 100 decimals beside a cusp, which doubles them. */
    int MAX_DIGITS = 250;

    /** Returns the cheapest numbers that hold the digits. */
    static Numbers<?> withDigits(double digits) {
        if (!(digits <= MAX_DIGITS)) {
            throw new LimitException("that precision is out of reach: it needs more than the limit of " + MAX_DIGITS
                    + " working digits");
        }
        if (digits <= ScaledDoubles.DIGITS) {
            return new ScaledDoubles();
        }
        return digits <= DoubleDoubles.DIGITS ? new DoubleDoubles() : new Apfloats((int) Math.ceil(digits));
    }

    int digits();

    /** Returns roughly what an operation costs. The unit of all work is one on double-doubles, about 30 ns. */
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

    /** Returns a list of zeros that may be changed. */
    default List<T> zeros(int length) {
        return new ArrayList<>(Collections.nCopies(length, zero()));
    }

    default T sum(List<T> values) {
        T sum = zero();
        for (T value : values) {
            sum = add(sum, value);
        }
        return sum;
    }

    /** Returns the sum of each value times its factor. Further factors are ignored. */
    default T dot(List<T> values, List<T> factors) {
        T sum = zero();
        for (int k = 0; k < values.size(); k++) {
            sum = add(sum, multiply(values.get(k), factors.get(k)));
        }
        return sum;
    }

    /** Returns the values over their sum. */
    default List<T> normalised(List<T> values) {
        T scale = divide(of(1), sum(values));
        List<T> shares = new ArrayList<>(values);
        shares.replaceAll(value -> multiply(value, scale));
        return shares;
    }

    default void addTo(List<T> sums, List<T> values) {
        for (int k = 0; k < sums.size(); k++) {
            sums.set(k, add(sums.get(k), values.get(k)));
        }
    }

    default void addMultiple(List<T> sums, T factor, List<T> values) {
        if (compare(factor, zero()) == 0) {
            return;
        }
        for (int k = 0; k < sums.size(); k++) {
            sums.set(k, add(sums.get(k), multiply(factor, values.get(k))));
        }
    }

    /** Returns a row of zeros, of the fastest kind for an elimination among conductances from the least up to 1. */
    default EliminationRow<T> row(int length, T least) {
        return new BoxedRow<>(this, length);
    }

    /** Returns the matrix with these entries, row after row. */
    default SmallMatrix<T> matrix(int columns, List<T> entries) {
        return new BoxedMatrix<>(this, columns, entries);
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
        if (exponent == 1) {
            return x;
        }
        T evenPart = power(multiply(x, x), exponent / 2);
        return exponent % 2 == 1 ? multiply(evenPart, x) : evenPart;
    }

    @Override
    default T root(T x, int degree) {
        return compare(x, zero()) <= 0 ? zero() : exp(divide(log(x), of(degree)));
    }

    @Override
    default T tanh(T x) {
        if (isBelowRounding(-2 * Math.abs(approximate(x)))) {
            return sign(x);
        }
        T fall = exp(multiply(of(-2), abs(x)));
        return multiply(sign(x), divide(subtract(of(1), fall), add(of(1), fall)));
    }

    /** Returns whether the exponential of a number is lost beside 1. */
    private boolean isBelowRounding(double exponent) {
        return exponent < -Math.log(10) * (digits() + 3);
    }

    /** Adds the tangent of what is still missing, from the double's angle on; each step triples the digits. */
    @Override
    default T atan(T x) {
        T angle = number(BigFraction.from(Math.atan(approximate(x))));
        for (int correct = ScaledDoubles.DIGITS; correct < digits(); correct *= 3) {
            T cosine = cos(angle);
            T sine = sin(angle);
            angle = add(angle, divide(subtract(multiply(x, cosine), sine), add(cosine, multiply(x, sine))));
        }
        return angle;
    }

    /** Sums 2/sqrt(pi) exp(-x^2) (x + 2x^3/3 + 4x^5/15 + ...), whose terms all have one sign. */
    @Override
    default T erf(T x) {
        T square = multiply(x, x);
        if (compare(x, zero()) == 0 || isBelowRounding(-approximate(square))) {
            return sign(x);
        }
        T sum = x;
        T term = x;
        for (long odd = 3; !isBelowRounding(Math.log(approximate(divide(term, sum)))); odd += 2) {
            term = divide(multiply(term, add(square, square)), of(odd));
            sum = add(sum, term);
        }
        return divide(multiply(add(sum, sum), exp(negate(square))), root(pi(), 2));
    }

    @Override
    default T floor(T x) {
        T whole = number(Fractions.of(decimal(x).setScale(0, RoundingMode.FLOOR)));
        return compare(whole, x) > 0 ? subtract(whole, of(1)) : whole;
    }
}
