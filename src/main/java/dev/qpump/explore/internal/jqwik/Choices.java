package dev.qpump.explore.internal.jqwik;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Small numbers, and lists of them, that shrink towards zeros. */
public final class Choices {
    private Choices() {}

    public static Arbitrary<Integer> below(int bound) {
        return Arbitraries.of(IntStream.range(0, bound).boxed().toList());
    }

    public static Arbitrary<int[]> labels(int count) {
        return below(Math.max(count, 1))
                .list()
                .ofSize(count)
                .map(labels -> labels.stream().mapToInt(label -> label).toArray());
    }

    public static Arbitrary<List<Integer>> permutations(int count) {
        return labels(count)
                .map(keys -> IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingInt(k -> keys[k]))
                        .toList());
    }
}
