package dev.qpump.report.internal.figures;

import dev.qpump.LimitException;
import dev.qpump.output.internal.svg.Axes;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Scale;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.PumpedCurrent;
import dev.qpump.segments.Margin;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The adiabatic current as the temperature falls, beside its limit. The axis counts octaves of beta. */
final class LimitFigure {
    private static final int STEPS = 24;
    private static final int STEPS_PER_TICK = 4;
    private static final int MOST_CURVES = 6;
    private static final int DIGITS = 3;

    /** A network with more links gets a point only at each tick, with a digit less and more work for each. */
    private static final int LARGE = 500;

    private static final int LARGE_ALLOWANCE = 8;

    private static final int FIRST_OCTAVE = -2;

    /** The fraction shows once beta times the margin is some two to this power. */
    private static final int OCTAVES_PAST_MARGIN = 3;

    private final ModelResults results;
    private final Optional<PumpedCurrent> limit;

    /** The octave at which beta times the margin is 1, where the margin is known and finite. */
    private final double marginOctave;

    private final int lastOctave;
    private final boolean large;

    private LimitFigure(ModelResults results) {
        this.results = results;
        limit = results.current();
        large = results.network().linkCount() > LARGE;
        marginOctave = results.margin()
                .flatMap(Margin::lowerBound)
                .map(margin -> -Math.log(margin.doubleValue()) / Math.log(2))
                .orElse(Double.POSITIVE_INFINITY);
        // Each of these puts the ticks on whole octaves. A margin that none of them reaches gets the shortest.
        lastOctave = IntStream.of(10, 16, 22)
                .filter(last -> last >= marginOctave + OCTAVES_PAST_MARGIN)
                .findFirst()
                .orElse(10);
    }

    static CaptionedFigure draw(ModelResults results) {
        return new LimitFigure(results).draw();
    }

    private int stride() {
        return large ? STEPS_PER_TICK : 1;
    }

    private double octave(int step) {
        return FIRST_OCTAVE + (double) (lastOctave - FIRST_OCTAVE) * step / STEPS;
    }

    private CaptionedFigure draw() {
        List<Estimate> estimates = estimates();
        List<Integer> links = largestLinks(estimates.get(estimates.size() - 1));
        List<double[]> series = new ArrayList<>();
        for (int link : links) {
            series.add(estimates.stream()
                    .mapToDouble(estimate -> estimate.values().get(link).doubleValue())
                    .toArray());
        }
        // The axis also covers zero and the limits.
        series.add(new double[] {0});
        limit.ifPresent(exact -> series.add(
                links.stream().mapToDouble(link -> exact.on(link).doubleValue()).toArray()));
        Svg svg = new Svg(900, 340);
        Axes axes = new Axes(svg, new Scale(FIRST_OCTAVE, lastOctave, 70, 730), Scale.around(series, 290, 20))
                .vertical("current per cycle")
                .titled("inverse temperature \u03b2");
        for (int step = 0; step <= STEPS; step += STEPS_PER_TICK) {
            axes.mark(octave(step), Markup.decimal(new BigDecimal(Math.pow(2, octave(step)))));
        }
        if (marginOctave > FIRST_OCTAVE && marginOctave < lastOctave) {
            double x = axes.x().at(marginOctave);
            svg.line(x, axes.y().end(), x, axes.y().start(), "transfer").text(x, 10, "middle small", "1/margin");
        }
        for (int k = 0; k < links.size(); k++) {
            drawCurve(axes, k, links.get(k), series.get(k));
        }
        return new CaptionedFigure(
                svg,
                "Numerical values for slow driving, on one link for each of the largest values."
                        + (limit.isPresent() ? " Level dashed lines are the limits." : "")
                        + (estimates.size() <= STEPS / stride()
                                ? " The curves end where a quick calculation does."
                                : ""));
    }

    private void drawCurve(Axes axes, int row, int link, double[] values) {
        String name = Markup.shorten(results.network().linkId(link), 9);
        if (limit.isPresent()) {
            double exact = limit.get().on(link).doubleValue();
            axes.curve(new double[] {FIRST_OCTAVE, lastOctave}, new double[] {exact, exact}, Svg.colour(row), "limit");
            name += " \u2192 " + limit.get().label(limit.get().on(link));
        }
        double[] octaves = IntStream.range(0, values.length)
                .mapToDouble(k -> octave(k * stride()))
                .toArray();
        axes.curve(octaves, values, Svg.colour(row), "curve");
        for (int k = 0; large && k < values.length; k++) {
            axes.svg()
                    .add(
                            "<circle cx='?' cy='?' r='3' fill='?'/>",
                            axes.x().at(octaves[k]),
                            axes.y().at(values[k]),
                            Svg.colour(row));
        }
        axes.legend(row, Svg.colour(row), name);
    }

    /** Returns one link for each of the largest values. */
    private List<Integer> largestLinks(Estimate coldest) {
        List<BigDecimal> values = coldest.values();
        Set<Object> seen = new HashSet<>();
        return IntStream.range(0, values.size())
                .boxed()
                .sorted(Comparator.comparing(link -> values.get(link).abs().negate()))
                .filter(link -> seen.add(limit.isPresent() ? limit.get().on(link) : values.get(link)))
                .limit(MOST_CURVES)
                .toList();
    }

    /** Goes as cold as a quick calculation can. */
    private List<Estimate> estimates() {
        Adiabatic adiabatic = Adiabatic.quick(results.model(), large ? LARGE_ALLOWANCE : 1);
        List<Estimate> estimates = new ArrayList<>();
        try {
            for (int step = 0; step <= STEPS; step += stride()) {
                estimates.add(
                        adiabatic.current(BigFraction.from(Math.pow(2, octave(step))), large ? DIGITS - 1 : DIGITS));
            }
        } catch (LimitException e) {
            if (estimates.size() < 2) {
                throw new LimitException("the network is past the limit of this figure; try 'qpump finite'");
            }
        }
        return estimates;
    }
}
