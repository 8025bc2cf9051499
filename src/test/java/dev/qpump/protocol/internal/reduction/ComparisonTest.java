package dev.qpump.protocol.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TypedFunctions;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private record Functions(List<NormalForm> forms) implements FunctionList {
        @Override
        public int size() {
            return forms.size();
        }

        @Override
        public boolean isRational(int function) {
            return forms.get(function).rational() != null;
        }

        @Override
        public double approximate(int function) {
            return rational(function).doubleValue();
        }

        @Override
        public BigFraction rational(int function) {
            return Objects.requireNonNull(forms.get(function).rational());
        }

        @Override
        public SmoothForms smooth(int function) {
            return SmoothForms.of(PiecewiseForm.of(forms.get(function)));
        }
    }

    /** Between 1/4 and 3/4, t crosses 1/2, and both stay between 0 and 1. */
    @Test
    void throughoutABlurOnlyFunctionsThatMayCrossStayUnordered() {
        Functions functions = new Functions(
                List.of(NormalForm.ONE, NormalForm.TIME, NormalForm.of(BigFraction.of(1, 2)), NormalForm.ZERO));
        Instant blur = Instant.blur(BigFraction.of(1, 4), BigFraction.of(3, 4), new WorkBudget());
        Comparison comparison =
                new Comparison(blur, Comparison.Place.THROUGHOUT, new Differences(functions), group -> true);

        assertThat(comparison.levels(List.of(0, 1, 2, 3)))
                .containsExactly(
                        new Comparison.Level(List.of(3), true),
                        new Comparison.Level(List.of(1, 2), false),
                        new Comparison.Level(List.of(0), true));
        assertThat(comparison.lowest(List.of(0, 1, 2))).isEqualTo(new Comparison.Level(List.of(1, 2), false));
    }

    /** The sawtooth is near 0 in the blur, but arrives at its start from 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mod(t, 1) | 1/2       | 0   | false
            1/2       | mod(t, 1) | 0   | false
            mod(t, 1) | 2         | 0   | true
            mod(t, 1) | 1/2       | 1/8 | true
            t         | 1/2       | 0   | true
            """)
    void aBlurAtTheStartTakesInAJumpFromTheEnd(String one, String other, String start, boolean settled) {
        Instant blur = Instant.blur(Fractions.parse(start), BigFraction.of(1, 4), new WorkBudget());
        Comparison comparison = new Comparison(
                blur, Comparison.Place.RIGHT_LIMIT, new Differences(TypedFunctions.of(one, other)), group -> true);
        assertThat(comparison.lowest(List.of(0, 1)))
                .isEqualTo(new Comparison.Level(settled ? List.of(0) : List.of(0, 1), settled));
    }
}
