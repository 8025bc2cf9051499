package dev.qpump.thermal.internal.quadrature;

import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Adds up integrals of a vector function. It halves each interval until Gauss's rule agrees on the whole and its
 * halves.
 */
public final class Quadrature<T> {
    /** The limit on operations, counted as those on the cheapest numbers: about a minute. */
    public static final double MAX_WORK = 2e9;

    private static final int MAX_DEPTH = 300;

    private final Numbers<T> in;
    private final int digits;
    private final Legendre<T> rule;
    private final List<T> total;
    private final double tolerance;
    private double evaluationsLeft;
    private double error;

    /** Takes the length of the vector, the operations in one evaluation, and how many intervals will be added. */
    public Quadrature(Numbers<T> in, int digits, int length, double operations, int intervals, double maxWork) {
        this.in = in;
        this.digits = digits;
        rule = Legendre.gauss(in, 6 + digits * 2 / 3);
        total = new ArrayList<>(Collections.nCopies(length, in.zero()));
        tolerance = Accuracy.tolerance(digits) / (10.0 + intervals);
        evaluationsLeft = maxWork / (in.cost() * (operations + length));
        if (3.0 * intervals * rule.points().size() > evaluationsLeft) {
            throw Accuracy.outOfReach(digits, "the network is too large, or beta too high");
        }
    }

    public void add(Function<T, List<T>> integrand, T from, T to) {
        refine(integrand, from, to, apply(integrand, from, to), 0);
    }

    private void refine(Function<T, List<T>> integrand, T from, T to, List<T> whole, int depth) {
        T middle = in.divide(in.add(from, to), in.of(2));
        List<T> left = apply(integrand, from, middle);
        List<T> right = apply(integrand, middle, to);
        List<T> halves = new ArrayList<>(left);
        accumulate(halves, right, in.of(1));
        double difference = in.distance(whole, halves);
        if (difference <= tolerance) {
            accumulate(total, halves, in.of(1));
            // Next to a singular end halving gains little, and the difference is only a part of the error.
            error += 4 * difference;
        } else if (depth < MAX_DEPTH && evaluationsLeft > 0) {
            refine(integrand, from, middle, left, depth + 1);
            refine(integrand, middle, to, right, depth + 1);
        } else {
            throw Accuracy.outOfReach(digits, "the integral does not settle near " + (float) in.approximate(middle));
        }
    }

    private List<T> apply(Function<T, List<T>> integrand, T from, T to) {
        T width = in.subtract(to, from);
        List<T> sums = new ArrayList<>(Collections.nCopies(total.size(), in.zero()));
        for (int k = 0; k < rule.points().size(); k++) {
            accumulate(
                    sums,
                    integrand.apply(
                            in.add(from, in.multiply(width, rule.points().get(k)))),
                    in.multiply(width, rule.weights().get(k)));
        }
        evaluationsLeft -= rule.points().size();
        return sums;
    }

    private void accumulate(List<T> sums, List<T> values, T factor) {
        for (int k = 0; k < sums.size(); k++) {
            sums.set(k, in.add(sums.get(k), in.multiply(factor, values.get(k))));
        }
    }

    public List<T> total() {
        return total;
    }

    public double error() {
        return error;
    }
}
