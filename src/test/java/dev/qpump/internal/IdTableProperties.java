package dev.qpump.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IdTableProperties {
    /** "Aa" and "BB" have one hash. */
    private static final List<String> PARTS = List.of("Aa", "BB", "1", "2", "n", "\u03b1", " ");

    @Property(seed = "1", tries = 5)
    void idsAreNumberedAsByAMap(@ForAll long seed) {
        Random random = new Random(seed);
        IdTable table = new IdTable();
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (int k = 0; k < 20_000; k++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, PARTS.size()).forEach(part -> text.append(PARTS.get(part)));
            String id = text.toString();
            assertThat(table.numberOf(id)).isEqualTo(numbers.getOrDefault(id, -1));
            assertThat(table.addIfNew(id)).isEqualTo(numbers.putIfAbsent(id, numbers.size()) == null);
        }
        assertThat(List.copyOf(table)).isEqualTo(List.copyOf(numbers.keySet())).hasSizeGreaterThan(5000);
    }
}
