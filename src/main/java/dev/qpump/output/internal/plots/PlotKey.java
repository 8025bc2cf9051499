package dev.qpump.output.internal.plots;

import static dev.qpump.output.internal.plots.PrintCanvas.SMALL_TYPE;

import dev.qpump.output.internal.svg.Extent;
import dev.qpump.output.internal.svg.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The key to the lines of a plot, in rows above it, where it can hide nothing. */
final class PlotKey {
    private static final double SAMPLE = 26;
    private static final double SPACE = 6;
    private static final double BETWEEN = 16;
    private static final int ROW = 20;

    /** A row stays within the plot under it. */
    private static final double LONGEST_ROW = 420;

    private record Entry(String markup, double width, Consumer<Extent> sample) {}

    private final List<List<Entry>> rows = new ArrayList<>();

    /** Returns the path of a level line through the middle of a place. */
    static String line(Extent place) {
        return Markup.fill("M? ?h?", place.x() - place.width() / 2, place.y(), place.width());
    }

    /** Takes the words as markup, plain text that is as wide, and what draws a sample in a given place. */
    void add(String markup, String asWideAs, Consumer<Extent> sample) {
        Entry entry = new Entry(
                markup, SAMPLE + SPACE + PrintCanvas.room(asWideAs, SMALL_TYPE).width(), sample);
        if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + BETWEEN + entry.width > LONGEST_ROW) {
            rows.add(new ArrayList<>());
        }
        rows.get(rows.size() - 1).add(entry);
    }

    /** Adds the entry that explains hatching. */
    void addHatching(PrintCanvas canvas) {
        add("not proved", "not proved", place -> {
            Hatching.draw(canvas, place);
            canvas.rectangle(place, "none", PrintCanvas.INK);
        });
    }

    private static double width(List<Entry> row) {
        return row.stream().mapToDouble(Entry::width).sum() + BETWEEN * (row.size() - 1);
    }

    int height() {
        return ROW * rows.size();
    }

    void draw(PrintCanvas canvas, double centre) {
        for (int row = 0; row < rows.size(); row++) {
            double x = centre - width(rows.get(row)) / 2;
            double y = ROW * (row + 0.6);
            for (Entry entry : rows.get(row)) {
                entry.sample.accept(new Extent(x + SAMPLE / 2, y, SAMPLE, ROW * 0.6));
                canvas.title(x + SAMPLE + SPACE, y, 0, "start", SMALL_TYPE, entry.markup);
                x += entry.width + BETWEEN;
            }
        }
    }
}
