package dev.qpump.report.internal.figures;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Winding;
import dev.qpump.network.Groups;
import dev.qpump.output.internal.svg.Axes;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Scale;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Obstruction;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.PeriodSamples;
import dev.qpump.report.internal.results.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The protocol as a loop round the cells that it winds, each in the plane across that cell. */
final class LoopFigure {
    private static final int MOST_PANELS = 6;
    private static final int PANELS_IN_ROW = 3;
    private static final int PANEL = 300;
    private static final int ROW_HEIGHT = PANEL + 20;
    private static final int ARROWS = 4;
    private static final String PALE = "#b9c7d3";

    /** The two energy groups and the two barrier groups of a cell, with what to say about it. */
    private record Plane(
            int firstEnergy, int secondEnergy, int firstBarrier, int secondBarrier, String note, String detail) {}

    /** A point of the loop, and whether one of the plane's energy groups is lowest there. */
    private record Stop(double across, double up, boolean lowest) {}

    private LoopFigure() {}

    static CaptionedFigure draw(ModelResults results) {
        List<Plane> planes = results.pump().obstructions().isEmpty() ? wound(results) : met(results);
        if (planes.isEmpty()) {
            throw new BadInputException("the protocol winds no cell that carries a current");
        }
        int count = Math.min(planes.size(), MOST_PANELS);
        int rows = (count + PANELS_IN_ROW - 1) / PANELS_IN_ROW;
        Svg svg = new Svg(PANEL * Math.min(count, PANELS_IN_ROW), ROW_HEIGHT * rows);
        for (int panel = 0; panel < count; panel++) {
            draw(
                    results,
                    planes.get(panel),
                    svg,
                    PANEL * (panel % PANELS_IN_ROW),
                    ROW_HEIGHT * (panel / PANELS_IN_ROW));
        }
        return new CaptionedFigure(
                svg,
                "Each panel projects the protocol across one cell, which is the dot. The loop is dark where one of "
                        + "the cell's two energy groups is lowest. A projection hides the other barriers, so only "
                        + "the index above it counts; which cells appear depends on the spanned surface. In a jump the "
                        + "barriers move first."
                        + (planes.size() > count ? " " + (planes.size() - count) + " more are not drawn." : ""));
    }

    private static List<Plane> wound(ModelResults results) {
        Map<Cell, Integer> indices = new LinkedHashMap<>();
        Map<Cell, String> currents = new LinkedHashMap<>();
        for (Winding.Intersection crossing : Winding.of(results.itinerary()).intersections()) {
            indices.merge(crossing.cell(), crossing.sign(), Integer::sum);
            currents.put(crossing.cell(), Wording.brief(crossing.current()));
        }
        indices.values().removeIf(index -> index == 0);
        List<Plane> planes = new ArrayList<>();
        indices.forEach((cell, index) -> planes.add(new Plane(
                cell.firstEnergy(),
                cell.secondEnergy(),
                cell.tie().first(),
                cell.tie().second(),
                "index " + (index > 0 ? "+" : "\u2212") + Math.abs(index),
                "carries " + currents.get(cell))));
        return planes;
    }

    private static List<Plane> met(ModelResults results) {
        Groups energies = results.network().energyGroups();
        List<Plane> planes = new ArrayList<>();
        for (Obstruction meeting : results.pump().obstructions()) {
            planes.add(new Plane(
                    energies.of(meeting.from().nodes()[0]),
                    energies.of(meeting.to().nodes()[0]),
                    meeting.alternatives().get(0).highest().get(0),
                    meeting.alternatives().get(1).highest().get(0),
                    "meets the cell",
                    "at " + Wording.time(meeting.time())));
        }
        return planes;
    }

