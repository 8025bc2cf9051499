package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.testing.Literal;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final Network THREE = SmallNetworks.parallel(3);

    @ParameterizedTest
    @CsvSource({
        "-1, false, true, true",
        "-1, true, false, true",
        "0, false, false, true",
        "0, true, false, true",
        "1, false, false, false",
        "2, false, false, true"
    })
    void aCurrentIsAdmittedByItsLinkOrByBeingNonzero(int link, boolean nonzero, boolean zero, boolean outerLoop) {
        Selection selection = new Selection(List.of(), List.of(), link, nonzero);
        assertThat(selection.admits(Current.zero(THREE))).isEqualTo(zero);
        assertThat(selection.admits(SmallNetworks.current(THREE, 1, 1, 0, -1))).isEqualTo(outerLoop);
    }

    @Test
    void aCellNeedsBothGroupsOfBothPairsInEitherOrder() {
        Selection selection = new Selection(List.of(2, 0), List.of(2, 1), -1, false);
        assertThat(selection).isEqualTo(new Selection(List.of(0, 2), List.of(1, 2), -1, false));
        for (int[] energies : Literal.permutations(3)) {
            for (int[] barriers : Literal.permutations(3)) {
                Cell cell = new Cell(energies[0], energies[1], BarrierTie.within(barriers, 0));
                assertThat(selection.admits(cell)).isEqualTo(energies[2] == 1 && barriers[2] == 0);
                assertThat(Selection.ALL.admits(cell)).isTrue();
            }
        }
    }

    @Test
    void theLastGroupsAndTheLastLinkMayBeNamedAndNoLaterOnes() {
        assertThatCode(() -> new Selection(List.of(0, 1), List.of(0, 2), 2, false).requireIn(THREE))
                .doesNotThrowAnyException();
        assertThat(List.of(
                        new Selection(List.of(0, 2), List.of(), -1, false),
                        new Selection(List.of(-1, 1), List.of(), -1, false),
                        new Selection(List.of(), List.of(0, 3), -1, false),
                        new Selection(List.of(), List.of(), 3, false)))
                .allSatisfy(selection -> assertThatThrownBy(() -> CellTable.ofCells(THREE, selection))
                        .hasMessageContaining("the network lacks"));
        assertThatThrownBy(() -> new Selection(List.of(0, 1, 2), List.of(), -1, false))
                .hasMessage("a pair needs two different energy groups");
    }
}
