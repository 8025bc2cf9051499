package dev.qpump.thermal.internal.quadrature;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.thermal.internal.numbers.Accuracy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A part of the period on which every group's function is one smooth formula. */
public record Stretch(BigFraction start, BigFraction end, List<Piece> energies, List<Piece> barriers) {
    public static final int MAX_PANELS = 200_000;
    private static final int MAX_HALVINGS = 44;

    /** Cuts the period at keyframes, at kinks found to the given decimals, and at the given times. */
    public static List<Stretch> of(Model model, int decimals, Collection<BigFraction> times) {
        List<List<Piece>> energies =
                model.energies().stream().map(TimeFunction::pieces).toList();
        List<List<Piece>> barriers =
                model.barriers().stream().map(TimeFunction::pieces).toList();
        TreeSet<BigFraction> cuts = new TreeSet<>(times);
        for (Piece piece : Stream.concat(energies.stream(), barriers.stream())
                .flatMap(List::stream)
                .toList()) {
            cuts.addAll(List.of(piece.start(), piece.end()));
            piece.kinks(decimals).forEach(kink -> cuts.add(kink.middle()));
        }
        List<Stretch> stretches = new ArrayList<>();
        Iterator<BigFraction> ends =
                cuts.subSet(BigFraction.ZERO, false, BigFraction.ONE, true).iterator();
        for (BigFraction start = BigFraction.ZERO; ends.hasNext(); start = stretches.get(stretches.size() - 1).end) {
            stretches.add(new Stretch(start, ends.next(), from(energies, start), from(barriers, start)));
        }
        return stretches;
    }

    private static List<Piece> from(List<List<Piece>> functions, BigFraction time) {
        return functions.stream()
                .map(pieces -> {
                    int low = 0;
                    for (int high = pieces.size() - 1; low < high; ) {
                        int middle = (low + high) / 2;
                        low = pieces.get(middle).end().compareTo(time) <= 0 ? middle + 1 : low;
                        high = low > middle ? high : middle;
                    }
                    return pieces.get(low);
                })
                .toList();
    }

    public Stretch between(BigFraction from, BigFraction to) {
        return new Stretch(from, to, energies, barriers);
    }

    public List<Stretch> halves() {
        BigFraction middle = start.add(end).divide(2);
        return List.of(between(start, middle), between(middle, end));
    }

    public List<double[]> bounds(List<Piece> pieces) {
        double from = start.doubleValue();
        double to = end.doubleValue();
        return pieces.stream().map(piece -> piece.bounds(from, to)).toList();
    }

    /** Returns a bound on how much any of the functions varies here. */
    public static double variation(List<double[]> bounds) {
        return bounds.stream().mapToDouble(range -> range[1] - range[0]).max().orElse(0);
    }

    /**
     * Returns the size of the numbers that the formulas pass through, which scales their rounding errors. It is read
     * from the width of their bounds at one time.
     */
    public double scale() {
        BigFraction time = start.multiply(5).add(end.multiply(8)).divide(13);
        Stretch point = between(time, time);
        return 1 + 0x1p50 * Math.max(variation(point.bounds(energies)), variation(point.bounds(barriers)));
    }

    /** Halves this stretch until every part is fine enough, and adds the parts that are needed to the list. */
    public void divide(Predicate<Stretch> isNeeded, Predicate<Stretch> isFine, List<Stretch> panels, int digits) {
        divide(isNeeded, isFine, panels, digits, new int[] {0}, 0);
    }

    private void divide(
            Predicate<Stretch> isNeeded,
            Predicate<Stretch> isFine,
            List<Stretch> panels,
            int digits,
            int[] visited,
            int depth) {
        if (!isNeeded.test(this)) {
            return;
        }
        if (isFine.test(this)) {
            panels.add(this);
        } else if (depth == MAX_HALVINGS || panels.size() + visited[0]++ > 2 * MAX_PANELS) {
            throw Accuracy.outOfReach(digits, "beta is too high for how fast the protocol moves");
        } else {
            halves().forEach(half -> half.divide(isNeeded, isFine, panels, digits, visited, depth + 1));
        }
    }

    /** Returns the given formula of each piece as one function of time. */
    public static <T> Function<T, List<T>> compile(List<Piece> pieces, Function<Piece, UnaryOperator<T>> formula) {
        List<UnaryOperator<T>> formulas = pieces.stream().map(formula).toList();
        return time -> formulas.stream().map(each -> each.apply(time)).toList();
    }
}
