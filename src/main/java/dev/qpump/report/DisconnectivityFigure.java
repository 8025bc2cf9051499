package dev.qpump.report;

import dev.qpump.internal.DisjointSets;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import dev.qpump.pump.Moment;
import dev.qpump.report.Axes.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The hierarchy as a disconnectivity tree: parts join at the height of the lowest barrier between them. */
final class DisconnectivityFigure {
    /** Two branches, numbered with the nodes first, join into the next. */
    private record Join(int left, int right, double height, int link) {}

    private final Network network;
    private final List<Join> joins = new ArrayList<>();
    private final double[] energies;
    private final int[] widths;

    private DisconnectivityFigure(Subject subject, BarrierOrder order, double time) {
        network = subject.network();
        int count = network.nodeCount();
        Layout.requireDrawable(count);
        energies = IntStream.range(0, count)
                .mapToDouble(
                        node -> subject.model().energyOf(node).orElseThrow().approximateAt(time))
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
                        subject.model().barrierOf(link).orElseThrow().approximateAt(time),
                        link));
            }
        }
    }

    /** Returns the time that the hierarchy is shown at: that of the first event, or else 0. */
    static Moment time(Subject subject) {
        return subject.itinerary().events().isEmpty()
                ? Moment.at(BigFraction.ZERO)
                : subject.itinerary().events().get(0).time();
    }

    static BarrierOrder order(Subject subject) {
        return subject.itinerary().events().isEmpty()
                ? subject.model().orderAt(BigFraction.ZERO)
                : subject.itinerary().events().get(0).order();
    }

    static Picture draw(Subject subject) {
        return new DisconnectivityFigure(
                        subject, order(subject), time(subject).middle().doubleValue())
                .draw(Subject.time(time(subject)));
    }

    private Picture draw(String when) {
        int count = energies.length;
        double[] tops = joins.stream().mapToDouble(Join::height).toArray();
        long raised = joins.stream()
                .mapToLong(join -> IntStream.of(join.left, join.right)
                        .filter(branch -> branch < count && energies[branch] > join.height)
                        .count())
                .sum();
        boolean wells = raised <= count / 10;
        Svg svg = new Svg(count <= 12 ? 640 : 900, count <= 12 ? 340 : 560);
        double bottom = count <= 12 ? 300 : 520;
        Axes axes = new Axes(
                        svg,
                        new Scale(-1, count, 70, count <= 12 ? 620 : 880),
                        Scale.around(wells ? List.of(tops, energies) : List.of(tops), wells ? bottom : bottom - 40, 20))
                .vertical(wells ? "energy" : "barrier");
        int[] starts = new int[widths.length];
        for (int k = joins.size() - 1; k >= 0; k--) {
            starts[joins.get(k).left] = starts[count + k];
            starts[joins.get(k).right] = starts[count + k] + widths[joins.get(k).left];
        }
        double[] x = IntStream.of(starts).mapToDouble(axes.x()::at).toArray();
        double[] y = new double[widths.length];
        for (int node = 0; node < count; node++) {
            y[node] = wells ? axes.y().at(energies[node]) : bottom;
            svg.add(
                    "<circle cx='?' cy='?' r='?' fill='?'><title>?</title></circle>",
                    x[node],
                    y[node],
                    count <= Drawing.LABELLED ? 3.5 : 1.2,
                    Svg.colour(1),
                    network.nodeId(node));
            if (count <= 40) {
                svg.text(x[node], y[node] + 14, "middle small", Svg.shorten(network.nodeId(node), count <= 12 ? 8 : 3));
            }
        }
        for (int k = 0; k < joins.size(); k++) {
            Join join = joins.get(k);
            x[count + k] = (x[join.left] * widths[join.left] + x[join.right] * widths[join.right]) / widths[count + k];
            y[count + k] = axes.y().at(join.height);
            svg.add(
                    "<path d='M? ?V?H?V?' class='tree' stroke-width='?'><title>?</title></path>",
                    x[join.left],
                    y[join.left],
                    y[count + k],
                    x[join.right],
                    y[join.right],
                    count <= Drawing.LABELLED ? 1.6 : 0.4,
                    network.linkId(join.link));
        }
        return new Picture(
                svg,
                "At " + when
                        + ", parts join at the lowest barrier between them; each horizontal line is a "
                        + "reduced derived subgraph. "
                        + (wells
                                ? "A branch ends at its node's energy"
                                        + (raised == 0 ? "." : ", and points up where that is above its barrier.")
                                : "Some energies lie above their barriers, so the nodes are drawn level."));
    }
}
