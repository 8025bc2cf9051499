package dev.qpump.protocol.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;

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
}
