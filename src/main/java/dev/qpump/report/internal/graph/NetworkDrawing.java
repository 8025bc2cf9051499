package dev.qpump.report.internal.graph;

import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.report.internal.graph.Arc.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Some nodes and links of a network on a figure. Parallel links fan out, and self-links loop outwards. */
public final class NetworkDrawing {
    /** The most nodes that get a circle with their id in it. */
    public static final int LABELLED = 60;

    /** The most links for which it pays to look for clear places. */
    public static final int PLACED_LINKS = 120;

    /** The most links that are labelled with their ids. */
    public static final int NAMED_LINKS = 16;

    /** The most nodes that get a low page and large circles. */
    public static final int FEW_NODES = 12;

    /** Two circles need this distance to leave room for a link between them. */
    private static final double SHORTEST_LINK = 36;

    private static final double WIDEST_SPACING = 64;
    private static final double WIDEST_FAN = 130;

    /** A link that passes nearer than this to the centre of another node would seem to end there. */
    private static final double NODE_CLEARANCE = 22;

    private static final double DOT_RADIUS = 2.5;

    /** Half the width of a letter of an id. */
    private static final double HALF_LETTER = 4.2;

    /** The directions that are tried for a loop. */
    private static final int DIRECTIONS = 24;

    /** The text beside a link, with its classes in the style sheet. */
    public record Label(int link, String style, String text) {}

    private final Network network;
    private final int[] nodes;
    private final Extent page;
    private final Svg svg;
    private final StressLayout layout;
    private final Map<Integer, Arc> arcs = new LinkedHashMap<>();
    private final List<Extent> circles = new ArrayList<>();
    private final LabelPlacer placer;

    /** Whether circles with ids would overlap. */
    private final boolean crowded;

    /** The first links decide the places of the nodes, and the second are drawn. */
    public NetworkDrawing(Network network, int[] nodes, int[] skeleton, int[] links) {
        this.network = network;
        this.nodes = nodes;
        int width = pageWidth(nodes.length);
        int height = nodes.length <= FEW_NODES ? width * 7 / 10 : width;
        page = new Extent(width / 2.0, height / 2.0, width, height);
        svg = new Svg(width, height);
        layout = new StressLayout(network, nodes, skeleton, width, height);
        crowded = nodes.length > LABELLED
                || (nodes.length > FEW_NODES && Arrays.stream(links).anyMatch(this::isShort));
        Map<List<Integer>, List<Integer>> bundles = new HashMap<>();
        for (int link : links) {
            bundles.computeIfAbsent(ends(link), pair -> new ArrayList<>()).add(link);
        }
        for (List<Integer> bundle : bundles.values()) {
            for (int position = 0; position < bundle.size(); position++) {
                int link = bundle.get(position);
                arcs.put(link, isLoop(link) ? loop(link, links) : fanned(link, position, bundle.size()));
            }
        }
        placer = new LabelPlacer(page, links.length <= PLACED_LINKS ? arcs : Map.of(), circles);
    }

    private static int pageWidth(int nodeCount) {
        if (nodeCount <= 4) {
            return 480;
        }
        return nodeCount <= 8 ? 640 : 900;
    }

    private Point place(int node) {
        return new Point(layout.x(node), layout.y(node));
    }

    private boolean isLoop(int link) {
        return network.from(link) == network.to(link);
    }

    private double length(int link) {
        return place(network.to(link)).minus(place(network.from(link))).length();
    }

    private boolean isShort(int link) {
        return !isLoop(link) && length(link) < SHORTEST_LINK;
    }

    private List<Integer> ends(int link) {
        return List.of(Math.min(network.from(link), network.to(link)), Math.max(network.from(link), network.to(link)));
    }

