package dev.qpump.report.internal.figures;

import dev.qpump.network.Groups;
import dev.qpump.output.internal.svg.Axes;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Scale;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Transfer;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.PeriodSamples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The energies and barriers over the period, with the transfers marked. */
final class ProtocolFigure {
    private static final int LEFT = 70;
    private static final int RIGHT = 730;
    private static final int TOP = 30;
    private static final int PANEL_HEIGHT = 195;
    private static final int FOOT_OF_ENERGIES = 230;
    private static final int FOOT_OF_BARRIERS = 450;
    private static final int NAMED_TRANSFERS = 8;

    private ProtocolFigure() {}

    static CaptionedFigure draw(ModelResults results) {
        Svg svg = new Svg(900, 500);
        List<Transfer> transfers = results.pump().transfers();
        Groups energies = results.network().energyGroups();
        Groups barriers = results.network().barrierGroups();
        IntStream lowest = results.itinerary().events().stream()
                .flatMap(event -> event.lowest().stream())
                .mapToInt(group -> group);
        List<TimeFunction> heights = results.model().barriers();
        int[] used = Arrays.stream(results.usedLinks()).map(barriers::of).toArray();
        IntStream deciding = IntStream.concat(
                IntStream.concat(Arrays.stream(used), IntStream.range(0, heights.size()))
                        .filter(group -> !heights.get(group).isConstant()),
                Arrays.stream(used));
        panel(
                        results,
                        svg,
                        FOOT_OF_ENERGIES,
                        "energy",
                        energies,
                        results.model().energies(),
                        lowest)
                .titled("");
        Axes axes = panel(results, svg, FOOT_OF_BARRIERS, "barrier", barriers, heights, deciding)
                .horizontal("time t, in periods");
        for (int k = 0; k < transfers.size(); k++) {
            double x = axes.x().at(transfers.get(k).move().time().middle().doubleValue());
            svg.line(x, TOP, x, FOOT_OF_BARRIERS, "transfer");
            if (transfers.size() <= NAMED_TRANSFERS) {
                String from = String.join(",", transfers.get(k).move().from().nodeIds());
                String to = String.join(",", transfers.get(k).move().to().nodeIds());
                svg.text(
                        x,
                        k % 2 == 0 ? 10 : 23,
                        "middle small",
                        Markup.shorten(from, 9) + " \u2192 " + Markup.shorten(to, 9));
            }
        }
        for (Obstruction obstruction : results.pump().obstructions()) {
            double x = axes.x().at(obstruction.time().middle().doubleValue());
            svg.line(x, TOP, x, FOOT_OF_BARRIERS, "obstruction");
        }
        svg.add("<path d='M? ?V?' class='cursor' data-span='?'/>", LEFT, TOP, FOOT_OF_BARRIERS, RIGHT - LEFT);
        boolean cut = Math.max(energies.count(), barriers.count()) > Svg.COLOURS.size();
        return new CaptionedFigure(
                svg,
                "Each curve is one group, and is dotted where it jumps. Dashed lines mark the transfers, and red "
                        + "ones a meeting at which a tie matters."
                        + (cut
                                ? " At most " + Svg.COLOURS.size()
                                        + " groups of each kind are drawn, those that take part first."
                                : ""));
    }

    /** Draws the continuous pieces, and a dotted line for each jump. */
    private static void drawCurve(Axes axes, PeriodSamples samples, double[] values, String colour) {
        double[] times = samples.times();
        for (int start = 0, end = 1; end <= times.length; end++) {
            if (end == times.length || samples.followsJump(end)) {
                axes.curve(
                        Arrays.copyOfRange(times, start, end), Arrays.copyOfRange(values, start, end), colour, "curve");
                double before = values[Math.floorMod(start - 1, values.length)];
                if (samples.followsJump(start)
                        && Math.abs(axes.y().at(before) - axes.y().at(values[start])) > 1) {
                    axes.curve(
                            new double[] {times[start], times[start]},
                            new double[] {before, values[start]},
                            colour,
                            "jump");
                }
                start = end;
            }
        }
    }

    private static Axes panel(
            ModelResults results,
            Svg svg,
            int bottom,
            String title,
            Groups groups,
            List<TimeFunction> functions,
            IntStream preferred) {
        IntStream moving = IntStream.range(0, groups.count())
                .filter(group -> !functions.get(group).isConstant());
        IntStream lowestFirst = IntStream.range(0, groups.count())
                .filter(group -> functions.get(group).isConstant())
                .boxed()
                .sorted(Comparator.comparingDouble(group -> functions.get(group).approximateAt(0)))
                .mapToInt(group -> group);
        int[] shown = IntStream.concat(IntStream.concat(preferred, moving), lowestFirst)
                .distinct()
                .limit(Svg.COLOURS.size())
                .sorted()
                .toArray();
        List<PeriodSamples> samples = Arrays.stream(shown)
                .mapToObj(group -> results.samples(List.of(functions.get(group))))
                .toList();
        List<double[]> series = IntStream.range(0, shown.length)
                .mapToObj(k -> samples.get(k).values(functions.get(shown[k])))
                .toList();
        Axes axes = new Axes(svg, new Scale(0, 1, LEFT, RIGHT), Scale.around(series, bottom, bottom - PANEL_HEIGHT))
                .vertical(title);
        for (int k = 0; k < shown.length; k++) {
            drawCurve(axes, samples.get(k), series.get(k), Svg.colour(k));
            axes.legend(
                    k,
                    Svg.colour(k),
                    groups.name(shown[k])
                            + (groups.size(shown[k]) > 1 ? " (\u00d7" + groups.size(shown[k]) + ")" : ""));
        }
        return axes;
    }
}
