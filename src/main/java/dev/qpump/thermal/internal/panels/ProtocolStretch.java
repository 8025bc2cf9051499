package dev.qpump.thermal.internal.panels;

import dev.qpump.LimitException;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A part of the period on which every group's function is one formula, continuous up to both ends. */
public record ProtocolStretch(
        BigFraction start, BigFraction end, List<Piece> energies, List<Piece> barriers, MeanValueBounds enclosures) {
    /** A prime, so that few waves look flat. */
    private static final int TRAVEL_SAMPLES = 7;

    /** The share of a stretch at which its scale is read: near the golden section, where few formulas are special. */
    private static final BigFraction ORDINARY_SHARE = BigFraction.of(8, 13);

    /** About the ratio of a number to the width of its bounds in doubles. */
    private static final double SIZE_PER_WIDTH = 0x1p50;

    /** Cuts the period at keyframes, kinks, cusps and jumps, which are found to the given decimals. */
    public static List<ProtocolStretch> of(Model model, int decimals) {
        List<List<Piece>> energies = pieces(model.energies(), decimals);
        List<List<Piece>> barriers = pieces(model.barriers(), decimals);
        Set<BigFraction> ends = new TreeSet<>(List.of(BigFraction.ONE));
        for (List<List<Piece>> functions : List.of(energies, barriers)) {
            functions.forEach(pieces -> pieces.subList(1, pieces.size()).forEach(piece -> ends.add(piece.start())));
        }
        if ((long) ends.size() * (energies.size() + barriers.size()) > Panels.MAX_FORMULAS) {
            throw new LimitException("the protocol's groups times its kinks, jumps and keyframes are past the limit of "
                    + Panels.MAX_FORMULAS + " for the numerical methods");
        }
        MeanValueBounds enclosures = new MeanValueBounds();
        int[] energyPlaces = new int[energies.size()];
        int[] barrierPlaces = new int[barriers.size()];
        List<ProtocolStretch> stretches = new ArrayList<>();
        BigFraction start = BigFraction.ZERO;
        for (BigFraction end : ends) {
            stretches.add(new ProtocolStretch(
                    start,
                    end,
                    advance(energies, energyPlaces, start),
                    advance(barriers, barrierPlaces, start),
                    enclosures));
            start = end;
        }
        return stretches;
    }

    private static List<List<Piece>> pieces(List<TimeFunction> functions, int decimals) {
        return functions.stream().map(each -> each.smoothPieces(decimals)).toList();
    }

    /** Moves each function's place on to the piece that follows a time, and returns those pieces. */
    private static List<Piece> advance(List<List<Piece>> functions, int[] places, BigFraction time) {
        List<Piece> current = new ArrayList<>(places.length);
        for (int group = 0; group < places.length; group++) {
            List<Piece> pieces = functions.get(group);
            while (places[group] + 1 < pieces.size()
                    && pieces.get(places[group] + 1).start().compareTo(time) <= 0) {
                places[group]++;
            }
            current.add(pieces.get(places[group]));
        }
        return current;
    }

    public ProtocolStretch between(BigFraction from, BigFraction to) {
        return new ProtocolStretch(from, to, energies, barriers, enclosures);
    }

    public List<ProtocolStretch> halves() {
        BigFraction middle = start.add(end).divide(2);
        return List.of(between(start, middle), between(middle, end));
    }

    public BigFraction width() {
        return end.subtract(start);
    }

    /** Returns the energies and the barriers that depend on time here. */
    public List<Piece> moving() {
        return Stream.concat(energies.stream(), barriers.stream())
                .filter(Piece::moves)
                .toList();
    }

    /** Returns whether some function may jump at the start. */
    boolean startsWithJump() {
        return Stream.concat(energies.stream(), barriers.stream())
                .anyMatch(piece -> piece.start().equals(start) && piece.jumpsAtStart());
    }

    /** Returns an interval that certainly holds each of the pieces here. */
    public List<DoubleInterval> bounds(List<Piece> pieces) {
        double from = start.doubleValue();
        double to = end.doubleValue();
        return pieces.stream().map(piece -> bounds(piece, from, to)).toList();
    }

    private DoubleInterval bounds(Piece piece, double from, double to) {
        if (from < to && piece.moves()) {
            return enclosures.of(piece, from, to);
        }
        double[] ends = piece.bounds(from, to);
        return new DoubleInterval(ends[0], ends[1]);
    }

    /** Returns a bound on how much any of the functions varies. */
    public static double variation(List<DoubleInterval> bounds) {
        return bounds.stream()
                .mapToDouble(range -> range.high() - range.low())
                .max()
                .orElse(0);
    }

    /** Returns a bound on how much any of the pieces varies here. */
    public double variationOf(List<Piece> pieces) {
        return variation(bounds(pieces.stream().filter(Piece::moves).toList()));
    }

    /** Returns a lower bound on the way that the fastest function goes here, up and down, from a few of its values. */
    double leastTravel() {
        List<Piece> moving = moving();
        double travel = 0;
        List<DoubleInterval> before = between(start, start).bounds(moving);
        for (int k = 1; k <= TRAVEL_SAMPLES; k++) {
            BigFraction time = start.add(width().multiply(BigFraction.of(k, TRAVEL_SAMPLES)));
            List<DoubleInterval> after = between(time, time).bounds(moving);
            double step = 0;
            for (int piece = 0; piece < moving.size(); piece++) {
                double rise = after.get(piece).low() - before.get(piece).high();
                double fall = before.get(piece).low() - after.get(piece).high();
                step = Math.max(step, Math.max(rise, fall));
            }
            travel += step;
            before = after;
        }
        return travel;
    }

    /**
     * Returns the size of the numbers that the formulas pass through, which scales their rounding errors. It is read
     * from the width of their bounds, a few units in the last place of a double, at a time where nothing is special.
     */
    public double scale() {
        BigFraction time = start.add(width().multiply(ORDINARY_SHARE));
        ProtocolStretch point = between(time, time);
        return 1 + SIZE_PER_WIDTH * Math.max(variation(point.bounds(energies)), variation(point.bounds(barriers)));
    }
}
