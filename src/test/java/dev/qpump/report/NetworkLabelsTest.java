package dev.qpump.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkLabelsTest {
    private static final Pattern LABEL =
            Pattern.compile("<text x='([\\d.]+)' y='([\\d.]+)' class='middle halo value small'>([^<]*)<");

    /** Half the width of a bold digit of 11 pixels, and the height of a line. */
    private static final double HALF_DIGIT = 3.2;

    private static final double LINE = 11;

    private record Label(double x, double y, int length) {}

    /** A ring in which each node has two links forward: its narrow triangles leave little room. */
    private static Model braid(int size) {
        ModelBuilder model = Model.builder();
        for (int node = 0; node < size; node++) {
            model.node("n" + node, List.of("cos(2*pi*t)", "0", "2").get(Math.min(node, 2)));
        }
        for (int node = 0; node < size; node++) {
            model.link("a" + node, "n" + node, "n" + (node + 1) % size, node == 0 ? "sin(2*pi*t)" : "0");
            model.link("b" + node, "n" + node, "n" + (node + 2) % size, "0");
        }
        return model.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 14, 20})
    void noTwoValuesRunTogether(int size) {
        List<Label> labels = LABEL.matcher(Report.of(braid(size)).svg("network"))
                .results()
                .map(match -> new Label(
                        Double.parseDouble(match.group(1)),
                        Double.parseDouble(match.group(2)),
                        match.group(3).length()))
                .toList();
        assertThat(labels).hasSizeGreaterThan(3 * size / 2);
        for (int k = 0; k < labels.size(); k++) {
            Label label = labels.get(k);
            assertThat(labels.subList(0, k))
                    .noneMatch(other -> Math.abs(other.y - label.y) < LINE
                            && Math.abs(other.x - label.x) < HALF_DIGIT * (other.length + label.length + 1));
        }
    }
}
