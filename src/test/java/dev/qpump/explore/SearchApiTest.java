package dev.qpump.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.exact.Fractions;
import dev.qpump.testing.Cli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchApiTest {
    private static final Conjecture TWO_PATHS = Conjecture.parse("two-paths");

    @ParameterizedTest
    @CsvSource({
        "survey, survey --nodes 4 --links 6 --format json",
        "conjecture, conjecture two-paths --nodes 4 --links 7 --format json",
        "find, find 5/7",
        "given, conjecture fractional-quantization --stdin"
    })
    void aCheckpointOfTheFirstReleaseResumesToItsAnswer(String name, String command, @TempDir Path folder)
            throws IOException {
        Path saved = Path.of("testdata/checkpoints", name + ".checkpoint");
        Path copy = Files.copy(saved, folder.resolve("copy"));
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.addAll(List.of("--checkpoint", copy));
        assertThat(Cli.withInput("C~\nD^{\n", arguments.toArray()).out())
                .isEqualTo(Files.readString(saved.resolveSibling(name + ".out")));
        assertThat(Files.readString(copy)).isNotEqualTo(Files.readString(saved));
    }

    @Test
    void aStoppedSearchResumesWithNothingLostOrDoneTwice(@TempDir Path folder) {
        Family family = Family.upTo(4, 6);
        Path file = folder.resolve("checkpoint");
        List<Task> ran = new ArrayList<>();
        Workers counting = (tasks, receiver) -> {
            ran.addAll(tasks);
            Workers.threads(2).run(tasks, receiver);
        };
        Search.Outcome whole = Search.of(family).on(counting).test(TWO_PATHS);
        int all = ran.size();
        ran.clear();
        Workers failing = (tasks, receiver) -> {
            if (ran.size() > all / 3) {
                throw new IllegalStateException("stopped");
            }
            counting.run(tasks, receiver);
        };
        assertThatThrownBy(() -> Search.of(family).on(failing).resuming(file).test(TWO_PATHS))
                .hasMessage("stopped");
        assertThat(Search.of(family).on(counting).resuming(file).test(TWO_PATHS))
                .isEqualTo(whole);
        assertThat(ran).hasSize(all);
    }

    @Test
    void tasksAndResultsCanTravel() {
        Workers remote = (tasks, receiver) ->
                tasks.forEach(task -> receiver.test(copy(copy(task).run())));
        Search local = Search.of(Family.upTo(4, 6));
        Search distant = Search.of(Family.upTo(4, 6)).on(remote);
        assertThat(distant.test(TWO_PATHS)).isEqualTo(local.test(TWO_PATHS));
        assertThat(distant.survey()).isEqualTo(local.survey());
    }

    @Test
    void aFamilyOfGivenGraphsGainsNoMemberFromASecondList() {
        Family triangle = Family.upTo(4, 6).among(Stream.of("Bw"), "first");
        Family narrowed = triangle.among(Stream.of("Bw", "C~"), "second");
        assertThat(Search.of(narrowed).survey().graphs()).isEqualTo(Map.of(new Search.Size(3, 3), 1));
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
            out.flush();
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void resultsCannotBeChanged() {
        Search search = Search.of(Family.upTo(3, 3));
        Search.Survey survey = search.survey();
        for (Map<?, ?> result : List.of(
                survey.values(),
                survey.graphs(),
                search.test(TWO_PATHS).graphs(),
                Conjecture.quantities(survey.values().get(BigFraction.ONE)))) {
            assertThatThrownBy(result::clear).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 4, SMALLEST", "-1/2, 4, SMALLEST", "1/2, 2, SMALLEST_IN_FAMILY", "5/7, 4, CONSTRUCTED"})
    void anExampleSaysWhetherItIsTheSmallest(String fraction, int nodes, Search.Standing standing) {
        BigFraction value = Fractions.parse(fraction);
        Search.Found found = Search.of(Family.upTo(nodes, 4)).findOrConstruct(value);
        assertThat(found.standing()).isEqualTo(standing);
        assertThat(found.example().value()).isEqualTo(value);
    }

    @Test
    void aClaimIsReadWithTheSignsAndNumbersOfAModelFile() {
        Example half = Construction.of(BigFraction.of(1, 2));
        assertThat(Conjecture.parse("2 \u00d7 current \u2212 1 == 0 && current = .5 and current ** 2 \u2264 25e-2")
                        .holdsFor(half))
                .isTrue();
        for (String sign : List.of("<", ">", "!=")) {
            assertThat(Conjecture.parse("current " + sign + " 0.5").holdsFor(half))
                    .isFalse();
        }
    }
}
