package dev.qpump.discriminant.internal.winding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A straight path of the energies, or of the barriers, as its parameter runs from 0 to 1. */
public record StraightPath(List<BigFraction> start, List<BigFraction> end) {
    /** Two things happen at once, or one happens at an end: the surface is not transverse to the discriminant. */
    public static final class NotGeneric extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A group that was the lower of two becomes the higher. */
    public record Exchange(BigFraction at, int wasLower, int wasHigher) {
        /** Returns the same exchange on a path of only some groups, by the numbers that those have among all. */
        public Exchange renumbered(List<Integer> groups) {
            return new Exchange(at, groups.get(wasLower), groups.get(wasHigher));
        }
    }

    public List<BigFraction> at(BigFraction parameter) {
        return IntStream.range(0, start.size())
                .mapToObj(group -> start.get(group).add(slope(group).multiply(parameter)))
                .toList();
    }

    private BigFraction slope(int group) {
        return end.get(group).subtract(start.get(group));
    }

    private Exchange exchange(int wasLower, int wasHigher) {
        BigFraction gap = start.get(wasHigher).subtract(start.get(wasLower));
        return new Exchange(gap.divide(slope(wasLower).subtract(slope(wasHigher))), wasLower, wasHigher);
    }

    /** Returns the changes of the lowest group, in order. */
    public List<Exchange> changesOfLowest() {
        List<Exchange> changes = new ArrayList<>();
        int last = onlyLeast(end);
        for (int lowest = onlyLeast(start); lowest != last; lowest = changes.get(changes.size() - 1).wasHigher) {
            List<Exchange> rivals = new ArrayList<>();
            for (int group = 0; group < start.size(); group++) {
                if (end.get(group).compareTo(end.get(lowest)) < 0) {
                    rivals.add(exchange(lowest, group));
                }
            }
            changes.add(rivals.get(onlyLeast(rivals.stream().map(Exchange::at).toList())));
        }
        return changes;
    }

    private static int onlyLeast(List<BigFraction> values) {
        BigFraction least = values.stream().min(Comparator.naturalOrder()).orElseThrow();
        if (values.indexOf(least) != values.lastIndexOf(least)) {
            throw new NotGeneric();
        }
        return values.indexOf(least);
    }

    /** Returns the groups in their order at the start. */
    public int[] firstOrder() {
        int[] order = IntStream.range(0, start.size())
                .boxed()
                .sorted(Comparator.comparing(start::get))
                .mapToInt(group -> group)
                .toArray();
        requireStrict(order, start);
        return order;
    }

    /** Takes the first order, and returns every exchange in turn. It reports their number as they are found. */
    public List<Exchange> exchanges(int[] firstOrder, LongConsumer found) {
        List<Exchange> exchanges = inversions(firstOrder.clone(), found);
        exchanges.sort(Comparator.comparing(Exchange::at));
        for (int k = 1; k < exchanges.size(); k++) {
            if (exchanges.get(k - 1).at.equals(exchanges.get(k).at)) {
                throw new NotGeneric();
            }
        }
        return exchanges;
    }

    /** Insertion sort by the end values exchanges exactly the pairs that cross. */
    private List<Exchange> inversions(int[] order, LongConsumer found) {
        List<Exchange> exchanges = new ArrayList<>();
        for (int next = 1; next < order.length; next++) {
            int group = order[next];
            int place = next;
            for (; place > 0 && end.get(order[place - 1]).compareTo(end.get(group)) > 0; place--) {
                exchanges.add(exchange(order[place - 1], group));
                order[place] = order[place - 1];
            }
            order[place] = group;
            found.accept(next - place);
        }
        requireStrict(order, end);
        return exchanges;
    }

    private static void requireStrict(int[] order, List<BigFraction> values) {
        for (int k = 1; k < order.length; k++) {
            if (values.get(order[k - 1]).equals(values.get(order[k]))) {
                throw new NotGeneric();
            }
        }
    }
}
