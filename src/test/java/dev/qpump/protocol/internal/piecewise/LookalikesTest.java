package dev.qpump.protocol.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.TypedFunctions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookalikesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atan(2) + atan(1/2)           | pi/2
            sqrt(x)*(atan(2) + atan(1/2)) | sqrt(x)*pi/2
            """)
    void anUnprovedIdentityIsInDoubtInEitherOrder(String one, String other) {
        for (Lookalikes found : List.of(
                new Lookalikes(TypedFunctions.of(one, "9", other)),
                new Lookalikes(TypedFunctions.of(other, "9", one)))) {
            assertThat(found.unproved()).containsExactly(List.of(0, 2));
            assertThat(found.representative(2)).isEqualTo(2);
        }
    }

    @Test
    void aProvedIdentityJoinsTheFirstFunction() {
        Lookalikes found = new Lookalikes(TypedFunctions.of("9", "1/(2 + t) + 1/(3 + t)", "(5 + 2*t)/(6 + 5*t + t^2)"));
        assertThat(IntStream.range(0, 3).map(found::representative)).containsExactly(0, 1, 1);
        assertThat(found.unproved()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x)      | x
            min(x, 1)   | x
            atan(t)     | atan(t) + 1e-30
            atan(t)     | atan(min(t, 0.99))
            atan(t)     | atan(t) + 1e-30*max(t - 0.99, 0)
            """)
    void oneDifferentValueSettlesIt(String one, String other) {
        Lookalikes found = new Lookalikes(TypedFunctions.of(one, other));
        assertThat(found.unproved()).isEmpty();
        assertThat(found.representative(1)).isEqualTo(1);
    }
}
