package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.internal.forms.Unresolved;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts instants in order. */
public final class Timeline {
    /** An instant with the start that its bracket had when it was queued. */
    private record Queued(BigFraction start, Instant instant) {}

    private Timeline() {}

    /** Returns the distinct instants with disjoint brackets, ascending. Those that cannot be told apart form a blur. */
    public static List<Instant> sorted(Collection<Instant> instants) {
        if (instants.size() < 2) {
            return List.copyOf(instants);
        }
        PriorityQueue<Queued> queue = new PriorityQueue<>((a, b) -> a.start.compareTo(b.start));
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
        WorkBudget budget = a.budget();
        try {
            boolean same = (a.isFraction() && b.isFraction())
                    ? a.low().equals(b.low())
                    : budget.ask(budget.matters(b.low(), b.high()), () -> a.compareWith(b)) == 0;
            return same ? List.of(b.isFraction() ? b : a) : List.of(a, b);
        } catch (Unresolved e) {
            return List.of(
                    Instant.blur(RationalTimes.min(a.low(), b.low()), RationalTimes.max(a.high(), b.high()), budget));
        }
    }

    /** Returns a time in each gap that the sorted instants leave in a closed interval. */
    public static List<BigFraction> between(List<Instant> sorted, BigFraction low, BigFraction high) {
        List<BigFraction> samples = new ArrayList<>();
        BigFraction start = low;
        for (Instant instant : sorted) {
            // A root is strictly inside its bracket, so there is a gap before it even if the bracket starts at low.
            boolean gapInBracket =
                    instant.form() != null && start.equals(low) && instant.low().equals(low);
            if (start.compareTo(instant.low()) < 0 || gapInBracket) {
                samples.add(RationalTimes.inside(start, instant.low()));
            }
            start = instant.high();
        }
        Instant last = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
        if (last == null || start.compareTo(high) < 0 || last.form() != null) {
            samples.add(RationalTimes.inside(start, high));
        }
        return samples;
    }
}
