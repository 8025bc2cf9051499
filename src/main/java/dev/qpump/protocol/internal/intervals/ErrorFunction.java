package dev.qpump.protocol.internal.intervals;

/** Encloses the error function in doubles, and its tail to relative accuracy. */
public final class ErrorFunction {
    /** From here on the continued fraction converges within {@link #FRACTION_DEPTH} levels. */
    public static final double TAIL_FROM = 2;

    private static final int FRACTION_DEPTH = 100;
    private static final int SERIES_TERMS = 40;

    /** Both sums have positive terms, so each of their at most 300 operations adds half an ulp at most. */
    private static final double SLACK = 0x1p-44;

    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private ErrorFunction() {}

    static DoubleInterval at(double x) {
        if (x < 0) {
            return at(-x).negate();
        }
        double value = x < TAIL_FROM ? series(x) : 1 - Math.exp(-x * x) * continuedFraction(x);
        return DoubleInterval.around(value * (1 - SLACK), value * (1 + SLACK));
    }

    /** Encloses the falling function exp(x^2) erfc(x), for x from {@link #TAIL_FROM} on. */
    public static DoubleInterval scaledTail(DoubleInterval x) {
        return DoubleInterval.around(
                continuedFraction(x.high()) * (1 - SLACK), continuedFraction(x.low()) * (1 + SLACK));
    }

    private static double series(double x) {
        double sum = 0;
        for (int n = SERIES_TERMS; n > 0; n--) {
            sum = 1 + sum * 2 * x * x / (2 * n + 1);
        }
        return 2 / ROOT_PI * Math.exp(-x * x) * x * sum;
    }

    /** Laplace's fraction 1 / (x + (1/2) / (x + (2/2) / (x + ...))), over the root of pi. */
    private static double continuedFraction(double x) {
        double denominator = x;
        for (int n = FRACTION_DEPTH; n > 0; n--) {
            denominator = x + n / 2.0 / denominator;
        }
        return 1 / (ROOT_PI * denominator);
    }
}
