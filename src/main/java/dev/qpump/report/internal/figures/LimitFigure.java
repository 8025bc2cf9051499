package dev.qpump.report.internal.figures;

import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.output.internal.svg.Axes;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Scale;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.report.internal.results.ModelResults;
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

/** The adiabatic current as the temperature falls, beside the exact limit. */
final class LimitFigure {
    private static final int STEPS = 25;
    private static final int MOST_CURVES = 6;

    private LimitFigure() {}

    /** Returns the binary logarithm of beta. */
    private static double octave(int step) {
        return step / 2.0 - 2;
    }

    static CaptionedFigure draw(ModelResults results) {
        List<Estimate> estimates = estimates(Adiabatic.quick(results.model()));
        Optional<Current> limit = results.current();
        List<Integer> links = largestLinks(estimates.get(estimates.size() - 1), limit);
        List<double[]> series = new ArrayList<>();
        for (int link : links) {
            series.add(estimates.stream()
                    .mapToDouble(estimate -> estimate.values().get(link).doubleValue())
                    .toArray());
        }
        // The axis also covers zero and the limits.
        series.add(new double[] {0});
        series.add(limit.stream()
                .flatMapToDouble(exact ->
                        links.stream().mapToDouble(link -> exact.on(link).doubleValue()))
                .toArray());
        Svg svg = new Svg(900, 340);
        Axes axes = new Axes(svg, new Scale(octave(0), octave(STEPS - 1), 70, 730), Scale.around(series, 290, 20))
                .vertical("current per cycle")
                .titled("inverse temperature \u03b2");
        IntStream.range(0, STEPS)
                .filter(step -> step % 4 == 0)
                .forEach(step -> axes.mark(octave(step), Markup.decimal(Math.pow(2, octave(step)))));
        for (int k = 0; k < links.size(); k++) {
            int link = links.get(k);
            if (limit.isPresent()) {
                double exact = limit.get().on(link).doubleValue();
                axes.curve(
                        new double[] {octave(0), octave(STEPS - 1)},
                        new double[] {exact, exact},
                        Svg.colour(k),
                        "limit");
            }
            axes.curve(
                    IntStream.range(0, estimates.size())
                            .mapToDouble(LimitFigure::octave)
                            .toArray(),
                    series.get(k),
                    Svg.colour(k),
                    "curve");
            axes.legend(
                    k,
                    Svg.colour(k),
                    Markup.shorten(results.network().linkId(link), 9)
                            + limit.map(exact -> " \u2192 " + Markup.fraction(exact.on(link)))
                                    .orElse(""));
        }
        return new CaptionedFigure(
                svg,
                "Numerical values for slow driving, on one link for each of the largest values."
                        + (limit.isPresent() ? " Dashed lines are the exact limits." : ""));
    }

    /** Returns one link for each of the largest values. */
    private static List<Integer> largestLinks(Estimate coldest, Optional<Current> limit) {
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
    private static List<Estimate> estimates(Adiabatic adiabatic) {
        List<Estimate> estimates = new ArrayList<>();
        try {
            for (int step = 0; step < STEPS; step++) {
                estimates.add(adiabatic.current(BigFraction.from(Math.pow(2, octave(step))), 3));
            }
        } catch (LimitException e) {
            if (estimates.size() < 2) {
                throw new LimitException("the network is past the limit of this figure; try 'qpump finite'");
            }
        }
        return estimates;
    }
}
