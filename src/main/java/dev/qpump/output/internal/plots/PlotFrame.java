package dev.qpump.output.internal.plots;

import static dev.qpump.output.internal.plots.PrintCanvas.INK;
import static dev.qpump.output.internal.plots.PrintCanvas.SMALL_TYPE;
import static dev.qpump.output.internal.plots.PrintCanvas.TYPE;

import dev.qpump.output.internal.plots.PlotAxis.Tick;
import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.sweeps.ShownLinks;
import dev.qpump.sweep.ParameterRange;

/** The box of a plot, with its ticks, numbers and titles outside. */
record PlotFrame(PlotAxis x, PlotAxis y) {
    /** The room under the box. */
    static final int FOOT = 50;

    private static final double TITLE_ROOM = 26;
    private static final double MAJOR = 5;
    private static final double MINOR = 2.5;
    private static final double NUMBER_OFFSET = MAJOR + 4;

    /** With a longer id, a title would be longer than its axis. */
    private static final int LONGEST_ID = 14;

    /** Takes all the width that the numbers of both axes, and a key of the width given, leave. */
    static PlotFrame of(ParameterRange across, PlotAxis up, double keyWidth) {
        double left = TITLE_ROOM + PlotAxis.widestLabel(up.ticks(false)) + NUMBER_OFFSET;
        PlotAxis widest = new PlotAxis(across.low(), across.high(), left, PrintCanvas.WIDTH - keyWidth);
        double overhang = PlotAxis.widestLabel(widest.ticks(true)) / 2 + 4;
        double right = PrintCanvas.WIDTH - Math.max(keyWidth, overhang);
        return new PlotFrame(
                new PlotAxis(across.low(), across.high(), Math.round(Math.max(left, overhang)), Math.round(right)), up);
    }

    /** Returns the plain text that names the values on one link. */
    static String quantity(ShownLinks link) {
        return link.quantity() + " on link " + Markup.shorten(link.ids().get(0), LONGEST_ID);
    }

    Extent inside() {
        return new Extent((x.start() + x.end()) / 2, (y.start() + y.end()) / 2, x.length(), y.length());
    }

    String outline() {
        return Markup.fill("M? ?H?V?H?Z", x.start(), y.start(), x.end(), y.end(), x.start());
    }

    /** Takes the titles as markup. */
    void draw(PrintCanvas canvas, String xTitle, String yTitle) {
        StringBuilder path = new StringBuilder(outline());
        for (Tick tick : x.ticks(true)) {
            path.append(Markup.fill(
                    "M? ?v?", tick.position(), y.start(), tick.label().isEmpty() ? MINOR : MAJOR));
            if (!tick.label().isEmpty()) {
                canvas.text(
                        tick.position(),
                        y.start() + NUMBER_OFFSET + SMALL_TYPE / 2,
                        "middle",
                        SMALL_TYPE,
                        INK,
                        tick.label());
            }
        }
        for (Tick tick : y.ticks(false)) {
            path.append(Markup.fill(
                    "M? ?h-?", x.start(), tick.position(), tick.label().isEmpty() ? MINOR : MAJOR));
            if (!tick.label().isEmpty()) {
                canvas.text(x.start() - NUMBER_OFFSET, tick.position(), "end", SMALL_TYPE, INK, tick.label());
            }
        }
        canvas.stroke(path, INK, 1, "none");
        canvas.title(inside().x(), y.start() + FOOT - TYPE + 2, 0, "middle", TYPE, xTitle);
        canvas.title(TITLE_ROOM / 2 - 2, inside().y(), -90, "middle", TYPE, yTitle);
    }
}
