package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FunctionColumnTest {
    @Test
    void entriesComeBackAndEqualOnesFindTheFirst() {
        List<String> spellings = List.of("%d", "%d.0", "%d/1", "%d/10", "0.%d", "%d/3", "-%d", "%d*t");
        Random random = new Random(5);
        FunctionColumn column = new FunctionColumn();
        List<TimeFunction> given = new ArrayList<>();
        for (int k = 0; k < 200; k++) {
            given.add(
                    k % 19 == 0
                            ? null
                            : TimeFunction.parse(spellings
                                    .get(random.nextInt(spellings.size()))
                                    .formatted(random.nextInt(12))));
            assertThat(column.add(given.get(k))).isTrue();
        }
        assertThat(column).isEqualTo(given);
        assertThat(column.firstEqual())
                .containsExactly(IntStream.range(0, 200)
                        .map(k -> given.get(k) == null ? k : given.indexOf(given.get(k)))
                        .toArray());
        assertThatThrownBy(() -> column.get(200)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
