package dev.qpump.thermal.internal.quadrature;

import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A rule for integrals of f dp that needs no derivative of p. It shares the whole change of p on a panel out among its
 * points: each gains its weight times the slope there of the polynomial through the values of p. The integral is the
 * sum of f times the gains. So no change of p is ever lost, however steep, and a cusp does no harm.
 *
 * @param points where p is needed, from 0 to 1
 * @param weights the weight of each point in the plain rule
 * @param shares the gain of each point from a unit of p at each point
 */
public record GainRule<T>(List<T> points, List<T> weights, List<List<T>> shares) {
    public static <T> GainRule<T> lobatto(Numbers<T> in, int count) {
        Legendre<T> rule = Legendre.lobatto(in, count);
        return of(in, rule.points(), rule.weights());
    }

    /** Returns the rule with the start, which gains nothing, and then Radau's points. */
    public static <T> GainRule<T> radau(Numbers<T> in, int count) {
        Legendre<T> rule = Legendre.radau(in, count);
        rule.points().add(0, in.zero());
        rule.weights().add(0, in.zero());
        return of(in, rule.points(), rule.weights());
    }

    /** The slope at x(j) of Lagrange's polynomial for x(k) is span(j) / (span(k) (x(j) - x(k))). */
    private static <T> GainRule<T> of(Numbers<T> in, List<T> points, List<T> weights) {
        List<T> spans = new ArrayList<>(Collections.nCopies(points.size(), in.of(1)));
        for (int j = 0; j < points.size(); j++) {
            for (int k = 0; k < points.size(); k++) {
                if (k != j) {
                    spans.set(j, in.multiply(spans.get(j), in.subtract(points.get(j), points.get(k))));
                }
            }
        }
        List<List<T>> shares = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            List<T> row = in.zeros(points.size());
            for (int k = 0; k < points.size(); k++) {
                if (k != j) {
                    T below = in.multiply(spans.get(k), in.subtract(points.get(j), points.get(k)));
                    row.set(k, in.divide(in.multiply(weights.get(j), spans.get(j)), below));
                }
            }
            // A constant gains nothing.
            row.set(j, in.negate(in.sum(row)));
            shares.add(row);
        }
        return new GainRule<>(points, weights, shares);
    }

    /** Returns the points between two times. The ends are those very numbers, so that neighbouring panels agree. */
    public List<T> times(Numbers<T> in, T from, T to) {
        List<T> times = new ArrayList<>(points);
        times.replaceAll(point -> in.add(from, in.multiply(point, in.subtract(to, from))));
        times.set(times.size() - 1, to);
        return times;
    }

    /** Returns the gains of a vector at one point, from its values at all points. */
    public List<T> gains(Numbers<T> in, int point, List<List<T>> values) {
        List<T> gains = in.zeros(values.get(0).size());
        for (int k = 0; k < values.size(); k++) {
            in.addMultiple(gains, shares.get(point).get(k), values.get(k));
        }
        return gains;
    }
}
