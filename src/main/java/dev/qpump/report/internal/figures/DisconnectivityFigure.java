package dev.qpump.report.internal.figures;

import dev.qpump.internal.DisjointSets;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Axes;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Scale;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Moment;
import dev.qpump.report.internal.graph.NetworkDrawing;
import dev.qpump.report.internal.graph.StressLayout;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The hierarchy as a disconnectivity tree: parts join at the height of the lowest barrier between them. */
final class DisconnectivityFigure {
    private static final int NAMED_NODES = 40;
    private static final int MARGIN = 40;

    /** More than the width of the interval that holds an event. */
    private static final double TIME_ERROR = 1e-9;

    /** Two branches, numbered with the nodes first, join into the next. */
    private record Join(int left, int right, double height, int link) {}

    private final Network network;
    private final List<Join> joins = new ArrayList<>();
    private final double[] energies;
    /** The number of nodes under each branch. */
    private final int[] widths;

    private DisconnectivityFigure(ModelResults results, BarrierOrder order, double time) {
        network = results.network();
        int count = network.nodeCount();
        StressLayout.requireDrawable(count);
        energies = IntStream.range(0, count)
                .mapToDouble(node -> height(results.model().energyOf(node).orElseThrow(), time))
                .toArray();
        widths = IntStream.range(0, 2 * count - 1).map(branch -> 1).toArray();
        int[] branchOf = IntStream.range(0, count).toArray();
        DisjointSets parts = new DisjointSets(count);
        LinkLevels levels = order.linkLevels();
        for (int k = 0; k < levels.start(levels.levelCount()); k++) {
            int link = levels.link(k);
            int a = branchOf[parts.find(network.from(link))];
            int b = branchOf[parts.find(network.to(link))];
            if (parts.union(network.from(link), network.to(link))) {
                // The smaller branch goes left and right in turn, which keeps the main funnel in the middle.
                boolean swap = (widths[a] < widths[b]) == (joins.size() % 2 == 0);
                widths[count + joins.size()] = widths[a] + widths[b];
                branchOf[parts.find(network.from(link))] = count + joins.size();
                joins.add(new Join(
                        swap ? b : a,
                        swap ? a : b,
                        height(results.model().barrierOf(link).orElseThrow(), time),
                        link));
            }
        }
    }

    /** The time is rounded, so a function that passes through zero there misses it. The axis must not magnify that. */
    private static double height(TimeFunction function, double time) {
        double value = function.approximateAt(time);
        double change = Math.abs(function.approximateAt((time + TIME_ERROR) % 1) - value);
        return Math.abs(value) <= change ? 0 : value;
    }

    static CaptionedFigure draw(ModelResults results) {
        Moment time = results.firstTime();
        return new DisconnectivityFigure(
                        results, results.firstOrder(), Math.nextUp(time.latest().doubleValue()))
                .draw(Wording.time(time));
    }

    /** Counts the nodes whose energy is above the barrier that first joins them to another. */
    private long raisedNodes() {
        return joins.stream()
                .mapToLong(join -> IntStream.of(join.left, join.right)
                        .filter(branch -> branch < energies.length && energies[branch] > join.height)
                        .count())
                .sum();
    }

    private CaptionedFigure draw(String when) {
        int count = energies.length;
        long raised = raisedNodes();
        // Wells read badly once more than a tenth of them point upwards.
        boolean wells = raised <= count / 10;
        Axes axes = axes(wells);
        double[] x = IntStream.of(leftmostPlaces()).mapToDouble(axes.x()::at).toArray();
        double[] y = new double[widths.length];
        for (int node = 0; node < count; node++) {
            y[node] = wells ? axes.y().at(energies[node]) : axes.y().start() + MARGIN;
            drawNode(axes.svg(), node, x[node], y[node]);
        }
        drawJoins(axes, x, y);
        String ends = wells
                ? "A branch ends at its node's energy"
                        + (raised == 0 ? "." : ", and points up where that is above its barrier.")
                : "Some energies lie above their barriers, so the nodes are drawn level.";
        return new CaptionedFigure(
                axes.svg(),
                "At " + when + ", parts join at the lowest barrier between them; each horizontal line is a "
                        + "reduced derived subgraph. " + ends);
    }

    /** Covers the barriers, and the energies too if the nodes are drawn as wells. */
    private Axes axes(boolean wells) {
        int count = energies.length;
        int width = count <= NetworkDrawing.FEW_NODES ? 640 : 900;
        int height = count <= NetworkDrawing.FEW_NODES ? 340 : 560;
        double[] tops = joins.stream().mapToDouble(Join::height).toArray();
        Scale up = wells
                ? Scale.around(List.of(tops, energies), height - MARGIN, 20)
                : Scale.around(List.of(tops), height - 2.0 * MARGIN, 20);
        return new Axes(new Svg(width, height), new Scale(-1, count, 70, width - 20), up)
                .vertical(wells ? "energy" : "barrier");
    }

    /** Returns for each branch how many nodes lie to its left. */
    private int[] leftmostPlaces() {
        int[] places = new int[widths.length];
        for (int k = joins.size() - 1; k >= 0; k--) {
            Join join = joins.get(k);
            places[join.left] = places[energies.length + k];
            places[join.right] = places[join.left] + widths[join.left];
        }
        return places;
    }

    private void drawNode(Svg svg, int node, double x, double y) {
        int count = energies.length;
        svg.add(
                "<circle cx='?' cy='?' r='?' fill='?'><title>?</title></circle>",
                x,
                y,
                count <= NetworkDrawing.LABELLED ? 3.5 : 1.2,
                Svg.colour(1),
                network.nodeId(node));
        if (count <= NAMED_NODES) {
            svg.text(
                    x,
                    y + 14,
                    "middle small",
                    Markup.shorten(network.nodeId(node), count <= NetworkDrawing.FEW_NODES ? 8 : 3));
        }
    }

    /** Takes the places of the nodes, and adds that of each join. */
    private void drawJoins(Axes axes, double[] x, double[] y) {
        Svg svg = axes.svg();
        int branch = energies.length;
        for (Join join : joins) {
            x[branch] = (x[join.left] * widths[join.left] + x[join.right] * widths[join.right]) / widths[branch];
            y[branch] = axes.y().at(join.height);
            svg.add(
                    "<path d='M? ?V?H?V?' class='tree' stroke-width='?'><title>?</title></path>",
                    x[join.left],
                    y[join.left],
                    y[branch],
                    x[join.right],
                    y[join.right],
                    energies.length <= NetworkDrawing.LABELLED ? 1.6 : 0.4,
                    network.linkId(join.link));
            branch++;
        }
    }
}
