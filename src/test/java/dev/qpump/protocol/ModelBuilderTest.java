package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.network.Groups;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelBuilderTest {
    @Test
    void theLargestComponentKeepsTheFunctionsOfItsOwnMembers() {
        Model part = Model.builder()
                .name("parts")
                .parameter("A", "4")
                .node("p", "1")
                .node("a", "2")
                .node("q", "3")
                .node("b", "A")
                .node("c", "5")
                .node("r", "6")
                .link("pq", "p", "q", "7")
                .link("ab", "a", "b", "8")
                .link("qp", "q", "p", "9")
                .link("bc", "b", "c", "10")
                .link("rr", "r", "r", "11")
                .buildLargestComponent();
        assertThat(part.name()).isEqualTo("parts");
        assertThat(part.parameters()).containsOnlyKeys("A");
        assertThat(part.energies()).map(TimeFunction::toString).containsExactly("2", "A", "5");
        assertThat(part.barriers()).map(TimeFunction::toString).containsExactly("8", "10");
    }

    @Test
    void aMissingValueIsReportedWhereItWasGivenEvenAfterASetting() {
        Model model = Model.builder()
                .parameter("depth", "1")
                .locateWith(() -> "m:1")
                .node("a", "0")
                .locateWith(() -> "m:2")
                .node("b", "dept")
                .locateWith(() -> "m:3")
                .link("x", "a", "b", null, BigFraction.ONE)
                .build()
                .with("depth", "2");
        assertThatThrownBy(model::energies)
                .hasMessageStartingWith("m:2: the energy of node 'b' uses the free symbol 'dept'")
                .hasMessageContaining("'depth'");
        assertThatThrownBy(model::barriers).hasMessage("m:3: the barrier of link 'x' is not given");
    }

    @Test
    void aBarrierMustBePeriodic() {
        assertThatThrownBy(() -> Model.builder().node("a", "0").link("x", "a", "a", "t"))
                .hasMessageStartingWith("the barrier of link 'x' is not periodic: 't' differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A  | A  | A
            A  | 1  | a
            1  | A  | a
            A  | B  | a
            pi | pi | a
            """)
    void aGroupTakesANameOnlyIfAllItsMembersSpellIt(String first, String second, String name) {
        Groups groups = Model.builder()
                .parameter("A", "1")
                .parameter("B", "1")
                .node("a", first)
                .node("b", second)
                .link("x", "a", "b", "0")
                .build()
                .network()
                .energyGroups();
        assertThat(groups.count()).isEqualTo(1);
        assertThat(groups.name(0)).isEqualTo(name);
    }
}
