package dev.qpump.output.internal.plots;

import dev.qpump.output.internal.svg.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Remembers what is drawn in a plot, and finds labels a place that is clear of it. */
final class LabelRoom {
    /** Labels keep this far from each other and from marks. */
    private static final double SPACE = 2;

    /** A line is remembered as points this far apart. */
    private static final double STEP = 2;

    private final Extent inside;
    private final List<Extent> marks = new ArrayList<>();
    private final List<Extent> lines = new ArrayList<>();

    LabelRoom(Extent inside) {
        this.inside = inside;
    }

    /** Keeps all labels off a rectangle. */
    void reserve(Extent mark) {
        marks.add(mark.padded(SPACE, SPACE));
    }

    /** Keeps labels off a line where they have a choice. */
    void avoid(double x1, double y1, double x2, double y2) {
        int steps = (int) Math.ceil(Math.hypot(x2 - x1, y2 - y1) / STEP) + 1;
        for (int k = 0; k <= steps; k++) {
            lines.add(new Extent(x1 + (x2 - x1) * k / steps, y1 + (y2 - y1) * k / steps, 2 * SPACE, 2 * SPACE));
        }
    }

    boolean isOffLines(Extent place) {
        return lines.stream().noneMatch(line -> line.overlap(place) > 0);
    }

    /** Reserves and returns the first place that is clear of everything, or else the first that is clear of marks. */
    Optional<Extent> take(List<Extent> places) {
        List<Extent> free = places.stream()
                .filter(place -> inside.contains(place.padded(SPACE, SPACE)))
                .filter(place -> marks.stream().noneMatch(mark -> mark.overlap(place) > 0))
                .toList();
        Optional<Extent> best = free.stream()
                .filter(this::isOffLines)
                .findFirst()
                .or(() -> free.stream().findFirst());
        best.ifPresent(label -> reserve(label.padded(2 * SPACE, 0)));
        return best;
    }
}
