package dev.qpump.protocol.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.protocol.Parameters;
import dev.qpump.protocol.TimeFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @ValueSource(strings = {"sign", "floor", "mod", "atan", "erf", "sinh", "cosh", "log10"})
    void theNameOfAnUnreservedFunctionMayBeASymbolOrAParameter(String name) {
        assertThat(TimeFunction.parse("2*" + name).freeSymbols()).containsExactly(name);
        Parameters parameters = new Parameters().define(name, "3");
        assertThat(parameters.parse("2 " + name)).isEqualTo(TimeFunction.parse("6"));
        assertThatThrownBy(() -> parameters.parse(name + "(2)")).hasMessageContaining("is not a function");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2*0x10", "2*0o17", "2*0b11", "2*1_000"})
    void aNumberInAnotherNotationIsNotReadAsAProduct(String text) {
        assertThatThrownBy(() -> TimeFunction.parse(text)).hasMessageContaining("decimal digits");
    }

    @Test
    void aProductWithAParameterStaysOne() {
        assertThat(new Parameters().define("_000", "7").parse("2_000")).isEqualTo(TimeFunction.parse("14"));
    }

    @Test
    void aFunctionSaysHowManyArgumentsItTakes() {
        assertThatThrownBy(() -> TimeFunction.parse("mod(t)")).hasMessageContaining("'mod' takes two arguments");
    }
}
