package dev.qpump.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Ids that count, and ids that nearly do, against a map. */
class CountedIdsProperties {
    private static final List<String> PREFIXES = List.of("", "n", "n0", "-", "a1b", "0", "n\u0661");
    private static final List<Long> STARTS = List.of(0L, 1L, 95L, 999_999_990L, 4_294_967_296L);

    @Property(seed = "1", tries = 200)
    void aTableNumbersIdsAsAMapDoes(@ForAll long seed) {
        Random random = new Random(seed);
        String prefix = PREFIXES.get(random.nextInt(PREFIXES.size()));
        long start = STARTS.get(random.nextInt(STARTS.size()));
        int counted = random.nextInt(10) == 0 ? 5000 : random.nextInt(30);
        List<String> ids = new ArrayList<>();
        for (int k = 0; k < counted; k++) {
            ids.add(prefix + (start + k));
        }
        for (int k = 0; k < 60; k++) {
            String stem = random.nextBoolean() ? prefix : PREFIXES.get(random.nextInt(PREFIXES.size()));
            String suffix = List.of("", "", "", " ", "x").get(random.nextInt(5));
            ids.add(stem + (start + random.nextInt(-2, 2) + (random.nextBoolean() ? counted : 0)) + suffix);
        }
        IdTable table = new IdTable();
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (String id : ids) {
            assertThat(table.numberOf(id)).as(id).isEqualTo(numbers.getOrDefault(id, -1));
            assertThat(table.addIfNew(id)).as(id).isEqualTo(numbers.putIfAbsent(id, numbers.size()) == null);
        }
        assertThat(List.copyOf(table)).isEqualTo(List.copyOf(numbers.keySet()));
    }
}
