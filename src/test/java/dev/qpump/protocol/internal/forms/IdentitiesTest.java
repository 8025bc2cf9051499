package dev.qpump.protocol.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentitiesTest {
    @ParameterizedTest
    @CsvSource({"2, 3", "2, 5", "3, 4", "3, 8"})
    void aHighPowerOfARootIsAPowerOfItsArgumentTimesALowOne(int degree, int power) {
        NormalForm x = NormalForm.TIME.add(NormalForm.ONE);
        NormalForm root = Elementary.root(x, degree);
        NormalForm high = Elementary.power(root, power);
        NormalForm low = Elementary.power(x, power / degree).multiply(Elementary.power(root, power % degree));

        assertThat(Identities.provesZero(high.subtract(low))).isTrue();
        assertThat(Identities.provesZero(high.subtract(low.multiply(x)))).isFalse();
    }
}
