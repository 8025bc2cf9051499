package dev.qpump.output.internal.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Maps the values from {@code least} to {@code greatest} to the coordinates from {@code start} to {@code end}. */
public record Scale(double least, double greatest, double start, double end) {
    /** The room above and below the values, as a share of their range. */
    private static final double PADDING = 1.0 / 14;

    /** Values that agree to this share of their size differ only by rounding, and are drawn as one constant. */
    private static final double FLAT = 1e-9;

    /** A smaller range could not be divided by without overflow. */
    private static final double LEAST_RANGE = 1e-290;

    private static final int ROUGH_STEPS = 5;
    private static final int MOST_TICKS = 12;

    /** Covers the values with some room to spare. */
    public static Scale around(List<double[]> series, double start, double end) {
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double greatest = range.getCount() == 0 ? 0 : range.getMax();
        boolean flat = greatest - least <= FLAT * Math.abs(least) + LEAST_RANGE;
        double room = flat ? 1 + Math.abs(least) / 10 : PADDING * (greatest - least);
        return new Scale(least - room, greatest + room, start, end);
    }

    /** Returns the coordinate of a value. */
    public double at(double value) {
        return start + (end - start) * (Double.isFinite(value) ? (value - least) / (greatest - least) : 0);
    }

    /** Returns the multiples in range of a step that is 1, 2 or 5 times a power of ten. */
    public List<Double> ticks() {
        double rough = (greatest - least) / ROUGH_STEPS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        // A step may be a little short, so that rounding cannot turn 0.2 into 0.5.
        double step = Arrays.stream(new double[] {decade, 2 * decade, 5 * decade})
                .filter(round -> 1.005 * round >= rough)
                .findFirst()
                .orElse(10 * decade);
        List<Double> ticks = new ArrayList<>();
        for (double k = Math.ceil(least / step); k * step <= greatest && ticks.size() < MOST_TICKS; k++) {
            ticks.add(k * step);
        }
        return ticks;
    }
}
