package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.roots.Instants.onlyRoot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both proofs of a tie accept the root that two forms share, and reject the one that they do not. */
class CommonRootTest {
    private static final NormalForm ANGLE =
            NormalForm.TIME.multiply(NormalForm.PI).scale(BigFraction.of(2));

    private static NormalForm number(String text) {
        return NormalForm.of(Fractions.parse(text));
    }

    /** The amplitudes hold 1048583 and 1048589, the first primes that the library's gcd works with. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "1.048583", "1.048589", "1000000/1048583", "1.099532599387"})
    void onlyTheSharedRootIsATie(String amplitude) {
        NormalForm shared = Elementary.cos(ANGLE).multiply(number(amplitude)).subtract(number("0.45"));
        NormalForm own = shared.multiply(Elementary.cos(ANGLE).add(number("0.3")));
        NormalForm other = shared.multiply(Elementary.sin(ANGLE).add(number("2")));
        List<Instant> roots = RootIsolation.of(own, BigFraction.ZERO, BigFraction.of(1, 2), new WorkBudget());
        assertThat(roots).map(root -> CyclotomicGcd.isAt(root, own, other)).containsExactly(true, false);
        assertThat(roots)
                .map(root -> CommonFactor.provesZero(other, root, own, 100_000))
                .containsExactly(true, false);
    }

    @Test
    void aQuestionThatMayNotMatterGetsLessThanOneThatDoes() {
        WorkBudget budget = new WorkBudget();
        Supplier<Boolean> costly = () -> {
            budget.spend(WorkBudget.UNITS * 2 / 5);
            return true;
        };
        assertThatThrownBy(() -> budget.ask(false, costly)).isInstanceOf(Unresolved.class);
        assertThat(budget.ask(true, costly)).isTrue();
        assertThatThrownBy(() -> budget.ask(true, costly)).isInstanceOf(Unresolved.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "exp(t)", "atan(t)"})
    void aFactorIsFoundInAnyVariable(String x) {
        String shared =
                "(X^2 + X - 1/2 - %s)".formatted(x.startsWith("exp") ? 2 : 0).replace("X", x);
        Instant root = onlyRoot(shared + "*(" + x + " + 3)", "0", "1");
        NormalForm other = form(shared + "*(" + x + " + pi)");
        assertThat(CommonFactor.provesZero(other, root, root.form(), 5000)).isTrue();
        assertThat(CommonFactor.provesZero(other.add(number("1e-30")), root, root.form(), 5000))
                .isFalse();
        assertThat(CommonFactor.provesZero(other, root, root.form(), 5)).isFalse();
        WorkBudget spent = new WorkBudget();
        spent.spend(WorkBudget.UNITS);
        assertThat(CommonFactor.provesZero(other, root.copy(spent), root.form(), 5000))
                .isFalse();
    }

    /** The root's form is a polynomial in three functions, and its factor is one only in the last of them. */
    @Test
    void aVariableThatTheRootsFormLacksTakesNoTry() {
        NormalForm own = form("(erf(t) - 1/2)*(1 + t)*(1 + atan(t))");
        Instant root = Instant.rootOf(own, fraction("0.47"), fraction("0.48"), 1, new WorkBudget());
        assertThat(CommonFactor.provesZero(form("(erf(t) - 1/2)*(erf(t) + 2)"), root, own, 5000))
                .isTrue();
    }
}
