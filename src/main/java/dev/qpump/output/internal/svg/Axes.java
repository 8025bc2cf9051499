package dev.qpump.output.internal.svg;

/** A rectangle of a figure with a scale in each direction. */
public record Axes(Svg svg, Scale x, Scale y) {
    public Axes vertical(String title) {
        for (double tick : y.ticks()) {
            svg.line(x.start(), y.at(tick), x.end(), y.at(tick), "grid")
                    .text(x.start() - 6, y.at(tick), "end small", Markup.decimal(tick));
        }
        svg.add(
                "<text transform='translate(? ?) rotate(-90)' class='middle'>?</text>",
                x.start() - 46,
                (y.start() + y.end()) / 2,
                title);
        return this;
    }

    public Axes horizontal(String title) {
        x.ticks().forEach(tick -> mark(tick, Markup.decimal(tick)));
        return titled(title);
    }

    public void mark(double value, String label) {
        svg.line(x.at(value), y.start(), x.at(value), y.start() + 4, "axis")
                .text(x.at(value), y.start() + 14, "middle small", label);
    }

    public Axes titled(String title) {
        svg.line(x.start(), y.start(), x.end(), y.start(), "axis")
                .text((x.start() + x.end()) / 2, y.start() + 32, "middle", title);
        return this;
    }

    public void curve(double[] across, double[] up, String colour, String style) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < across.length; k++) {
            path.append(Markup.fill(k == 0 ? "M? ?" : "L? ?", x.at(across[k]), y.at(up[k])));
        }
        svg.add("<path d='?' stroke='?' class='?'/>", path, colour, style);
    }

    /** Writes one row of a legend to the right. */
    public void legend(int row, String colour, String name) {
        double top = y.end() + 8 + 18 * row;
        svg.add("<path d='M? ?h16' stroke='?' class='curve'/>", x.end() + 12, top, colour)
                .text(x.end() + 34, top, "small", Markup.shorten(name, 20));
    }
}
