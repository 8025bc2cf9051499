package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.network.Network;
import dev.qpump.pump.Pump;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellLoopTest {
    /** Only the tied links a and b join node 1 to the rest, so a cycle goes out by one and back by the other. */
    private static final Network NETWORK = Network.builder()
            .nodes("1", "2", "3")
            .link("a", "1", "2")
            .link("b", "1", "2")
            .link("low", "2", "3")
            .link("high", "1", "3")
            .build();

    private static final Cell CELL = new Cell(0, 1, BarrierTie.of(List.of(2), 0, 1, List.of(3)));

    @Test
    void theLoopPumpsTheCurrentOfItsCell() {
        assertThat(Pump.of(CellLoop.round(NETWORK, CELL).itinerary()).current()).hasToString("{a: 1, b: -1}");
    }

    @Test
    void theBarriersStandAtTheirLevelsCountedFromOne() {
        assertThat(CellLoop.round(NETWORK, CELL).barriers())
                .isEqualTo(Stream.of("2 + sin(2*pi*t)/2", "2", "1", "3")
                        .map(TimeFunction::parse)
                        .toList());
    }
}
