package dev.qpump.output.internal.plots;

import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;

/** The slanting lines that mark what is not proved. */
final class Hatching {

    private static final double SPACING = 8;

    private Hatching() {}

    /** Fills a rectangle with the lines on which x + y is a multiple of the spacing. */
    static void draw(PrintCanvas canvas, Extent area) {
        double left = area.x() - area.width() / 2;
        double right = left + area.width();
        double top = area.y() - area.height() / 2;
        double bottom = top + area.height();
        StringBuilder path = new StringBuilder();
        for (long k = (long) Math.ceil((left + top) / SPACING); k * SPACING < right + bottom; k++) {
            double sum = k * SPACING;
            double from = Math.max(left, sum - bottom);
            double to = Math.min(right, sum - top);
            path.append(Markup.fill("M? ?L? ?", from, sum - from, to, sum - to));
        }
        stroke(canvas, path);
    }

    /** Draws a path with the pen of the hatching. */
    static void stroke(PrintCanvas canvas, CharSequence path) {
        canvas.stroke(path, "#a0a0a0", 0.7, "none");
    }
}
