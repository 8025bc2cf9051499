package dev.qpump.thermal.internal.quadrature;

import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rules of integration on the interval from 0 to 1, by Newton's method on Legendre polynomials. */
public record Legendre<T>(List<T> points, List<T> weights) {
    /** A polynomial's value and slope at one point between -1 and 1. */
    private record Tangent<T>(T value, T slope) {}

    /** Returns Gauss's rule, on the roots of P(n). */
    public static <T> Legendre<T> gauss(Numbers<T> in, int count) {
        Legendre<T> rule = new Legendre<>(new ArrayList<>(), new ArrayList<>());
        for (int k = count; k >= 1; k--) {
            T x = root(in, (k - 0.25) / (count + 0.5), at -> polynomial(in, count, at));
            T slope = polynomial(in, count, x).slope;
            T oneLessSquare = in.subtract(in.of(1), in.multiply(x, x));
            rule.add(in, x, in.divide(in.of(1), in.multiply(oneLessSquare, in.multiply(slope, slope))));
        }
        return rule;
    }

    /** Returns Radau's rule, on the roots of P(n) - P(n-1), of which the last is the end. */
    static <T> Legendre<T> radau(Numbers<T> in, int count) {
        Legendre<T> rule = new Legendre<>(new ArrayList<>(), new ArrayList<>());
        for (int k = count - 1; k >= 0; k--) {
            T x = k == 0 ? in.of(1) : root(in, (k + 0.25) / count, at -> difference(in, count, count - 1, at));
            T below = in.multiply(in.of(count), polynomial(in, count - 1, x).value);
            rule.add(in, x, in.divide(in.add(x, in.of(1)), in.multiply(in.of(2), in.multiply(below, below))));
        }
        return rule;
    }

    /** Returns Lobatto's rule, on the roots of P(n) - P(n-2), which include both ends. */
    static <T> Legendre<T> lobatto(Numbers<T> in, int count) {
        Legendre<T> rule = new Legendre<>(new ArrayList<>(), new ArrayList<>());
        for (int k = count - 1; k >= 0; k--) {
            T x;
            if (k == 0) {
                x = in.of(1);
            } else if (k == count - 1) {
                x = in.of(-1);
            } else {
                x = root(in, (k + 0.25) / (count - 0.5), at -> difference(in, count, count - 2, at));
            }
            T below = polynomial(in, count - 1, x).value;
            rule.add(in, x, in.divide(in.of(1), in.multiply(in.of(count * (count - 1L)), in.multiply(below, below))));
        }
        return rule;
    }

    private void add(Numbers<T> in, T x, T weight) {
        points.add(in.divide(in.add(x, in.of(1)), in.of(2)));
        weights.add(weight);
    }

    /** Starts from the cosine of so many half turns, which is right to a digit; each step doubles the digits. */
    private static <T> T root(Numbers<T> in, double halfTurns, Function<T, Tangent<T>> polynomial) {
        T x = in.number(BigFraction.from(Math.cos(Math.PI * halfTurns)));
        for (int correct = 1; correct < 4 * in.digits(); correct *= 2) {
            Tangent<T> at = polynomial.apply(x);
            x = in.subtract(x, in.divide(at.value, at.slope));
        }
        return x;
    }

    private static <T> Tangent<T> difference(Numbers<T> in, int degree, int lowerDegree, T x) {
        Tangent<T> higher = polynomial(in, degree, x);
        Tangent<T> lower = polynomial(in, lowerDegree, x);
        return new Tangent<>(in.subtract(higher.value, lower.value), in.subtract(higher.slope, lower.slope));
    }

    /** Uses n P(n) = (2n-1) x P(n-1) - (n-1) P(n-2), and P'(n) = P'(n-2) + (2n-1) P(n-1). */
    private static <T> Tangent<T> polynomial(Numbers<T> in, int degree, T x) {
        Tangent<T> previous = new Tangent<>(in.zero(), in.zero());
        Tangent<T> current = new Tangent<>(in.of(1), in.zero());
        for (int n = 1; n <= degree; n++) {
            T lead = in.multiply(in.of(2L * n - 1), current.value);
            T multiple = in.subtract(in.multiply(lead, x), in.multiply(in.of(n - 1L), previous.value));
            Tangent<T> next = new Tangent<>(in.divide(multiple, in.of(n)), in.add(previous.slope, lead));
            previous = current;
            current = next;
        }
        return current;
    }
}
