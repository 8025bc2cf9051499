package dev.qpump.protocol.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    /** Comparing definitions by value could take exponential time in a chain of parameters. */
    @Test
    void usesOfAParameterAreEqualOnlyIfTheyShareItsNameAndItsVeryDefinition() {
        Source one = new Source.Constant(BigFraction.ONE);
        assertThat(new Expression.Parameter("A", one))
                .isEqualTo(new Expression.Parameter("A", one))
                .hasSameHashCodeAs(new Expression.Parameter("A", one))
                .isNotEqualTo(new Expression.Parameter("B", one))
                .isNotEqualTo(new Expression.Parameter("A", new Source.Constant(BigFraction.ONE)))
                .isNotEqualTo(new Expression.Symbol("A"));
    }
}
