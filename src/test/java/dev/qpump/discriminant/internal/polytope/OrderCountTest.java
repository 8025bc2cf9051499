package dev.qpump.discriminant.internal.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Literal;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderCountTest {
    @Test
    void theCountIsThatOfThePermutationsThatKeepTheInequalities() {
        Random random = new Random(1);
        List<int[]> permutations = Literal.permutations(6);
        for (int trial = 0; trial < 100; trial++) {
            int[] groups = permutations.get(random.nextInt(permutations.size()));
            BitSet[] lower = new BitSet[groups.length];
            for (int k = 0; k < groups.length; k++) {
                lower[groups[k]] = new BitSet();
                for (int below = 0; below < k; below++) {
                    if (random.nextInt(5) <= trial % 3) {
                        lower[groups[k]].set(groups[below]);
                        lower[groups[k]].or(lower[groups[below]]);
                    }
                }
            }
            long kept = permutations.stream()
                    .filter(heights -> keeps(heights, lower))
                    .count();
            assertThat(OrderCount.of(groups, lower)).isEqualTo(kept);
        }
    }

    private static boolean keeps(int[] heights, BitSet[] lower) {
        return IntStream.range(0, heights.length)
                .allMatch(group -> lower[group].stream().allMatch(below -> heights[below] < heights[group]));
    }

    /** The orders of a ladder with n rungs are the standard tableaux of two rows, which Catalan's number counts. */
    @Test
    void aLadderHasCatalansNumberOfOrders() {
        BitSet[] lower = new BitSet[40];
        for (int group = 0; group < lower.length; group++) {
            lower[group] = new BitSet();
            for (int below = 0; below < group; below++) {
                lower[group].set(below, below % 2 <= group % 2);
            }
        }
        assertThat(OrderCount.of(IntStream.range(0, 40).toArray(), lower)).isEqualTo(6_564_120_420L);
    }
}
