package dev.qpump.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class CycleBasisTest {
    @Test
    void eachChordClosesItsCycleThroughTheTree() {
        Network square = SmallNetworks.joining(0, 1, 1, 2, 2, 3, 3, 0, 0, 2);
        CycleBasis basis = CycleBasis.of(SpanningTree.of(square, 0, 2, 4));
        assertThat(IntStream.range(0, basis.size()).map(basis::chord)).containsExactly(1, 3);
        assertThat(basis.cycle(0)).isEqualTo(SmallNetworks.current(square, 1, 1, 1, 0, 0, -1));
        assertThat(basis.cycle(1)).isEqualTo(SmallNetworks.current(square, 1, 0, 0, 1, 1, 1));
        assertThat(basis.coordinates(SmallNetworks.current(square, 3, 1, 1, 2, 2, 1)))
                .containsExactly(BigFraction.of(1, 3), BigFraction.of(2, 3));
        assertThatThrownBy(() -> basis.coordinates(SmallNetworks.current(square, 1, 1)))
                .isInstanceOf(BadInputException.class);
    }
}
