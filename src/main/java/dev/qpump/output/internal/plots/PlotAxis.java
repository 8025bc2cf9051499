package dev.qpump.output.internal.plots;

import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.svg.Markup;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An axis from {@code start} to {@code end} on the page. It is exact, so a range may be narrower than doubles resolve.
 */
record PlotAxis(BigFraction low, BigFraction high, double start, double end) {
    /** The least distance on the page between two numbered ticks, side by side and above each other. */
    private static final double SPACING_ACROSS = 44;

    private static final double SPACING_UP = 32;

    private static final double LABEL_SPACE = 16;

    /** A tick without a label is a minor one. */
    record Tick(double position, String label) {}

    double at(BigFraction value) {
        return start
                + (end - start) * value.subtract(low).divide(high.subtract(low)).doubleValue();
    }

    double length() {
        return Math.abs(end - start);
    }

    /** Returns ticks at the finest step of 1, 2 or 5 times a power of ten whose labels have room. */
    List<Tick> ticks(boolean sideBySide) {
        BigFraction range = high.subtract(low);
        BigDecimal size = new BigDecimal(Fractions.numerator(range))
                .divide(new BigDecimal(Fractions.denominator(range)), MathContext.DECIMAL32);
        // A hundredth of the range or less is too fine, so the search starts there.
        for (int exponent = size.precision() - size.scale() - 2; ; exponent++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit, -exponent);
                double spacing = length() * Fractions.of(step).divide(range).doubleValue();
                if (spacing >= (sideBySide ? SPACING_ACROSS : SPACING_UP)) {
                    List<Tick> ticks = ticks(step, digit == 2 ? 4 : 5);
                    if (!sideBySide || widestLabel(ticks) + LABEL_SPACE <= spacing) {
                        return ticks;
                    }
                }
            }
        }
    }

    private List<Tick> ticks(BigDecimal step, int parts) {
        BigDecimal minor = step.divide(BigDecimal.valueOf(parts));
        BigInteger first =
                Fractions.floor(low.negate().divide(Fractions.of(minor))).negate();
        BigInteger last = Fractions.floor(high.divide(Fractions.of(minor)));
        List<Tick> ticks = new ArrayList<>();
        for (BigInteger k = first; k.compareTo(last) <= 0; k = k.add(BigInteger.ONE)) {
            BigDecimal value = minor.multiply(new BigDecimal(k));
            boolean major = k.mod(BigInteger.valueOf(parts)).signum() == 0;
            ticks.add(new Tick(at(Fractions.of(value)), major ? Markup.decimal(value) : ""));
        }
        return ticks;
    }

    static double widestLabel(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick ->
                        PrintCanvas.room(tick.label, PrintCanvas.SMALL_TYPE).width())
                .max()
                .orElse(0);
    }
}
