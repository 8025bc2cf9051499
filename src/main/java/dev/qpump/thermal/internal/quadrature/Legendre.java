package dev.qpump.thermal.internal.quadrature;

import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The points of Gauss's and Radau's rules on the interval from 0 to 1, by Newton's method on Legendre polynomials. */
public record Legendre<T>(List<T> points, List<T> weights) {
    private record Value<T>(T value, T slope) {}

    public static <T> Legendre<T> gauss(Numbers<T> in, int count) {
        List<T> points = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int k = count; k >= 1; k--) {
            T x = root(in, count, false, Math.cos(Math.PI * (k - 0.25) / (count + 0.5)));
            T slope = polynomial(in, count, false, x).slope;
            points.add(in.divide(in.add(x, in.of(1)), in.of(2)));
            weights.add(in.divide(
                    in.of(1), in.multiply(in.subtract(in.of(1), in.multiply(x, x)), in.multiply(slope, slope))));
        }
        return new Legendre<>(points, weights);
    }

    /** Returns Radau's points, of which the last is 1. */
    public static <T> List<T> radau(Numbers<T> in, int count) {
        List<T> points = new ArrayList<>();
        for (int k = count - 1; k >= 0; k--) {
            T x = k == 0 ? in.of(1) : root(in, count, true, Math.cos(Math.PI * (k + 0.25) / count));
            points.add(in.divide(in.add(x, in.of(1)), in.of(2)));
        }
        return points;
    }

    private static <T> T root(Numbers<T> in, int degree, boolean radau, double guess) {
        T x = in.number(BigFraction.from(guess));
        for (int correct = 1; correct < 4 * in.digits(); correct *= 2) {
            Value<T> at = polynomial(in, degree, radau, x);
            x = in.subtract(x, in.divide(at.value, at.slope));
        }
        return x;
    }

    /** Returns P(n), or for Radau P(n) - P(n-1). */
    private static <T> Value<T> polynomial(Numbers<T> in, int degree, boolean radau, T x) {
        Value<T> previous = new Value<>(in.of(1), in.zero());
        Value<T> current = new Value<>(x, in.of(1));
        for (int n = 2; n <= degree; n++) {
            T lead = in.multiply(in.of(2L * n - 1), current.value);
            T value =
                    in.divide(in.subtract(in.multiply(lead, x), in.multiply(in.of(n - 1L), previous.value)), in.of(n));
            Value<T> next = new Value<>(value, in.add(previous.slope, lead));
            previous = current;
            current = next;
        }
        return radau
                ? new Value<>(in.subtract(current.value, previous.value), in.subtract(current.slope, previous.slope))
                : current;
    }
}
