package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.forms.Forms.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CalculusTest {
    private static final NormalForm INNER = form("t^2 + cos(2*pi*t)/4 + 1");

    private static Stream<NormalForm> functions() {
        return Stream.of(Kind.values())
                .map(kind -> Elementary.apply(new Atom(kind, NormalForm.ZERO, kind == Kind.ROOT ? 3 : 0, ""), INNER))
                .filter(x -> !x.hasSymbols())
                .map(x -> x.multiply(x).multiply(form("sin(4*pi*t + 1)")));
    }

    @Test
    void derivativesAreDifferenceQuotients() {
        assertThat(functions())
                .hasSize(13)
                .allSatisfy(x -> assertThat(valueAt(x.derivative(), 0.3))
                        .isCloseTo((valueAt(x, 0.300001) - valueAt(x, 0.299999)) / 2e-6, within(1e-5)));
        assertThat(form("sin(6*pi*t)").slope()).isEqualTo(form("3*cos(6*pi*t)"));
    }

    @Test
    void substitutionKeepsValues() {
        assertThat(functions()).allSatisfy(x -> {
            assertThat(valueAt(Calculus.at(x, fraction("1/3")), 0)).isCloseTo(valueAt(x, 1 / 3.0), within(1e-10));
            assertThat(valueAt(Calculus.at(x, form("t^2")), 0.5)).isCloseTo(valueAt(x, 0.25), within(1e-10));
        });
    }

    @Test
    void theLeastPowerOfARootClearsItsDivisions() {
        Atom root = new Atom(Kind.ROOT, form("1 + t"), 2, "");
        NormalForm divided = new FormSum()
                .add(FormTerm.of(root, -1), fraction("1"))
                .add(FormTerm.of(root, -3), fraction("5"))
                .toForm();
        assertThat(Calculus.withoutDivisionByRoots(divided)).isEqualTo(form("6 + t"));
    }
}
