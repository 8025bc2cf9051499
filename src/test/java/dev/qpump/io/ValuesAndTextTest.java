package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Model;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is handed to this package comes back as it was. */
class ValuesAndTextTest {
    @ParameterizedTest
    @ValueSource(ints = {'\t', '"', '\\', 0x7f, 0x80, 0x85, 0x9f, 0xa0, 0x2028, 0xd83d, 0xfeff, 0xffff, 0x1f600})
    void anIdReadsBackFromYaml(int character) {
        String id = "a" + Character.toString(character) + "b";
        String yaml = ModelWriter.yaml(Model.builder().node(id, "0").build(), Claim.NONE);
        assertThat(ModelFile.parse(yaml).model().network().nodeIds()).containsExactly(id);
    }

    @Test
    void aClaimKeepsItsOwnValues() {
        List<BigFraction> values = new ArrayList<>(List.of(BigFraction.ONE));
        Claim claim = new Claim(null, null, null, null, null, values);
        values.clear();
        assertThat(claim.values()).containsExactly(BigFraction.ONE);
    }

    @Test
    void aGraphKeepsItsOwnEnds() {
        List<Integer> ends = new ArrayList<>(List.of(0, 1));
        Graph6 graph = new Graph6(2, ends);
        ends.clear();
        assertThat(graph.ends()).containsExactly(0, 1);
    }

    @Test
    void aVeryLongWordOfDotIsOneNode() {
        String id = "1".repeat(200_000) + "x";
        ModelFile file = ModelFile.parse("graph {\n a -- " + id + " }");
        assertThat(file.model().network().nodeIds()).containsExactly("a", id);
        assertThat(file.warnings()).singleElement().asString().endsWith("Graphviz reads two; quote it");
    }
}
