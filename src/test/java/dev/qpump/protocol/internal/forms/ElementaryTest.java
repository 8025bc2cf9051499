package dev.qpump.protocol.internal.forms;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static dev.qpump.protocol.internal.forms.Forms.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log(10007^2)             | 2*log(10007)
            log(5/10007^4)           | log(5) - 4*log(10007)
            log(12)                  | 2*log(2) + log(3)
            log(sqrt(6))             | log(6)/2
            log(3*pi^2*exp(t))       | log(3) + 2*log(pi) + t
            log(sqrt(1 + t))         | log(1 + t)/2
            log(2 + 2*t)             | log(2) + log(1 + t)
            log(1/(1 + t))           | -log(1 + t)
            log(atan(1 + t)^3)       | 3*log(atan(1 + t))
            exp(8*log(1 + t))        | (1 + t)^8
            exp(t + log(3)/2)        | sqrt(3)*exp(t)
            sqrt(17)*sqrt(17)        | 17
            sqrt(4*exp(2*t))         | 2*exp(t)
            sqrt(sqrt(1 + t))^4      | 1 + t
            sqrt(5)                  | 4*cos(pi/5) - 1
            1/(1 + sqrt(2))          | sqrt(2) - 1
            1/(1/(2 + t))            | 2 + t
            1/(-2 - 2*t)             | -(1/(1 + t))/2
            (2 + 2*t)/(1 + t)        | 2
            atan(-1)                 | -pi/4
            tanh(1 - t) + erf(-t)    | -tanh(t - 1) - erf(t)
            cosh(t)^2 - sinh(t)^2    | 1
            sin(2*t + 2)             | 2*sin(t + 1)*cos(t + 1)
            """)
    void twoSpellingsHaveOneForm(String one, String other) {
        assertThat(form(one).subtract(form(other)).terms()).isEmpty();
    }

    @Test
    void kinksKeepScalesSignsAndWholePartsOutside() {
        NormalForm x = form("t - 1/2");
        assertThat(Elementary.abs(form("3 - 6*t"))).isEqualTo(Elementary.abs(x).scale(fraction("6")));
        assertThat(Elementary.sign(form("3 - 6*t")))
                .isEqualTo(Elementary.sign(x).negate());
        assertThat(Elementary.floor(form("t + 5/2")))
                .isEqualTo(Elementary.floor(x).add(form("3")));
        assertThat(Elementary.abs(form("3 - pi"))).isEqualTo(form("pi - 3"));
        assertThat(Elementary.sign(form("3 - pi"))).isEqualTo(form("-1"));
        assertThat(Elementary.floor(form("-5/2"))).isEqualTo(form("-3"));
    }

    @Test
    void polesAreUnresolved() {
        assertThatThrownBy(() -> Elementary.quotient(NormalForm.ONE, NormalForm.ZERO))
                .isInstanceOf(Unresolved.class);
        assertThatThrownBy(() -> Elementary.log(NormalForm.ZERO)).isInstanceOf(Unresolved.class);
    }

    @Test
    void aPowerOfALogarithmsArgumentIsTakenOutOnlyIfSimple() {
        NormalForm log = form("log(1 + t)");
        assertThat(Stream.of("9", "1/1024", "-8", "1/1023")
                        .map(power -> Elementary.exp(log.scale(fraction(power))))
                        .map(x -> x.atoms().stream().anyMatch(atom -> atom.kind() == Kind.EXP)))
                .containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 7, 11, 13})
    void theRootOfASmallPrimeIsAPositiveCyclotomicNumber(int prime) {
        NormalForm root = form("sqrt(" + prime + ")");
        assertThat(root.isTrigonometric()).isTrue();
        assertThat(valueAt(root, 0)).isCloseTo(Math.sqrt(prime), within(1e-12));
        NormalForm sum = root.add(NormalForm.ONE);
        assertThat(sum.multiply(Cyclotomic.inverse(sum))).isEqualTo(NormalForm.ONE);
    }

    @Test
    void aNumberWithTooManyConjugatesIsNotInverted() {
        assertThat(Cyclotomic.inverse(form("2 + cos(2*pi/131)"))).isNull();
        assertThat(Cyclotomic.inverse(form("2 + cos(2*pi/2521)"))).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 12, 25, 30, 49})
    void allRootsOfUnityOfAnOrderSumToZero(int order) {
        FormSum sum = new FormSum();
        for (int k = 0; k < order; k++) {
            NormalForm root = NormalForm.of(FormTerm.wave(BigFraction.ZERO, BigFraction.of(k, order)), BigFraction.ONE);
            assertThat(valueAt(root, 0)).isCloseTo(Math.cos(2 * Math.PI * k / order), within(1e-12));
            sum.add(root);
        }
        assertThat(sum.toForm().terms()).isEmpty();
    }

    @Test
    void phasesSplitByTheirPrimes() {
        assertThat(RootsOfUnity.partCoprimeTo(BigInteger.TWO, fraction("3/8").add(fraction("2/15"))))
                .isEqualTo(fraction("2/15"));
        assertThat(RootsOfUnity.primeFactors(BigInteger.valueOf(12 * 10_000_000_019L)))
                .map(BigInteger::longValue)
                .containsExactly(2L, 3L, 10_000_000_019L);
        assertThatThrownBy(() -> RootsOfUnity.primeFactors(BigInteger.valueOf(100_003L * 100_019)))
                .isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> RootsOfUnity.expand(BigFraction.of(61_805, 100_003)))
                .isInstanceOf(LimitException.class);
    }
}
