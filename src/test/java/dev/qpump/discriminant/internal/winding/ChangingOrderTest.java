package dev.qpump.discriminant.internal.winding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.testing.Literal;
import dev.qpump.trees.SmallNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangingOrderTest {
    @Test
    void withoutDegeneracyExactlyTheExchangesThatChangeTheTreeAreFlagged() {
        Network network = SmallNetworks.joining(0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 0, 1);
        int[] groups = {3, 0, 5, 1, 4, 2};
        ChangingOrder order = new ChangingOrder(network, groups.clone(), steps -> {});
        Random random = new Random(1);
        for (int step = 0; step < 200; step++) {
            int position = random.nextInt(5);
            int group = groups[position];
            assertThat(order.tieAbove(group)).isEqualTo(BarrierTie.within(groups, position));
            List<List<Integer>> before = Literal.minimalTrees(
                    network, BarrierOrder.ofGroups(network, groups).ranks());
            groups[position] = groups[position + 1];
            groups[position + 1] = group;
            boolean changes = !before.equals(Literal.minimalTrees(
                    network, BarrierOrder.ofGroups(network, groups).ranks()));
            assertThat(order.mayChangeTrees(group)).isEqualTo(changes);
            order.raise(group, changes);
        }
    }

    @Test
    void theWholeNetworkIsVisitedOnlyAfterTheTreeWasDropped() {
        List<Long> work = new ArrayList<>();
        ChangingOrder order = new ChangingOrder(SmallNetworks.ring(5), new int[] {0, 1, 2, 3, 4}, work::add);
        assertThat(order.mayChangeTrees(0)).isFalse();
        order.raise(0, false);
        assertThat(order.mayChangeTrees(1)).isFalse();
        order.raise(1, true);
        assertThat(order.mayChangeTrees(0)).isFalse();
        assertThat(work).containsExactly(5L, 1L, 1L, 5L, 1L);
    }

    /** Each chord closes a path of three links, so eight of them take twice as many steps as there are links. */
    @ParameterizedTest
    @CsvSource({"8, false", "9, true"})
    void theSearchIsGivenUpPastTwiceTheLinks(int chords, boolean givenUp) {
        NetworkBuilder builder = SmallNetworks.nodes(5)
                .link("a", "0", "1", "path")
                .link("b", "1", "2", "path")
                .link("c", "2", "3", "path")
                .link("tail", "3", "4");
        IntStream.range(0, chords).forEach(chord -> builder.link("l" + chord, "0", "3", "chords"));
        assertThat(new ChangingOrder(builder.build(), new int[] {0, 1, 2}, steps -> {}).mayChangeTrees(1))
                .isEqualTo(givenUp);
    }
}
