package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefactorTest {
    private static Prefactor factor(int rational, int exponent) {
        return new Prefactor(BigFraction.of(rational), BigFraction.of(exponent));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1})
    void aFactorMustBePositive(int rational) {
        assertThatThrownBy(() -> factor(rational, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessage("a prefactor must be positive");
    }

    @Test
    void aProductMultipliesTheRationalsAndAddsTheExponents() {
        assertThat(factor(2, 5).multiply(factor(3, -7))).isEqualTo(factor(6, -2));
    }

    @Test
    void factorsAreNoneOnlyIfAllAreOne() {
        Prefactors ones = Prefactors.of(List.of(factor(1, 0)), List.of(factor(1, 0)));
        assertThat(ones.isNone()).isTrue();
        assertThat(List.of(ones.ofNode(9), ones.ofLink(9))).containsOnly(Prefactor.ONE);
        Prefactors some = Prefactors.of(List.of(factor(1, 0), factor(1, 2)), List.of(factor(1, 0), factor(1, 3)));
        assertThat(some.isNone()).isFalse();
        assertThat(some.nodeExponent(1)).isEqualTo(BigFraction.of(2));
        assertThat(some.linkExponent(1)).isEqualTo(BigFraction.of(3));
    }
}
