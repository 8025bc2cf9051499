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
    private static final int PANEL = 300;

    /** The two energy groups and the two barrier groups of a cell, with what to say about it. */
    private record Plane(int j, int k, int a, int b, String note, String detail) {}

    private LoopFigure() {}

    static CaptionedFigure draw(ModelResults results) {
        List<Plane> planes = results.pump().obstructions().isEmpty() ? wound(results) : met(results);
        if (planes.isEmpty()) {
            throw new BadInputException("the protocol winds no cell that carries a current");
        }
        int count = Math.min(planes.size(), MOST_PANELS);
        Svg svg = new Svg(PANEL * Math.min(count, 3), (PANEL + 20) * ((count + 2) / 3));
        for (int panel = 0; panel < count; panel++) {
            int row = panel / 3;
            draw(results, planes.get(panel), svg, PANEL * (panel % 3), (PANEL + 20) * row);
        }
        return new CaptionedFigure(
                svg,
                "Each panel projects the protocol across one cell, which is the dot. The loop is dark where one of "
                        + "the cell's two energy groups is lowest. A projection hides the other barriers, so only "
                        + "the index above it counts; which cells appear depends on the spanned surface."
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

    private static double[] difference(List<TimeFunction> functions, int first, int second) {
        return Arrays.stream(ModelResults.times())
                .map(time -> functions.get(first).approximateAt(time)
                        - functions.get(second).approximateAt(time))
                .toArray();
    }

    private static String title(String letter, Groups groups, int first, int second) {
        return letter + "(" + Markup.shorten(groups.name(first), 8) + ") \u2212 " + letter + "("
                + Markup.shorten(groups.name(second), 8) + ")";
    }

    private static void draw(ModelResults results, Plane plane, Svg svg, int left, int top) {
        List<TimeFunction> energies = results.model().energies();
        double[] across = difference(energies, plane.j, plane.k);
        double[] up = difference(results.model().barriers(), plane.a, plane.b);
        Axes axes = new Axes(
                        svg,
                        Scale.around(List.of(across, new double[1]), left + 64, left + PANEL - 14),
                        Scale.around(List.of(up, new double[1]), top + PANEL - 26, top + 48))
                .vertical(title("W", results.network().barrierGroups(), plane.a, plane.b))
                .horizontal(title("E", results.network().energyGroups(), plane.j, plane.k));
        svg.text(left + 175, top + 16, "middle value", plane.note)
                .text(left + 165, top + 34, "middle small", Markup.shorten(plane.detail, 44));
        axes.curve(across, up, "#b9c7d3", "curve");
        double[] times = ModelResults.times();
        boolean[] lowest = new boolean[times.length];
        for (int k = 0; k < times.length; k++) {
            double time = times[k];
            double pair = Math.min(
                    energies.get(plane.j).approximateAt(time),
                    energies.get(plane.k).approximateAt(time));
            lowest[k] = energies.stream().allMatch(energy -> energy.approximateAt(time) >= pair);
        }
        for (int start = 0, end = 1; end <= times.length; end++) {
            if (end == times.length || lowest[end] != lowest[start]) {
                if (lowest[start]) {
                    axes.curve(
                            Arrays.copyOfRange(across, start, end),
                            Arrays.copyOfRange(up, start, end),
                            Svg.colour(0),
                            "curve");
                }
                start = end;
            }
        }
        IntStream.of(50, 170, 290, 410)
                .filter(k -> across[k + 1] != across[k] || up[k + 1] != up[k])
                .forEach(k -> svg.arrow(
                        axes.x().at(across[k]),
                        axes.y().at(up[k]),
                        axes.x().at(across[k + 1]) - axes.x().at(across[k]),
                        axes.y().at(up[k + 1]) - axes.y().at(up[k]),
                        6,
                        lowest[k] ? Svg.colour(0) : "#b9c7d3"));
        svg.add(
                "<circle cx='?' cy='?' r='5' fill='?'/>",
                axes.x().at(0),
                axes.y().at(0),
                Svg.colour(1));
    }
}
