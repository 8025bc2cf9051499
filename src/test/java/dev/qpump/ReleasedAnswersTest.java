package dev.qpump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Every exit status, JSON key and value that the release gave is still there. New keys and routes may join them. */
class ReleasedAnswersTest {
    static Stream<Named<JsonNode>> answers() throws IOException {
        return Files.readAllLines(Path.of("testdata/released/answers.jsonl")).stream()
                .map(line -> JsonMapper.shared().readTree(line))
                .map(run -> Named.of(run.get("arguments").toString(), run));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void theAnswerIsKept(JsonNode released) {
        Cli today = Cli.run(
                released.get("arguments").valueStream().map(JsonNode::asString).toArray());
        assertThat(today.status())
                .as(today.err())
                .isEqualTo(released.get("status").asInt());
        if (released.has("answer")) {
            assertThat(losses("", released.get("answer"), today.json())).isEmpty();
        }
    }

    @Test
    void everyFlagIsKept() throws IOException {
        for (String line : Files.readAllLines(Path.of("testdata/released/flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            assertThat(Cli.run(words.get(0), "--help").out().split("[^\\w-]+")).containsAll(words);
        }
    }

    @Test
    void aLostKeyOrRowOrAChangedValueIsFound() throws IOException {
        JsonNode released = answers().findFirst().orElseThrow().getPayload().get("answer");
        ObjectNode changed = (ObjectNode) released.deepCopy();
        assertThat(losses("", released, changed.put("new", 1))).isEmpty();
        ((ObjectNode) changed.at("/transfers/0")).remove("trees");
        assertThat(losses("", released, changed)).containsExactly("/transfers/0/trees");
        ((ArrayNode) changed.get("transfers")).remove(1);
        changed.put("verdict", "robust");
        assertThat(losses("", released, changed)).containsExactly("/verdict", "/transfers");
    }

    /** Returns the places in the released answer that today's lacks, or fills otherwise. */
    private static List<String> losses(String place, JsonNode released, JsonNode today) {
        List<String> lost = new ArrayList<>();
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((key, value) -> lost.addAll(losses(place + "/" + key, value, today.path(key))));
        } else if (place.equals("/routes")) {
            released.forEach(route -> lost.addAll(losses(place + "/" + route.get("name"), route, twin(route, today))));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int k = 0; k < released.size(); k++) {
                lost.addAll(losses(place + "/" + k, released.get(k), today.get(k)));
            }
        } else if (!released.equals(today)) {
            lost.add(place);
        }
        return lost;
    }

    private static JsonNode twin(JsonNode route, JsonNode routes) {
        return routes.valueStream()
                .filter(other -> other.path("name").equals(route.get("name")))
                .findFirst()
                .orElse(JsonMapper.shared().missingNode());
    }
}