    /** Follows the protocol once round. In a jump the barriers move first, and then the energies. */
    private static List<Stop> path(ModelResults results, Plane plane) {
        List<TimeFunction> energies = results.model().energies();
        List<TimeFunction> barriers = results.model().barriers();
        List<TimeFunction> shown = List.of(
                energies.get(plane.firstEnergy),
                energies.get(plane.secondEnergy),
                barriers.get(plane.firstBarrier),
                barriers.get(plane.secondBarrier));
        PeriodSamples samples = results.samples(shown);
        double[] firstEnergy = samples.values(shown.get(0));
        double[] secondEnergy = samples.values(shown.get(1));
        double[] firstBarrier = samples.values(shown.get(2));
        double[] secondBarrier = samples.values(shown.get(3));
        double[] times = samples.times();
        List<Stop> path = new ArrayList<>();
        for (int step = 0; step <= times.length; step++) {
            int k = step % times.length;
            double pair = Math.min(firstEnergy[k], secondEnergy[k]);
            Stop stop = new Stop(
                    firstEnergy[k] - secondEnergy[k],
                    firstBarrier[k] - secondBarrier[k],
                    energies.stream().allMatch(energy -> energy.approximateAt(times[k]) >= pair));
            if (step > 0 && samples.followsJump(k)) {
                Stop last = path.get(path.size() - 1);
                path.add(new Stop(last.across, stop.up, last.lowest));
            }
            path.add(stop);
        }
        return path;
    }

    private static String title(String letter, Groups groups, int first, int second) {
        return letter + "(" + Markup.shorten(groups.name(first), 8) + ") \u2212 " + letter + "("
                + Markup.shorten(groups.name(second), 8) + ")";
    }

    private static void draw(ModelResults results, Plane plane, Svg svg, int left, int top) {
        List<Stop> path = path(results, plane);
        double[] across = path.stream().mapToDouble(Stop::across).toArray();
        double[] up = path.stream().mapToDouble(Stop::up).toArray();
        double[] origin = {0};
        Axes axes = new Axes(
                        svg,
                        Scale.around(List.of(across, origin), left + 64, left + PANEL - 14),
                        Scale.around(List.of(up, origin), top + PANEL - 26, top + 48))
                .vertical(title("W", results.network().barrierGroups(), plane.firstBarrier, plane.secondBarrier))
                .horizontal(title("E", results.network().energyGroups(), plane.firstEnergy, plane.secondEnergy));
        svg.text(left + 175, top + 16, "middle value", plane.note)
                .text(left + 165, top + 34, "middle small", Markup.shorten(plane.detail, 44));
        axes.curve(across, up, PALE, "curve");
        for (int start = 0, end = 1; end <= path.size(); end++) {
            if (end == path.size() || path.get(end).lowest != path.get(start).lowest) {
                if (path.get(start).lowest) {
                    axes.curve(
                            Arrays.copyOfRange(across, start, end),
                            Arrays.copyOfRange(up, start, end),
                            Svg.colour(0),
                            "curve");
                }
                start = end;
            }
        }
        drawArrows(axes, path);
        svg.add(
                "<circle cx='?' cy='?' r='5' fill='?'/>",
                axes.x().at(0),
                axes.y().at(0),
                Svg.colour(1));
    }

    /** Spaces the arrows by length and not by time, as a stepped protocol rests for all but an instant. */
    private static void drawArrows(Axes axes, List<Stop> path) {
        double[] x = path.stream().mapToDouble(stop -> axes.x().at(stop.across)).toArray();
        double[] y = path.stream().mapToDouble(stop -> axes.y().at(stop.up)).toArray();
        double[] lengths = IntStream.range(1, x.length)
                .mapToDouble(k -> Math.hypot(x[k] - x[k - 1], y[k] - y[k - 1]))
                .toArray();
        double spacing = Arrays.stream(lengths).sum() / ARROWS;
        double ahead = spacing / 2;
        for (int k = 0; k < lengths.length && spacing > 0; k++) {
            for (; ahead < lengths[k]; ahead += spacing) {
                double dx = x[k + 1] - x[k];
                double dy = y[k + 1] - y[k];
                double share = ahead / lengths[k];
                String colour = path.get(k).lowest && path.get(k + 1).lowest ? Svg.colour(0) : PALE;
                axes.svg().arrow(x[k] + share * dx, y[k] + share * dy, dx, dy, 6, colour);
            }
            ahead -= lengths[k];
        }
    }
}
