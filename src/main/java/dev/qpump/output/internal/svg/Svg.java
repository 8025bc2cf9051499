package dev.qpump.output.internal.svg;

import java.util.List;

/** One figure that stands alone: it carries its own style, and a white ground. */
public final class Svg {
    public static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195", "#8c6d31", "#444444");

    private static final String STYLE = Markup.resource(Svg.class, "figure.css");

    private final StringBuilder body = new StringBuilder();
    private final int width;
    private final int height;

    public Svg(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    public Svg add(String template, Object... values) {
        body.append(Markup.fill(template, values)).append('\n');
        return this;
    }

    public Svg text(double x, double y, String style, String text) {
        return add("<text x='?' y='?' class='?'>?</text>", x, y, style, text);
    }

    public Svg line(double x1, double y1, double x2, double y2, String style) {
        return add("<path d='M? ?L? ?' class='?'/>", x1, y1, x2, y2, style);
    }

    /** Draws an arrowhead at a point, along a direction. */
    public Svg arrow(double x, double y, double dx, double dy, double size, String colour) {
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
        return Markup.fill(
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
