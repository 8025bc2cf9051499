package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelQueriesTest {
    private static Model chain(String... energies) {
        ModelBuilder builder = Model.builder();
        IntStream.range(0, energies.length).forEach(node -> builder.node("n" + node, energies[node]));
        IntStream.range(1, energies.length)
                .forEach(node -> builder.link("l" + node, "n" + (node - 1), "n" + node, "0"));
        return builder.build();
    }

    @Test
    void theLowestGroupsAreFoundAtAnyTimeModuloOne() {
        Model model = chain("cos(2*pi*t)", "0.5", "0.75");
        assertThat(model.lowestAt(BigFraction.ZERO)).containsExactly(1);
        assertThat(model.lowestAt(BigFraction.of(1, 6))).containsExactly(0, 1);
        assertThat(model.lowestAt(BigFraction.of(-3, 2))).containsExactly(0);
    }

    @Test
    void takingTheLargestComponentLeavesTheBuilderAndEarlierModelsAlone() {
        ModelBuilder builder =
                Model.builder().node("x", "7").node("a", "1").node("b", "2").link("ab", "a", "b", "3");
        Model part = builder.buildLargestComponent();
        assertThat(builder.buildLargestComponent().energies())
                .map(TimeFunction::toString)
                .containsExactly("1", "2");

        Model whole = builder.link("xa", "x", "a", "W").build();
        assertThat(whole.energies()).map(TimeFunction::toString).containsExactly("7", "1", "2");
        assertThat(part.freeSymbols()).isEmpty();
    }

    @Test
    void settingASymbolKeepsThePrefactorsOfStates() {
        Prefactor e = new Prefactor(BigFraction.ONE, BigFraction.ONE);
        Model states =
                Particles.on(chain("x", "1"), 1).withPrefactors(Prefactors.of(List.of(e, Prefactor.ONE), List.of(e)));
        assertThat(states.with("x", "0").prefactors().ofNode(0)).isEqualTo(e);
    }

    @Test
    void prefactorsOfTheLinksAloneAreRefused() {
        Prefactors ofLinks = Prefactors.of(List.of(), List.of(new Prefactor(BigFraction.ONE, BigFraction.ONE)));
        assertThatThrownBy(() -> chain("0", "1").withPrefactors(ofLinks))
                .hasMessageContaining("one prefactor for each");
    }

    @Test
    void plainDecimalsKeepTheirPoint() {
        Model model = chain("15", "1.5", "0.15", "1.50");
        assertThat(model.energies()).map(TimeFunction::toString).containsExactly("15", "1.5", "0.15");
    }

    @Test
    void energiesThatOnlyLookEqualAreNamedOnceAndLeftUndecided() {
        Model model = chain("atan(2) + atan(1/2)", "atan(3) + atan(1/3)", "pi/2");
        assertThat(model.unprovedEqualities())
                .singleElement()
                .asString()
                .contains("energies of nodes 'n0' and 'n1' and 'n2' look equal");
        assertThatThrownBy(() -> model.lowestAt(BigFraction.ZERO)).isInstanceOf(UndecidedException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(1)    | 'min' takes two or more arguments
            mod(1)    | 'mod' takes two arguments
            cos(1, 2) | 'cos' takes one argument
            """)
    void aWrongNumberOfArgumentsIsToldTheRightOne(String energy, String complaint) {
        assertThatThrownBy(() -> chain(energy)).hasMessageContaining(complaint);
    }

    @Test
    void prefactorsMustFitTheNetworkAndHaveNoRationalPart() {
        Model model = chain("0", "1");
        Prefactor e = new Prefactor(BigFraction.ONE, BigFraction.ONE);
        Prefactor two = new Prefactor(BigFraction.of(2), BigFraction.ZERO);
        assertThatThrownBy(() -> model.withPrefactors(Prefactors.of(List.of(e, e), List.of(two))))
                .hasMessageContaining("rational part");
        assertThatThrownBy(() -> model.withPrefactors(Prefactors.of(List.of(e), List.of(e))))
                .hasMessageContaining("one prefactor for each");
    }
}
