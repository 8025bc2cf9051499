package dev.qpump.output.internal.plots;

import dev.qpump.output.internal.svg.Markup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The outline of each region of a raster, as a path that cuts the corners of its cells and so shows no steps. */
final class Outlines {
    /** So many rounds of averaging spread a step over some twenty cells. */
    private static final int SMOOTHING_ROUNDS = 40;

    /** How far a point may move from the middle of its side, in cells. */
    private static final double LEEWAY = 0.5;

    /** A bend of less than this, in cells, is not worth a point. */
    private static final double TOLERANCE = 0.04;

    /** A point of the grid, in cells. */
    private record Spot(double x, double y) {}

    private final DiagramRaster raster;
    private final PlotFrame frame;

    /** For each region, the sides of its cells that face another, from end to end with the region on the left. */
    private final Map<Integer, Map<Spot, Deque<Spot>>> sides = new HashMap<>();

    Outlines(DiagramRaster raster, PlotFrame frame) {
        this.raster = raster;
        this.frame = frame;
        for (int row = 0; row < raster.rows(); row++) {
            for (int column = 0; column < raster.columns(); column++) {
                int region = raster.at(column, row);
                Spot lowerLeft = new Spot(column, row);
                Spot lowerRight = new Spot(column + 1, row);
                Spot upperRight = new Spot(column + 1, row + 1);
                Spot upperLeft = new Spot(column, row + 1);
                addIf(raster.at(column, row - 1) != region, region, lowerLeft, lowerRight);
                addIf(raster.at(column + 1, row) != region, region, lowerRight, upperRight);
                addIf(raster.at(column, row + 1) != region, region, upperRight, upperLeft);
                addIf(raster.at(column - 1, row) != region, region, upperLeft, lowerLeft);
            }
        }
    }

    private void addIf(boolean facesAnother, int region, Spot from, Spot to) {
        if (facesAnother) {
            sides.computeIfAbsent(region, first -> new LinkedHashMap<>())
                    .computeIfAbsent(from, first -> new ArrayDeque<>())
                    .add(to);
        }
    }

    /** Returns the loops round a region and its holes. Call it once for each. */
    String path(int region) {
        Map<Spot, Deque<Spot>> left = sides.getOrDefault(region, Map.of());
        StringBuilder path = new StringBuilder();
        left.forEach((start, ends) -> {
            while (!ends.isEmpty()) {
                List<Spot> loop = smoothed(loop(left, start));
                path.append(command("M", loop.get(0)));
                appendStraightened(path, loop);
                path.append('Z');
            }
        });
        return path.toString();
    }

    /** Uses up the sides of one loop, and returns their middles, with the ends of those on the frame. */
    private List<Spot> loop(Map<Spot, Deque<Spot>> left, Spot start) {
        List<Spot> loop = new ArrayList<>();
        Spot from = start;
        do {
            Spot to = Objects.requireNonNull(left.get(from)).remove();
            if (isOnFrame(from)) {
                loop.add(from);
            }
            loop.add(new Spot((from.x + to.x) / 2, (from.y + to.y) / 2));
            from = to;
        } while (!from.equals(start));
        return loop;
    }

    /** Moves each point off the frame towards its neighbours, but never far. Repeats the first point at the end. */
    private List<Spot> smoothed(List<Spot> loop) {
        int count = loop.size();
        List<Spot> points = new ArrayList<>(loop);
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int k = 0; k < count; k++) {
                Spot home = loop.get(k);
                Spot before = points.get((k + count - 1) % count);
                Spot after = points.get((k + 1) % count);
                if (!isOnFrame(home)) {
                    points.set(
                            k,
                            new Spot(near(home.x, (before.x + after.x) / 2), near(home.y, (before.y + after.y) / 2)));
                }
            }
        }
        points.add(points.get(0));
        return points;
    }

    private static double near(double home, double wanted) {
        return Math.max(home - LEEWAY, Math.min(home + LEEWAY, wanted));
    }

    private boolean isOnFrame(Spot spot) {
        return spot.x == 0 || spot.y == 0 || spot.x == raster.columns() || spot.y == raster.rows();
    }

    /** Appends all but the first point, less those that Douglas and Peucker's rule can spare. */
    private void appendStraightened(StringBuilder path, List<Spot> points) {
        Spot first = points.get(0);
        Spot last = points.get(points.size() - 1);
        int furthest = 0;
        double greatest = 0;
        for (int k = 1; k < points.size() - 1; k++) {
            double distance = distance(points.get(k), first, last);
            if (distance > greatest) {
                greatest = distance;
                furthest = k;
            }
        }
        if (greatest > TOLERANCE) {
            appendStraightened(path, points.subList(0, furthest + 1));
            appendStraightened(path, points.subList(furthest, points.size()));
        } else {
            path.append(command("L", last));
        }
    }

    private static double distance(Spot point, Spot from, Spot to) {
        double length = Math.hypot(to.x - from.x, to.y - from.y);
        return length == 0
                ? Math.hypot(point.x - from.x, point.y - from.y)
                : Math.abs((to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)) / length;
    }

    private String command(String letter, Spot spot) {
        return Markup.fill(
                "?? ?",
                letter,
                frame.x().start() + frame.x().length() * spot.x / raster.columns(),
                frame.y().start() - frame.y().length() * spot.y / raster.rows());
    }
}
