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

    /** A step may be too short by this factor, so that rounding cannot turn 0.2 into 0.5. */
    private static final double STEP_TOLERANCE = 1.005;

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
        double room = flat ? 1 + Math.abs(least) / 10 : 2 * PADDING * halfDistance(least, greatest);
        return new Scale(
                Math.max(least - room, -Double.MAX_VALUE), Math.min(greatest + room, Double.MAX_VALUE), start, end);
    }

    /** The whole distance between two doubles may overflow. */
    private static double halfDistance(double from, double to) {
        return to / 2 - from / 2;
    }

    /** Returns the coordinate of a value. */
    public double at(double value) {
        double share = Double.isFinite(value) ? halfDistance(least, value) / halfDistance(least, greatest) : 0;
        return start + (end - start) * share;
    }

    /** Returns the multiples in range of a step that is 1, 2 or 5 times a power of ten. */
    public List<Double> ticks() {
        double rough = halfDistance(least, greatest) / ROUGH_STEPS * 2;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = Arrays.stream(new double[] {decade, 2 * decade, 5 * decade})
                .filter(round -> STEP_TOLERANCE * round >= rough)
                .findFirst()
                .orElse(10 * decade);
        List<Double> ticks = new ArrayList<>();
        for (double k = Math.ceil(least / step); k * step <= greatest && ticks.size() < MOST_TICKS; k++) {
            ticks.add(k * step);
        }
        return ticks;
    }
}
