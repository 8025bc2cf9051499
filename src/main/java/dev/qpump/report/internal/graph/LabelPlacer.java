package dev.qpump.report.internal.graph;

import dev.qpump.output.internal.svg.Extent;
import dev.qpump.report.internal.graph.Arc.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Finds room for the arrowheads and labels of links. A label never touches another label or a node, and keeps away from
 * the other links as far as it can, so that it is plain which link it belongs to.
 */
final class LabelPlacer {
    /** The shares of the way along a link that are tried, the best first. */
    private static final double[] SHARES = {0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8};

    /** The space between a label and its own link, as a share of the label's height. It clears an arrowhead. */
    private static final double OFFSET = 0.6;

    /** Labels that are nearer than twice this, side by side, read as one number. */
    private static final double WORD_SPACE = 4;

    /** Another link is harmless from this distance on. */
    private static final double CLEARANCE = 10;

    // The faults of a place, on one scale. Lying right on another link costs 1.
    private static final double COST_OF_INNER_SIDE = 0.03;
    private static final double COST_OF_OWN_LINE = 0.35;
    private static final double COST_OF_LEAVING_THE_MIDDLE = 0.5;
    private static final double COST_OF_COVERING_AN_ARROW = 1.5;

    /** After the first round each label may move again, now that it knows of all the others. */
    private static final int ROUNDS = 3;

    private record Place(Extent extent, double cost) {}

    private final Extent page;
    private final Map<Integer, Arc> arcs;
    private final Map<Integer, List<Point>> traces = new HashMap<>();
    private final List<Extent> nodes;
    private final List<Extent> arrows = new ArrayList<>();

    LabelPlacer(Extent page, Map<Integer, Arc> arcs, List<Extent> nodes) {
        this.page = page;
        this.arcs = arcs;
        this.nodes = nodes;
        arcs.forEach((link, arc) -> traces.put(link, arc.trace()));
    }

    /** Returns the share of the way at which a link's arrowhead is clearest, and keeps that room for it. */
    double placeArrow(int link, double size) {
        Extent head = new Extent(0, 0, 2 * size, 2 * size);
        Arc arc = arc(link);
        double best = DoubleStream.of(SHARES)
                .boxed()
                .min(Comparator.comparingDouble(share -> {
                    Extent extent = head.at(arc.at(share).x(), arc.at(share).y());
                    return cost(link, share, extent) + (touches(extent, nodes) ? COST_OF_COVERING_AN_ARROW : 0);
                }))
                .orElseThrow();
        arrows.add(new Extent(arc.at(best).x(), arc.at(best).y(), size, size));
        return best;
    }

    /** Takes the size of each link's label, and returns the places of those that have room. */
    Map<Integer, Extent> placeLabels(Map<Integer, Extent> sizes) {
        Map<Integer, List<Place>> choices = new HashMap<>();
        sizes.forEach((link, size) -> choices.put(link, places(link, size)));
        Map<Integer, Extent> chosen = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int link : sizes.keySet()) {
                chosen.remove(link);
                List<Extent> others = chosen.values().stream()
                        .map(other -> other.padded(2 * WORD_SPACE, WORD_SPACE))
                        .toList();
                Objects.requireNonNull(choices.get(link)).stream()
                        .map(Place::extent)
                        .filter(extent -> !touches(extent, others))
                        .findFirst()
                        .ifPresent(extent -> chosen.put(link, extent));
            }
        }
        return chosen;
    }

    /** Returns the places on the page and off the nodes, the best first. */
    private List<Place> places(int link, Extent size) {
        Arc arc = arc(link);
        Point bulge = arc.at(0.5).minus(arc.from().towards(arc.to(), 0.5));
        Point outward = bulge.length() > 1 ? bulge : arc.at(0.5).minus(new Point(page.x(), page.y()));
        List<Place> places = new ArrayList<>();
        for (double share : SHARES) {
            Point normal = arc.direction(share).normal();
            double reach = OFFSET * size.height()
                    + (Math.abs(normal.x()) * size.width() + Math.abs(normal.y()) * size.height()) / 2;
            for (int side = -1; side <= 1; side++) {
                Point centre = arc.at(share).plus(normal, side * reach);
                Extent extent = size.at(centre.x(), centre.y());
                double sideCost = side * normal.dot(outward) < 0 ? COST_OF_INNER_SIDE : 0;
                if (page.contains(extent) && !touches(extent, nodes)) {
                    places.add(
                            new Place(extent, cost(link, share, extent) + (side == 0 ? COST_OF_OWN_LINE : sideCost)));
                }
            }
        }
        places.sort(Comparator.comparingDouble(Place::cost));
        return places;
    }

    private double cost(int link, double share, Extent extent) {
        double cost = COST_OF_LEAVING_THE_MIDDLE * Math.abs(share - 0.5)
                + (touches(extent.padded(1, 1), arrows) ? COST_OF_COVERING_AN_ARROW : 0);
        for (Map.Entry<Integer, List<Point>> other : traces.entrySet()) {
            double distance = CLEARANCE;
            for (Point point : other.getValue()) {
                distance = Math.min(distance, extent.distanceTo(point.x(), point.y()));
            }
            cost += other.getKey() == link ? 0 : Math.pow(1 - distance / CLEARANCE, 2);
        }
        return cost;
    }

    private Arc arc(int link) {
        return Objects.requireNonNull(arcs.get(link));
    }

    private static boolean touches(Extent extent, List<Extent> others) {
        return others.stream().anyMatch(other -> other.overlap(extent) > 0);
    }
}
