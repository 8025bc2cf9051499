package dev.qpump.output.internal.svg;

/** The upright rectangle that something takes on a figure, by its centre and its size. */
public record Extent(double x, double y, double width, double height) {
    /** Returns about the room of a line of sans-serif text, rather more than less. */
    public static Extent ofText(double x, double y, String text, double fontSize) {
        return new Extent(
                x, y, fontSize * text.codePoints().mapToDouble(Extent::ems).sum(), fontSize);
    }

    /** Returns about the width of a character in ems, by its class: narrow, wide, capital or other. */
    private static double ems(int character) {
        if (" /.,:;()iljtf".indexOf(character) >= 0) {
            return 0.36;
        }
        boolean wide = Character.isIdeographic(character) || "mwMW\u2026".indexOf(character) >= 0;
        if (wide) {
            return 1;
        }
        return Character.isUpperCase(character) ? 0.76 : 0.64;
    }

    /** Returns the same rectangle round another centre. */
    public Extent at(double newX, double newY) {
        return new Extent(newX, newY, width, height);
    }

    /** Returns the rectangle with so much more room on each side. */
    public Extent padded(double across, double up) {
        return new Extent(x, y, width + 2 * across, height + 2 * up);
    }

    /** Returns whether another rectangle lies wholly in this one. */
    public boolean contains(Extent other) {
        return 2 * Math.abs(other.x - x) + other.width <= width && 2 * Math.abs(other.y - y) + other.height <= height;
    }

    /** Returns the area that two rectangles share. */
    public double overlap(Extent other) {
        return shared(x, width, other.x, other.width) * shared(y, height, other.y, other.height);
    }

    private static double shared(double centre, double length, double otherCentre, double otherLength) {
        double from = Math.max(centre - length / 2, otherCentre - otherLength / 2);
        double to = Math.min(centre + length / 2, otherCentre + otherLength / 2);
        return Math.max(0, to - from);
    }

    /** Returns the distance from a point to the rectangle, which is 0 inside it. */
    public double distanceTo(double pointX, double pointY) {
        double across = Math.max(0, Math.abs(pointX - x) - width / 2);
        double up = Math.max(0, Math.abs(pointY - y) - height / 2);
        return Math.sqrt(across * across + up * up);
    }
}
