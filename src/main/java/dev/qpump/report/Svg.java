package dev.qpump.report;

import java.util.List;
import java.util.Locale;

/** One figure that stands alone: it carries its own style, and a white ground. */
final class Svg {
    static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195", "#8c6d31", "#444444");

    private static final String STYLE = Report.resource("figure.css");

    private final StringBuilder body = new StringBuilder();
    private final int width;
    private final int height;

    Svg(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** Makes a user's text safe in HTML and XML, as content or inside quotes. */
    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean forbidden = (c < ' ' && c != '\n') || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
            safe.append("<>&\"'{}".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(forbidden ? 0xfffd : c));
        });
        return safe.toString();
    }

    static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "\u2026";
    }

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    /** Fills each {@code ?} with a value: a coordinate to one decimal, and anything else escaped. */
    static String fill(String template, Object... values) {
        String[] parts = template.split("\\?", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int k = 0; k < values.length; k++) {
            text.append(
                            values[k] instanceof Double number
                                    ? String.format(Locale.ROOT, "%.1f", number)
                                    : escape(values[k].toString()))
                    .append(parts[k + 1]);
        }
        return text.toString();
    }

    Svg add(String template, Object... values) {
        body.append(fill(template, values)).append('\n');
        return this;
    }

    Svg text(double x, double y, String style, String text) {
        return add("<text x='?' y='?' class='?'>?</text>", x, y, style, text);
    }

    Svg line(double x1, double y1, double x2, double y2, String style) {
        return add("<path d='M? ?L? ?' class='?'/>", x1, y1, x2, y2, style);
    }

    /** Draws an arrowhead at a point, along a direction. */
    Svg arrow(double x, double y, double dx, double dy, double size, String colour) {
        return add(
                "<path d='M? 0L-? ?L-? -?Z' transform='translate(? ?) rotate(?)' fill='?'/>",
                size,
                size,
                0.7 * size,
                size,
                0.7 * size,
                x,
                y,
                Math.toDegrees(Math.atan2(dy, dx)),
                colour);
    }

    @Override
    public String toString() {
        return fill(
                        "<svg xmlns='http://www.w3.org/2000/svg' class='qpump' viewBox='0 0 ? ?' width='?' "
                                + "height='?'>\n",
                        width,
                        height,
                        width,
                        height)
                + "<style>\n" + STYLE + "</style>\n<rect width='100%' height='100%' rx='8' fill='#fff'/>\n" + body
                + "</svg>\n";
    }
}
