package dev.qpump.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A rectangle of a figure with a scale in each direction. */
record Axes(Svg svg, Scale x, Scale y) {
    /** Maps a range of values to a range of coordinates. */
    record Scale(double least, double greatest, double start, double end) {
        /** Covers the values with a margin. */
        static Scale around(List<double[]> series, double start, double end) {
            DoubleSummaryStatistics range = series.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double least = range.getCount() == 0 ? 0 : range.getMin();
            double greatest = range.getCount() == 0 ? 0 : range.getMax();
            double margin = greatest - least > 1e-9 * Math.abs(least) + 1e-290
                    ? (greatest - least) / 14
                    : 1 + Math.abs(least) / 10;
            return new Scale(least - margin, greatest + margin, start, end);
        }

        double at(double value) {
            return start + (end - start) * (Double.isFinite(value) ? (value - least) / (greatest - least) : 0);
        }

        List<Double> ticks() {
            double rough = (greatest - least) / 5;
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade * (rough > 5 * decade ? 10 : rough > 2.01 * decade ? 5 : rough > decade ? 2 : 1);
            List<Double> ticks = new ArrayList<>();
            for (double k = Math.ceil(least / step); k * step <= greatest && ticks.size() < 12; k++) {
                ticks.add(k * step);
            }
            return ticks;
        }
    }

    static String label(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        return (Math.abs(rounded.scale()) < 7 ? rounded.toPlainString() : rounded.toString()).replace('-', '\u2212');
    }

    Axes vertical(String title) {
        for (double tick : y.ticks()) {
            svg.line(x.start, y.at(tick), x.end, y.at(tick), "grid")
                    .text(x.start - 6, y.at(tick), "end small", label(tick));
        }
        svg.add(
                "<text transform='translate(? ?) rotate(-90)' class='middle'>?</text>",
                x.start - 46,
                (y.start + y.end) / 2,
                title);
        return this;
    }

    Axes horizontal(String title) {
        x.ticks().forEach(tick -> mark(tick, label(tick)));
        return titled(title);
    }

    void mark(double value, String label) {
        svg.line(x.at(value), y.start, x.at(value), y.start + 4, "axis")
                .text(x.at(value), y.start + 14, "middle small", label);
    }

    Axes titled(String title) {
        svg.line(x.start, y.start, x.end, y.start, "axis").text((x.start + x.end) / 2, y.start + 32, "middle", title);
        return this;
    }

    void curve(double[] across, double[] up, String colour, String style) {
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < across.length; k++) {
            path.append(Svg.fill(k == 0 ? "M? ?" : "L? ?", x.at(across[k]), y.at(up[k])));
        }
        svg.add("<path d='?' stroke='?' class='?'/>", path, colour, style);
    }

    /** Writes one row of a legend to the right. */
    void legend(int row, String colour, String name) {
        double top = y.end + 8 + 18 * row;
        svg.add("<path d='M? ?h16' stroke='?' class='curve'/>", x.end + 12, top, colour)
                .text(x.end + 34, top, "small", Svg.shorten(name, 20));
    }
}
