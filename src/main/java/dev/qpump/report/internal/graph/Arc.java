package dev.qpump.report.internal.graph;

import dev.qpump.output.internal.svg.Markup;
import java.util.List;
import java.util.stream.IntStream;

/** A link's path on a figure: a cubic B&eacute;zier curve with two ends and two controls. */
public record Arc(Point from, Point leaving, Point arriving, Point to) {
    /** The angle at which a loop leaves its node, to each side of its direction. */
    private static final double LOOP_OPENING = 0.6;

    private static final double TANGENT_STEP = 0.01;
    private static final int TRACE_POINTS = 40;

    /** A point or a vector. */
    public record Point(double x, double y) {
        static Point polar(double length, double angle) {
            return new Point(length * Math.cos(angle), length * Math.sin(angle));
        }

        Point plus(Point vector, double times) {
            return new Point(x + times * vector.x, y + times * vector.y);
        }

        Point minus(Point other) {
            return plus(other, -1);
        }

        Point towards(Point other, double share) {
            return plus(other.minus(this), share);
        }

        double length() {
            return Math.sqrt(x * x + y * y);
        }

        double dot(Point other) {
            return x * other.x + y * other.y;
        }

        /** Returns the unit vector at a right angle to this one. */
        Point normal() {
            return polar(1, Math.atan2(x, -y));
        }
    }

    /** Returns the arc whose middle is so far to the side of the straight line. */
    static Arc between(Point from, Point to, double bulge) {
        Point normal = to.minus(from).normal();
        // The middle of the curve moves three quarters as far as its controls.
        double lift = bulge * 4 / 3;
        return new Arc(
                from,
                from.towards(to, 1.0 / 3).plus(normal, lift),
                from.towards(to, 2.0 / 3).plus(normal, lift),
                to);
    }

    static Arc loop(Point node, double direction, double reach) {
        return new Arc(
                node,
                node.plus(Point.polar(reach, direction - LOOP_OPENING), 1),
                node.plus(Point.polar(reach, direction + LOOP_OPENING), 1),
                node);
    }

    /** Returns the point at a share of the way, by de Casteljau's rule. */
    Point at(double share) {
        Point middle = leaving.towards(arriving, share);
        Point early = from.towards(leaving, share).towards(middle, share);
        Point late = middle.towards(arriving.towards(to, share), share);
        return early.towards(late, share);
    }

    Point direction(double share) {
        return at(share + TANGENT_STEP).minus(at(share - TANGENT_STEP));
    }

    /** Returns evenly spread points of the path. */
    List<Point> trace() {
        return IntStream.range(1, TRACE_POINTS)
                .mapToObj(k -> at((double) k / TRACE_POINTS))
                .toList();
    }

    /** Returns the path in SVG's notation. */
    public String path() {
        return Markup.fill(
                "M? ?C? ? ? ? ? ?", from.x, from.y, leaving.x, leaving.y, arriving.x, arriving.y, to.x, to.y);
    }
}
