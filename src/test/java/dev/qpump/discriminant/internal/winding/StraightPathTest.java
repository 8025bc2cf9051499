package dev.qpump.discriminant.internal.winding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class StraightPathTest {
    private static List<BigFraction> values(int... values) {
        return Arrays.stream(values).mapToObj(BigFraction::of).toList();
    }

    private static StraightPath.Exchange exchange(int sixths, int wasLower, int wasHigher) {
        return new StraightPath.Exchange(BigFraction.of(sixths, 6), wasLower, wasHigher);
    }

    /** The lines are 4 - 6t, 6t and 1, of which the last is lowest from 1/6 to 1/2. */
    @Test
    void threeLinesCrossWhereTheyAreEqual() {
        StraightPath path = new StraightPath(values(4, 0, 1), values(-2, 6, 1));
        List<Long> found = new ArrayList<>();
        int[] order = path.firstOrder();
        assertThat(path.at(BigFraction.of(1, 3))).isEqualTo(values(2, 2, 1));
        assertThat(path.changesOfLowest()).containsExactly(exchange(1, 1, 2), exchange(3, 2, 0));
        assertThat(path.exchanges(order, found::add))
                .containsExactly(exchange(1, 1, 2), exchange(2, 1, 0), exchange(3, 2, 0));
        assertThat(order).containsExactly(1, 2, 0);
        assertThat(found).containsExactly(1L, 2L);
        assertThat(exchange(1, 1, 2).renumbered(List.of(7, 5, 9))).isEqualTo(exchange(1, 5, 9));
    }

    @Test
    void aTieAtAnEndOrTwoAtOnceAreNotGeneric() {
        for (StraightPath path : List.of(
                new StraightPath(values(0, 0, 1), values(0, 1, 2)),
                new StraightPath(values(0, 1, 2), values(0, 0, 1)),
                new StraightPath(values(0, 1, 2), values(2, 1, 0)))) {
            assertThatThrownBy(path::changesOfLowest).isInstanceOf(StraightPath.NotGeneric.class);
            assertThatThrownBy(() -> path.exchanges(path.firstOrder(), found -> {}))
                    .isInstanceOf(StraightPath.NotGeneric.class);
        }
    }

    @Test
    void aTieAboveTheLowestMattersOnlyToTheWholeOrder() {
        StraightPath path = new StraightPath(values(0, 1, 1), values(0, 2, 2));
        assertThat(path.changesOfLowest()).isEmpty();
        assertThatThrownBy(path::firstOrder).isInstanceOf(StraightPath.NotGeneric.class);
    }
}
