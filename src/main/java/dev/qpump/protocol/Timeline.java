package dev.qpump.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts instants in order. */
final class Timeline {
    /** An instant with the start that its bracket had when it was queued. */
    private record Queued(BigFraction start, Instant instant) {}

    private Timeline() {}

    /** Returns the distinct instants with disjoint brackets, ascending. Those that cannot be told apart form a blur. */
    static List<Instant> sorted(Collection<Instant> instants) {
        if (instants.size() < 2) {
            return List.copyOf(instants);
        }
        PriorityQueue<Queued> queue = new PriorityQueue<>(Comparator.comparing(Queued::start));
        instants.forEach(instant -> queue.add(new Queued(instant.low(), instant)));
        Deque<Instant> sorted = new ArrayDeque<>();
        while (!queue.isEmpty()) {
            Instant next = queue.remove().instant;
            if (sorted.isEmpty() || sorted.getLast().high().compareTo(next.low()) < 0) {
                sorted.add(next);
            } else {
                disentangle(sorted.removeLast(), next)
                        .forEach(instant -> queue.add(new Queued(instant.low(), instant)));
            }
        }
        return new ArrayList<>(sorted);
    }

    private static List<Instant> disentangle(Instant a, Instant b) {
        try {
            if (overlap(a, b) && (a.isBlur() || b.isBlur())) {
                return List.of(union(a, b));
            }
            if (overlap(a, b) && a.coincidesWith(b)) {
                return List.of(b.isFraction() ? b : a);
            }
            for (int digits = Signs.FIRST_DIGITS;
                    overlap(a, b);
                    digits = overlap(a, b) ? Signs.nextDigits(digits) : digits) {
                a.narrow(digits);
                b.narrow(digits);
            }
            return List.of(a, b);
        } catch (Unresolved e) {
            return List.of(union(a, b));
        }
    }

    private static boolean overlap(Instant a, Instant b) {
        return a.high().compareTo(b.low()) >= 0 && b.high().compareTo(a.low()) >= 0;
    }

    private static Instant union(Instant a, Instant b) {
        return Instant.blur(Rationals.min(a.low(), b.low()), Rationals.max(a.high(), b.high()));
    }

    /** Returns a time in each gap that the sorted instants leave in a closed interval. */
    static List<BigFraction> between(List<Instant> sorted, BigFraction low, BigFraction high) {
        List<BigFraction> samples = new ArrayList<>();
        BigFraction start = low;
        for (Instant instant : sorted) {
            if (start.compareTo(instant.low()) < 0
                    || (start.equals(low) && instant.low().equals(low) && !instant.isFraction() && !instant.isBlur())) {
                samples.add(Rationals.inside(start, instant.low()));
            }
            start = instant.high();
        }
        Instant last = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
        if (last == null || start.compareTo(high) < 0 || (!last.isFraction() && !last.isBlur())) {
            samples.add(Rationals.inside(start, high));
        }
        return samples;
    }
}
