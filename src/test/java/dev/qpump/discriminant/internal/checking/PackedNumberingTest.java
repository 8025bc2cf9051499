package dev.qpump.discriminant.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedNumberingTest {
    /** The sizes fill a word exactly, pass it by one entry, and leave bits over. */
    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "3, 4", "64, 1", "65, 1", "16, 15", "17, 15", "13, 16", "40, 1000"})
    void arraysAreNumberedAsAListWouldAndComeBackWhole(int length, int greatest) {
        PackedNumbering numbering = new PackedNumbering(length, greatest);
        List<List<Integer>> known = new ArrayList<>();
        Random random = new Random(1);
        int[] entries = random.ints(length, 0, greatest + 1).toArray();
        for (int step = 0; step < 300; step++) {
            if (length > 0) {
                entries[random.nextInt(length)] = random.nextInt(greatest + 1);
            }
            List<Integer> boxed = Arrays.stream(entries).boxed().toList();
            assertThat(numbering.indexOf(entries)).isEqualTo(known.indexOf(boxed));
            if (!known.contains(boxed)) {
                known.add(boxed);
            }
            assertThat(numbering.add(entries)).isEqualTo(known.indexOf(boxed));
        }
        for (int number = 0; number < known.size(); number++) {
            int[] expected = known.get(number).stream().mapToInt(entry -> entry).toArray();
            assertThat(numbering.get(number)).isEqualTo(expected);
            assertThat(numbering.indexOf(expected)).isEqualTo(number);
        }
    }
}
