package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.Network;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
    @ParameterizedTest
    @CsvSource({"0, 1, 0, 1, 1", "1, 0, 0, 1, -1", "0, 1, 1, 0, -1", "1, 0, 1, 0, 1"})
    void exchangingEitherPairTurnsTheSign(int from, int to, int lower, int higher, int sign) {
        Network pair = SmallNetworks.parallel(2);
        Cell cell = new Cell(from, to, BarrierTie.of(List.of(), lower, higher, List.of()));
        Cell canonical = new Cell(0, 1, BarrierTie.of(List.of(), 0, 1, List.of()));
        assertThat(cell.orientation()).isEqualTo(sign);
        assertThat(cell.canonical()).isEqualTo(canonical);
        assertThat(SignedCell.of(cell, 1)).isEqualTo(new SignedCell(canonical, sign));
        assertThat(SignedCell.of(cell, -1)).isEqualTo(new SignedCell(canonical, -sign));
        assertThat(Discriminant.of(pair).current(cell)).isEqualTo(SmallNetworks.current(pair, 1, sign, -sign));
    }
}
