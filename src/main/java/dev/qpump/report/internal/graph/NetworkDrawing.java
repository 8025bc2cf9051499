package dev.qpump.report.internal.graph;

import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some nodes and links of a network on a figure. Parallel links fan out, and self-links loop outwards. */
public final class NetworkDrawing {
    /** The most nodes that get a circle with their id in it. */
    public static final int LABELLED = 60;

    /** A link's path, with a point on it and the direction there. */
    public record Arc(String path, double x, double y, double dx, double dy) {}

    private final Network network;
    private final int[] nodes;
    private final int width;
    private final int height;
    private final Svg svg;
    private final StressLayout layout;
    private final Map<Integer, Arc> arcs = new HashMap<>();
    private final List<double[]> labels = new ArrayList<>();

    /** Whether circles with ids would overlap. */
    private final boolean crowded;

    /** The first links decide the places of the nodes, and the second are drawn. */
    public NetworkDrawing(Network network, int[] nodes, int[] skeleton, int[] links) {
        this.network = network;
        this.nodes = nodes;
        width = nodes.length <= 4 ? 480 : nodes.length <= 8 ? 640 : 900;
        height = width * (nodes.length <= 12 ? 7 : 9) / 10;
        svg = new Svg(width, height);
        layout = new StressLayout(network, nodes, skeleton, width, height);
        crowded = nodes.length > LABELLED
                || (nodes.length > 12
                        && Arrays.stream(links)
                                .filter(link -> network.from(link) != network.to(link))
                                .anyMatch(link -> Math.hypot(
                                                layout.x(network.from(link)) - layout.x(network.to(link)),
                                                layout.y(network.from(link)) - layout.y(network.to(link)))
                                        < 36));
        Map<List<Integer>, Integer> sizes = new HashMap<>();
        Arrays.stream(links).forEach(link -> sizes.merge(ends(link), 1, Integer::sum));
        Map<List<Integer>, Integer> seen = new HashMap<>();
        for (int link : links) {
            int position = seen.merge(ends(link), 1, Integer::sum) - 1;
            arcs.put(
                    link,
                    network.from(link) == network.to(link)
                            ? loop(link, position)
                            : arc(link, position, sizes.getOrDefault(ends(link), 1)));
        }
    }

    private List<Integer> ends(int link) {
        return List.of(Math.min(network.from(link), network.to(link)), Math.max(network.from(link), network.to(link)));
    }

    private Arc arc(int link, int position, int bundle) {
        double x = layout.x(network.from(link));
        double y = layout.y(network.from(link));
        double dx = layout.x(network.to(link)) - x;
        double dy = layout.y(network.to(link)) - y;
        double length = Math.hypot(dx, dy) + 1e-9;
        double spacing = Math.min(Math.min(64, length / 3), 130.0 / bundle);
        double bend =
                (position - (bundle - 1) / 2.0) * spacing / length * (network.from(link) < network.to(link) ? 1 : -1);
        // Off the middle, so that links that cross there keep their labels apart.
        double along = bundle > 1 || nodes.length < 4 ? 0.5 : 0.42;
        String path = Markup.fill("M? ?q? ? ? ?", x, y, dx / 2 - 2 * bend * dy, dy / 2 + 2 * bend * dx, dx, dy);
        return new Arc(path, x + along * dx - bend * dy, y + along * dy + bend * dx, dx / length, dy / length);
    }

    private Arc loop(int link, int position) {
        double x = layout.x(network.from(link));
        double y = layout.y(network.from(link));
        double angle =
                Math.atan2(y - height / 2.0 - 1, x - width / 2.0) + 1.3 * position + (nodes.length <= 3 ? 1.2 : 0);
        double reach = crowded ? 16 : 70;
        String path = Markup.fill(
                "M? ?c? ? ? ? 0 0",
                x,
                y,
                reach * Math.cos(angle - 0.6),
                reach * Math.sin(angle - 0.6),
                reach * Math.cos(angle + 0.6),
                reach * Math.sin(angle + 0.6));
        return new Arc(
                path,
                x + 0.62 * reach * Math.cos(angle),
                y + 0.62 * reach * Math.sin(angle),
                -Math.sin(angle),
                Math.cos(angle));
    }

    public Svg svg() {
        return svg;
    }

    public Arc arc(int link) {
        return Objects.requireNonNull(arcs.get(link));
    }

    /** Writes a label beside an arc, on the side away from the centre. */
    public void label(int link, String style, String text) {
        Arc arc = arc(link);
        double fromX = (layout.x(network.from(link)) + layout.x(network.to(link))) / 2;
        double fromY = (layout.y(network.from(link)) + layout.y(network.to(link))) / 2;
        double bulge = -arc.dy * (arc.x - fromX) + arc.dx * (arc.y - fromY);
        double outward =
                Math.abs(bulge) > 1 ? bulge : -arc.dy * (arc.x - width / 2.0) + arc.dx * (arc.y - height / 2.0);
        double offset = (outward < 0 ? -1 : 1) * (15 + 3.2 * text.length() * Math.abs(arc.dy));
        double x = Math.max(30, Math.min(width - 30.0, arc.x - offset * arc.dy));
        double y = Math.max(10, Math.min(height - 10.0, arc.y + offset * arc.dx));
        if (!crowded || labels.stream().noneMatch(other -> Math.hypot(other[0] - x, other[1] - y) < 45)) {
            labels.add(new double[] {x, y});
            svg.text(x, y, "middle halo " + style, text);
        }
    }

    /** Draws the nodes. In a crowded figure only those that must be named get a circle with their id. */
    public void nodes(IntPredicate lit, IntPredicate named) {
        for (int node : IntStream.concat(
                        IntStream.of(nodes).filter(named.negate()),
                        IntStream.of(nodes).filter(named))
                .toArray()) {
            boolean labelled = !crowded || named.test(node);
            String id = Markup.shorten(network.nodeId(node), 6);
            double radius = labelled ? Math.max(nodes.length > 12 ? 12 : 16, 4.2 * id.length() + 3) : 2.5;
            svg.add(
                    "<circle cx='?' cy='?' r='?' class='node?' data-node='?'><title>?</title></circle>",
                    layout.x(node),
                    layout.y(node),
                    radius,
                    (labelled ? "" : " dot") + (lit.test(node) ? " lowest" : ""),
                    node,
                    network.nodeId(node));
            if (labelled) {
                svg.text(layout.x(node), layout.y(node), "middle id", id);
            }
        }
    }
}
