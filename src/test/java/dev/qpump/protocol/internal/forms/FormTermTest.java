package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTermTest {
    private static final NormalForm X = form("1 + t");
    private static final Atom LOG = Atom.of(Kind.LOG, X);

    private static Atom root(NormalForm x, int degree) {
        return new Atom(Kind.ROOT, x, degree, "");
    }

    private static FormTerm wave(String frequency, String phase) {
        return FormTerm.wave(fraction(frequency), fraction(phase));
    }

    private static <T extends Comparable<T>> void assertAscending(List<T> values, List<T> copies) {
        for (int i = 0; i < values.size(); i++) {
            assertThat(values.get(i)).hasSameHashCodeAs(copies.get(i)).isNotEqualTo("text");
            for (int j = 0; j < values.size(); j++) {
                assertThat(Integer.signum(values.get(i).compareTo(copies.get(j))))
                        .isEqualTo(Integer.compare(i, j));
                assertThat(values.get(i).equals(copies.get(j))).isEqualTo(i == j);
            }
        }
    }

    private static List<Atom> atoms() {
        return List.of(Atom.symbol("a"), Atom.symbol("b"), root(form("t"), 2), root(X, 2), root(form("t"), 3), LOG);
    }

    private static List<FormTerm> terms() {
        FormTerm root = FormTerm.of(root(X, 2), 1);
        return List.of(
                wave("0", "0"),
                wave("0", "1/4"),
                wave("1", "0"),
                wave("-1", "0"),
                wave("2", "0"),
                root,
                FormTerm.of(LOG, 1),
                FormTerm.of(LOG, 2),
                root.multiply(FormTerm.of(LOG, 1)));
    }

    private static List<NormalForm> forms() {
        return Stream.of("0", "1", "2", "t", "1 + t", "1 + 2*t", "2 + t")
                .map(Forms::form)
                .toList();
    }

    @Test
    void atomsTermsAndFormsHaveTotalOrdersThatAgreeWithEquality() {
        assertAscending(atoms(), atoms());
        assertAscending(terms(), terms());
        assertThat(atoms()).map(Atom::hashCode).doesNotHaveDuplicates();
        assertThat(terms()).map(FormTerm::hashCode).doesNotHaveDuplicates();
        assertAscending(forms(), forms());
    }

    @Test
    void eachKindOfAtomHasItsFamily() {
        List<Atom> all = Stream.of(Kind.values())
                .map(kind -> Atom.of(kind, NormalForm.ONE))
                .toList();
        assertThat(all.stream().filter(Atom::moves).map(Atom::kind)).containsExactly(Kind.TIME);
        assertThat(all.stream().filter(Atom::isKink).map(Atom::kind)).containsExactly(Kind.ABS, Kind.SIGN, Kind.FLOOR);
        assertThat(all.stream().filter(Atom::isExponential).map(Atom::kind)).containsExactly(Kind.EXP, Kind.CIS);
        assertThat(all.stream().filter(Atom::isSigmoid).map(Atom::kind))
                .containsExactly(Kind.TANH, Kind.ATAN, Kind.ERF);
        assertThat(all.stream().filter(Atom::saturates).map(Atom::kind)).containsExactly(Kind.EXP, Kind.TANH, Kind.ERF);
    }

    @Test
    void aTermMovesByItsFrequencyOrByAnAtom() {
        assertThat(List.of(wave("-1", "0"), FormTerm.of(LOG, 1))).allMatch(FormTerm::moves);
        assertThat(List.of(FormTerm.ONE, wave("0", "1/4"), NormalForm.PI_TERM)).noneMatch(FormTerm::moves);
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 6, 5", "8, 125, 1000, 133"})
    void rootsOfOneFormMerge(int first, int second, int degree, int power) {
        assertThat(FormTerm.of(root(X, first), 1).multiply(FormTerm.of(root(X, second), 1)))
                .isEqualTo(FormTerm.of(root(X, degree), power));
    }

    @Test
    void rootsOfOtherFormsOrOfTooHighAJointDegreeStayApart() {
        FormTerm seventh = FormTerm.of(root(X, 7), 1);
        for (Atom other : List.of(root(X, 143), root(NormalForm.TIME, 2), LOG)) {
            assertThat(seventh.multiply(FormTerm.of(other, 1)).powers()).isEqualTo(Map.of(root(X, 7), 1, other, 1));
        }
        assertThat(seventh.multiply(seventh)).isEqualTo(FormTerm.of(root(X, 7), 2));
    }

    @Test
    void aTermTimesItsReciprocalIsOne() {
        FormTerm term = new FormTerm(
                Map.of(LOG, 3, Atom.of(Kind.EXP, X), 1, Atom.of(Kind.CIS, X), 1), fraction("2"), fraction("1/3"));
        assertThat(term.multiply(term.reciprocal())).isEqualTo(FormTerm.ONE);
        assertThat(term.only(LOG::equals)).isEqualTo(FormTerm.of(LOG, 3));
        assertThat(term.without(atom -> true)).isEqualTo(wave("2", "1/3"));
    }

    @Test
    void aSoleAtomHasNeitherPowerNorWave() {
        FormTerm log = FormTerm.of(LOG, 1);
        assertThat(log.soleAtom()).isEqualTo(LOG);
        assertThat(List.of(
                        FormTerm.ONE,
                        log.multiply(log),
                        log.multiply(wave("1", "0")),
                        log.multiply(wave("0", "1/4")),
                        log.multiply(NormalForm.PI_TERM)))
                .allMatch(term -> term.soleAtom() == null);
    }
}