    private Arc fanned(int link, int position, int bundle) {
        double spacing = Math.min(Math.min(WIDEST_SPACING, length(link) / 3), WIDEST_FAN / bundle);
        int orientation = network.from(link) < network.to(link) ? 1 : -1;
        double bulge = orientation * (position - (bundle - 1) / 2.0) * spacing;
        Point from = place(network.from(link));
        Point to = place(network.to(link));
        Arc plain = Arc.between(from, to, bulge);
        if (bundle > 1 || crowded) {
            return plain;
        }
        return DoubleStream.of(0, 1, -1, 1.5, -1.5)
                .mapToObj(detour -> Arc.between(from, to, detour * NODE_CLEARANCE))
                .filter(arc -> clearsOtherNodes(link, arc))
                .findFirst()
                .orElse(plain);
    }

    private boolean clearsOtherNodes(int link, Arc arc) {
        List<Point> trace = arc.trace();
        double clearance = nodes.length > FEW_NODES ? NODE_CLEARANCE * 2 / 3 : NODE_CLEARANCE;
        return IntStream.of(nodes)
                .filter(node -> !ends(link).contains(node))
                .mapToObj(this::place)
                .allMatch(node ->
                        trace.stream().allMatch(point -> point.minus(node).length() > clearance));
    }

    /** Points a loop as far as possible from the other links at its node, earlier loops included. */
    private Arc loop(int link, int[] links) {
        int node = network.from(link);
        List<Point> taken = new ArrayList<>();
        for (int other : links) {
            if (isLoop(other) && network.from(other) == node && arcs.containsKey(other)) {
                taken.add(arc(other).at(0.5).minus(place(node)));
            } else if (!isLoop(other) && ends(other).contains(node)) {
                int neighbour = network.from(other) == node ? network.to(other) : network.from(other);
                taken.add(place(neighbour).minus(place(node)));
            }
        }
        double clearest = IntStream.range(0, DIRECTIONS)
                .mapToObj(step -> 2 * Math.PI * step / DIRECTIONS)
                .min(Comparator.comparingDouble(angle -> taken.stream()
                        .mapToDouble(way -> Point.polar(1 / way.length(), angle).dot(way))
                        .max()
                        .orElse(0)))
                .orElseThrow();
        return Arc.loop(place(node), clearest, crowded ? 16 : 70);
    }

    public Svg svg() {
        return svg;
    }

    public Arc arc(int link) {
        return Objects.requireNonNull(arcs.get(link));
    }

    /** Draws the nodes. In a crowded figure only those that must be named get a circle with their id. */
    public void nodes(IntPredicate lit, IntPredicate named) {
        IntStream namedLast = IntStream.concat(
                IntStream.of(nodes).filter(named.negate()), IntStream.of(nodes).filter(named));
        for (int node : namedLast.toArray()) {
            boolean labelled = !crowded || named.test(node);
            String id = Markup.shorten(network.nodeId(node), 6);
            double radius = labelled ? radiusAround(id) : DOT_RADIUS;
            circles.add(new Extent(layout.x(node), layout.y(node), 2 * radius, 2 * radius));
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

    private double radiusAround(String id) {
        double least = nodes.length > FEW_NODES ? 12 : 16;
        return Math.max(least, HALF_LETTER * id.length() + 3);
    }

    /** Draws an arrowhead along a link for the sign 1, and against it for -1. It comes after the nodes. */
    public void arrow(int link, int sign, double size) {
        double share = arcs.size() <= PLACED_LINKS ? placer.placeArrow(link, size) : 0.5;
        Point point = arc(link).at(share);
        Point direction = arc(link).direction(share);
        svg.arrow(point.x(), point.y(), sign * direction.x(), sign * direction.y(), size, Svg.colour(0));
    }

    /** Writes the labels of up to {@link #PLACED_LINKS} links, last of all. Returns how many found no room. */
    public int labels(List<Label> labels) {
        Map<Integer, Extent> sizes = new LinkedHashMap<>();
        for (Label label : labels) {
            sizes.put(label.link, Extent.ofText(0, 0, label.text, label.style.contains("small") ? 11 : 13));
        }
        Map<Integer, Extent> places = placer.placeLabels(sizes);
        for (Label label : labels) {
            Extent place = places.get(label.link);
            if (place != null) {
                svg.text(place.x(), place.y(), "middle halo " + label.style, label.text);
            }
        }
        return labels.size() - places.size();
    }
}
