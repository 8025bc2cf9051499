package dev.qpump.report.internal.results;

import dev.qpump.protocol.Piece;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Event;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The times at which some functions are drawn: an even grid, the events, each kink, and both sides of each jump. So a
 * corner is sharp, a jump is upright, and a narrow dip that moves the population is not missed.
 */
public final class PeriodSamples {
    private static final int GRID = 480;

    /** Past so many cuts or events, they are closer than a figure shows. */
    private static final int MOST_MARKS = 2000;

    /** Cuts are known to so many decimals, and the two sides of one are taken a thousand times further off. */
    private static final int DECIMALS = 12;

    private static final double SIDE = 1e-9;

    private final double[] times;

    /** Each time lies just after a jump of some function, if it is in here. */
    private final NavigableSet<Double> landings = new TreeSet<>();

    public PeriodSamples(List<TimeFunction> functions, List<Event> events) {
        NavigableSet<Double> marks = new TreeSet<>();
        IntStream.range(0, GRID).forEach(k -> marks.add((double) k / GRID));
        events.stream()
                .limit(MOST_MARKS)
                .forEach(event -> marks.add(event.time().middle().doubleValue()));
        NavigableSet<Double> jumps = new TreeSet<>();
        for (TimeFunction function : functions) {
            for (Piece piece :
                    function.smoothPieces(DECIMALS).stream().limit(MOST_MARKS).toList()) {
                (piece.jumpsAtStart() ? jumps : marks).add(piece.start().doubleValue());
            }
        }
        for (double jump : jumps) {
            marks.subSet(jump - 2 * SIDE, jump + 2 * SIDE).clear();
            landings.add(jump + SIDE);
        }
        marks.addAll(landings);
        jumps.tailSet(SIDE).forEach(jump -> marks.add(jump - SIDE));
        marks.add(1 - SIDE);
        times = marks.stream().mapToDouble(time -> time).toArray();
    }

    /** Returns the times in ascending order. */
    public double[] times() {
        return times.clone();
    }

    public double[] values(TimeFunction function) {
        return IntStream.range(0, times.length)
                .mapToDouble(k -> function.approximateAt(times[k]))
                .toArray();
    }

    /** Returns whether some function may jump just before a sample. Before the first comes the last. */
    public boolean followsJump(int sample) {
        return landings.contains(times[sample]);
    }
}
