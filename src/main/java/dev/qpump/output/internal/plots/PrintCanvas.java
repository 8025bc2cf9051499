package dev.qpump.output.internal.plots;

import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;

/**
 * An SVG figure for print. It has no style sheet, pattern, clipping or transparency, which drawing programs and
 * converters to PDF each treat in their own way.
 */
final class PrintCanvas {
    static final String INK = "#111111";
    static final String PAPER = "#ffffff";

    /** At the width of a column, 86 mm, the two sizes of type come to about 8 and 7 points. */
    static final int WIDTH = 480;

    static final double TYPE = 16;
    static final double SMALL_TYPE = 13.5;

    /** How far the baseline lies below the middle of a digit, in ems. */
    private static final double BASELINE = 0.35;

    /** Helvetica is narrower than the widest face that {@link Extent} allows for. */
    private static final double NARROWNESS = 0.87;

    private final StringBuilder body = new StringBuilder();

    /** Returns the room that text takes round the origin. */
    static Extent room(String text, double size) {
        Extent wide = Extent.ofText(0, 0, text, size);
        return new Extent(0, 0, NARROWNESS * wide.width(), 0.8 * size);
    }

    void add(String template, Object... values) {
        body.append(Markup.fill(template, values)).append('\n');
    }

    /** Draws a path with the dashes given, or solid for {@code none}. */
    void stroke(CharSequence path, String colour, double width, String dashes) {
        add("<path d='?' fill='none' stroke='?' stroke-width='?' stroke-dasharray='?'/>", path, colour, width, dashes);
    }

    /** Writes text that is centred on the height given. The anchor is start, middle or end. */
    void text(double x, double y, String anchor, double size, String colour, String text) {
        add(
                "<text x='?' y='?' text-anchor='?' font-size='?' fill='?'>?</text>",
                x,
                y + BASELINE * size,
                anchor,
                size,
                colour,
                text);
    }

    /** Writes markup that is safe already, turned by an angle. */
    void title(double x, double y, int degrees, String anchor, double size, String markup) {
        body.append(Markup.fill(
                        "<text transform='translate(? ?) rotate(?)' y='?' text-anchor='?' font-size='?'>",
                        x,
                        y,
                        degrees,
                        BASELINE * size,
                        anchor,
                        size))
                .append(markup)
                .append("</text>\n");
    }

    void rectangle(Extent place, String fill, String outline) {
        add(
                "<rect x='?' y='?' width='?' height='?' fill='?' stroke='?' stroke-width='0.7'/>",
                place.x() - place.width() / 2,
                place.y() - place.height() / 2,
                place.width(),
                place.height(),
                fill,
                outline);
    }

    /** Returns the document, with a description for those who cannot see it. */
    String finish(int height, String description) {
        return Markup.fill(
                        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 ? ?' width='?' height='?' role='img'"
                                + " font-family='Helvetica, Arial, Liberation Sans, sans-serif' fill='?'"
                                + " stroke-linejoin='round'>\n<desc>?</desc>\n<rect width='?' height='?' fill='?'/>\n",
                        WIDTH,
                        height,
                        WIDTH,
                        height,
                        INK,
                        description,
                        WIDTH,
                        height,
                        PAPER)
                + body + "</svg>\n";
    }
}
