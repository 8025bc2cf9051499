package dev.qpump.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import dev.qpump.symbolic.SymbolicFlow;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class FormulaFormatTest {
    private static final Network NETWORK = Network.builder()
            .nodes("1", "2", "3")
            .link("a", "1", "3", "A", BigFraction.of(1, 2))
            .link("b", "3", "2", "A")
            .link("c\"", "2", "1", "B")
            .build();
    private static final SymbolicFlow FORMULAS = SymbolicFlow.of(NETWORK, 0, 1);

    @Test
    void eachFormatSpellsPowersAndFractionsItsOwnWay() {
        assertThat(FormulaFormat.TEXT.format(FORMULAS.treePolynomial())).isEqualTo("1/2*g1**2 + 3/2*g1*g2");
        assertThat(FormulaFormat.MATHEMATICA.format(FORMULAS.treePolynomial())).isEqualTo("1/2*g1^2 + 3/2*g1*g2");
        assertThat(FormulaFormat.LATEX.format(FORMULAS.treePolynomial()))
                .isEqualTo("\\frac{1}{2} g_{1}^{2} + \\frac{3}{2} g_{1} g_{2}");
        assertThat(FormulaFormat.TEXT.format(FORMULAS.flows().get(2))).isEqualTo("-3*g2/(g1 + 3*g2)");
    }

    @Test
    void aDocumentQuotesTheNames() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FormulaFormat.MATHEMATICA.write(FORMULAS, out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .startsWith("conductances = <|g1 -> \"A\", g2 -> \"B\"|>;\n")
                .endsWith("\"c\\\"\" -> -3*g2/(g1 + 3*g2)|>;\n");
    }

    @Test
    void valuesAreWrittenOnlyAsTextOrJson() throws IOException {
        SymbolicFlow.Value value = SymbolicFlow.evaluate(NETWORK, 0, 1, List.of(BigFraction.ONE, BigFraction.ONE));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FormulaFormat.TEXT.write(value, out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .startsWith("tree polynomial: 2\n")
                .contains("-3/4");
        assertThatThrownBy(() -> FormulaFormat.LATEX.write(value, out)).isInstanceOf(BadInputException.class);
    }

    @Test
    void formulasAreImmutable() {
        assertThatThrownBy(() -> FORMULAS.flows().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(
                        () -> FORMULAS.treePolynomial().terms().get(0).powers().set(0, 5))
                .isInstanceOf(UnsupportedOperationException.class);
    }
}
