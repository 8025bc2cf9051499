package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.io.ModelFile;
import dev.qpump.pump.Pump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One small model for each kind of function that people type, with an answer found by another program. */
class TypedCasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("testdata/typed"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseGivesItsAnswer(Path path) {
        ModelFile file = ModelFile.read(path);
        Pump pump = Pump.of(file.model().itinerary());
        if (file.claim().current() == null) {
            assertThat(pump.verdict()).isEqualTo(file.claim().verdict());
        } else {
            assertThat(pump.current()).isEqualTo(file.claim().current());
        }
        assertThat(file.model().unprovedEqualities()).isEmpty();
    }
}
