package dev.qpump.thermal.internal.panels;

import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.Piece;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Runs a formula on a few times at once, and watches the arguments of its functions. A formula can have a feature too
 * narrow for a rule's points only if some argument sweeps, within one panel, a range that is wide against both the
 * features of its function and its distance from them. Interval bounds would miss such a pulse if it is also low.
 */
final class ShapeProbe implements Arithmetic<double[]> {
    private static final int SAMPLES = 7;

    /** The range of an argument that a rule follows well: most of a wave, or all of the rise of tanh, erf or atan. */
    private static final double FEATURE_WIDTH = 4;

    /** The same for an exponent. */
    private static final double EXPONENT_WIDTH = 8;

    /** Far above the rounding of an argument that is truly zero. */
    private static final double NEARLY_ZERO = 1e-9;

    private final IdentityHashMap<Piece, Consumer<double[]>> formulas = new IdentityHashMap<>();
    private boolean isRough;
    private int cuspDegree;

    /** Returns whether a panel is narrow enough for the shapes of its formulas. */
    boolean resolves(ProtocolStretch panel) {
        run(panel);
        return !isRough;
    }

    /** Returns the highest degree of a root whose argument vanishes at an end of a stretch, or 1. */
    int cuspDegree(ProtocolStretch stretch, BigFraction end) {
        run(stretch.between(end, end));
        return cuspDegree;
    }

    private void run(ProtocolStretch panel) {
        List<Consumer<double[]>> moving = panel.moving().stream()
                .map(piece -> formulas.computeIfAbsent(piece, this::compile))
                .toList();
        double start = panel.start().doubleValue();
        double width = panel.width().doubleValue();
        double[] times = new double[SAMPLES];
        Arrays.setAll(times, k -> start + width * k / (SAMPLES - 1));
        isRough = false;
        cuspDegree = 1;
        moving.forEach(formula -> formula.accept(times));
    }

    /** Only what a formula asks of this arithmetic on the way is of interest, and not its value. */
    @SuppressWarnings("ReturnValueIgnored")
    private Consumer<double[]> compile(Piece piece) {
        return piece.value(this)::apply;
    }

    private static double least(double[] x) {
        double least = x[0];
        for (double value : x) {
            least = Math.min(least, value);
        }
        return least;
    }

    private static double greatest(double[] x) {
        double greatest = x[0];
        for (double value : x) {
            greatest = Math.max(greatest, value);
        }
        return greatest;
    }

    private static double distanceFromZero(double[] x) {
        return Math.max(0, Math.max(least(x), -greatest(x)));
    }

    private double[] watched(double[] x, double widestRange, DoubleUnaryOperator function) {
        isRough |= greatest(x) - least(x) > widestRange;
        return map(x, function);
    }

    private static double[] map(double[] x, DoubleUnaryOperator function) {
        return zip(x, x, (value, same) -> function.applyAsDouble(value));
    }

    private static double[] zip(double[] a, double[] b, DoubleBinaryOperator operation) {
        double[] result = new double[SAMPLES];
        for (int k = 0; k < SAMPLES; k++) {
            result[k] = operation.applyAsDouble(a[k], b[k]);
        }
        return result;
    }

    private static double[] constant(double value) {
        double[] result = new double[SAMPLES];
        Arrays.fill(result, value);
        return result;
    }

    @Override
    public double[] number(BigFraction value) {
        return constant(value.doubleValue());
    }

    @Override
    public double[] pi() {
        return constant(Math.PI);
    }

    @Override
    public double[] add(double[] a, double[] b) {
        return zip(a, b, Double::sum);
    }

    @Override
    public double[] multiply(double[] a, double[] b) {
        return zip(a, b, (x, y) -> x * y);
    }

    /** A reciprocal has its feature at zero. A high power is the exponential of a multiple of the logarithm. */
    @Override
    public double[] power(double[] x, int exponent) {
        isRough |= exponent < 0 && greatest(x) - least(x) > distanceFromZero(x);
        if (Math.abs(exponent) > EXPONENT_WIDTH) {
            double peak = exponent > 0 ? greatest(abs(x)) : distanceFromZero(x);
            double exponentRange = Math.abs(exponent) * (greatest(x) - least(x)) / peak;
            isRough |= exponentRange > widestExponentRange(exponent * Math.log(peak));
        }
        return map(x, value -> Math.pow(value, exponent));
    }

    private static double widestExponentRange(double greatestExponent) {
        return EXPONENT_WIDTH + Math.max(0, -greatestExponent);
    }

    @Override
    public double[] root(double[] x, int degree) {
        if (least(x) < NEARLY_ZERO) {
            cuspDegree = Math.max(cuspDegree, degree);
        }
        return map(x, value -> Math.pow(Math.max(0, value), 1.0 / degree));
    }

    @Override
    public double[] sin(double[] x) {
        return watched(x, FEATURE_WIDTH, Math::sin);
    }

    @Override
    public double[] cos(double[] x) {
        return watched(x, FEATURE_WIDTH, Math::cos);
    }

    @Override
    public double[] exp(double[] x) {
        return watched(x, widestExponentRange(greatest(x)), Math::exp);
    }

    @Override
    public double[] log(double[] x) {
        return watched(x, FEATURE_WIDTH * distanceFromZero(x), Math::log);
    }

    private double[] step(double[] x, DoubleUnaryOperator function) {
        return watched(x, FEATURE_WIDTH + distanceFromZero(x), function);
    }

    @Override
    public double[] tanh(double[] x) {
        return step(x, Math::tanh);
    }

    @Override
    public double[] atan(double[] x) {
        return step(x, Math::atan);
    }

    /** Only the shape counts here, and that of tanh with the same slope is near enough. */
    @Override
    public double[] erf(double[] x) {
        return step(x, value -> Math.tanh(2 * value / Math.sqrt(Math.PI)));
    }

    @Override
    public double[] abs(double[] x) {
        return map(x, Math::abs);
    }

    @Override
    public double[] sign(double[] x) {
        return watched(x, distanceFromZero(x), Math::signum);
    }

    @Override
    public double[] floor(double[] x) {
        double[] floors = map(x, Math::floor);
        isRough |= least(floors) < greatest(floors);
        return floors;
    }
}
