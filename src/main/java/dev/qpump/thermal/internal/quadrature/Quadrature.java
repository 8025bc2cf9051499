package dev.qpump.thermal.internal.quadrature;

import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds up integrals of a vector function. It halves each interval until a rule agrees on the whole and its halves. */
public final class Quadrature<T> {
    /** The limit on work, in the unit of {@link Numbers#cost()}: about a minute. */
    public static final double MAX_WORK = 2e9;

    /** A rule is applied to each interval at least this often: to the whole, and to both halves. */
    public static final int LEAST_RULES = 3;

    /** The halvings that one working digit can tell apart: a little under log2(10). */
    private static final int HALVINGS_PER_DIGIT = 3;

    /** Next to a singular end halving gains little, and the difference that it makes is only a part of the error. */
    private static final int ERROR_PER_DIFFERENCE = 4;

    /** The intervals that halving is expected to add, among which the tolerance is shared too. */
    private static final int SPARE_INTERVALS = 10;

    /** An approximation to the integral between two points, from about {@link #pointCount} values. */
    @FunctionalInterface
    public interface Rule<T> {
        List<T> over(T from, T to);
    }

    private final Numbers<T> in;
    private final int digits;
    private final List<T> total;
    private final double tolerance;
    private @Nullable Legendre<T> gauss;
    private double evaluationsLeft;
    private double error;

    /** Takes the length of the vector, the operations in one evaluation, and how many intervals will be added. */
    public Quadrature(Numbers<T> in, int digits, int length, double operations, int intervals, double maxWork) {
        this.in = in;
        this.digits = digits;
        total = in.zeros(length);
        tolerance = Accuracy.tolerance(digits) / (SPARE_INTERVALS + intervals);
        evaluationsLeft = maxWork / (in.cost() * (operations + length));
        if ((double) LEAST_RULES * intervals * pointCount(digits) > evaluationsLeft) {
            throw Accuracy.outOfReach(digits, "the network is too large, or beta too high");
        }
    }

    /** Returns the points of a rule with which a panel seldom needs more than one halving. */
    public static int pointCount(int digits) {
        return 6 + digits * 2 / 3;
    }

    /** Returns the decimals by which each of so many intervals must be more exact than their sum. */
    public static double extraDigits(int intervals) {
        return Math.log10(SPARE_INTERVALS + intervals);
    }

    /** Adds the integral of a function, by Gauss's rule. */
    public void add(Function<T, List<T>> integrand, T from, T to) {
        Legendre<T> rule = gauss == null ? Legendre.gauss(in, pointCount(digits)) : gauss;
        gauss = rule;
        addBy((start, end) -> weightedSum(rule, integrand, start, end), from, to);
    }

    private List<T> weightedSum(Legendre<T> rule, Function<T, List<T>> integrand, T from, T to) {
        T width = in.subtract(to, from);
        List<T> sums = in.zeros(total.size());
        for (int k = 0; k < rule.points().size(); k++) {
            List<T> values = integrand.apply(
                    in.add(from, in.multiply(width, rule.points().get(k))));
            in.addMultiple(sums, in.multiply(width, rule.weights().get(k)), values);
        }
        return sums;
    }

    /** Adds what a rule converges to. */
    public void addBy(Rule<T> rule, T from, T to) {
        evaluationsLeft -= pointCount(digits);
        refine(rule, from, to, rule.over(from, to));
    }

    /** Adds a term that needs no integration, and took one evaluation. */
    public void addTerm(List<T> values) {
        evaluationsLeft--;
        in.addTo(total, values);
    }

    private void refine(Rule<T> rule, T from, T to, List<T> whole) {
        T middle = in.divide(in.add(from, to), in.of(2));
        List<T> left = rule.over(from, middle);
        List<T> right = rule.over(middle, to);
        evaluationsLeft -= 2 * pointCount(digits);
        List<T> halves = new ArrayList<>(left);
        in.addTo(halves, right);
        double difference = in.distance(whole, halves);
        if (difference <= tolerance) {
            in.addTo(total, halves);
            error += ERROR_PER_DIFFERENCE * difference;
            return;
        }
        String place = Float.toString((float) in.approximate(middle));
        if (evaluationsLeft <= 0) {
            throw Accuracy.outOfReach(digits, "the integral does not settle near " + place);
        }
        if (!canHalve(from, to)) {
            throw new UnsettledException(place);
        }
        refine(rule, from, middle, left);
        refine(rule, middle, to, right);
    }

    private boolean canHalve(T from, T to) {
        double size = Math.max(1, Math.abs(in.approximate(to)));
        return Math.abs(in.approximate(in.subtract(to, from))) > Math.scalb(size, -HALVINGS_PER_DIGIT * in.digits());
    }

    public List<T> total() {
        return total;
    }

    public double error() {
        return error;
    }
}
