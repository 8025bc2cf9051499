package dev.qpump.fuzz;

import dev.qpump.BadInputException;
import dev.qpump.explore.Conjecture;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.io.Reliance;
import dev.qpump.io.SavedFile;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.verify.Check;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Feeds one parser, named by the property {@code parser}. Anything but an answer or a refusal is a finding. */
public final class ParserFuzzer {
    private static final String PARSER = System.getProperty("parser", "file");
    private static final Path DATABASE = Path.of(System.getProperty("database", "target/fuzz/database"));

    /** Larger models are only read, as writing them would slow the search. */
    private static final int MAX_WRITTEN_LINKS = 200;

    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            switch (PARSER) {
                case "expression" -> TimeFunction.parse(text);
                case "claim" -> Conjecture.parse(text);
                case "saved", "proof" -> Check.of(SavedFile.read(new ByteArrayInputStream(input), "input"));
                case "database" -> readDatabase(text);
                default -> readFile(input, text);
            }
        } catch (BadInputException e) {
            if (String.valueOf(e.getMessage()).isBlank()) {
                throw new AssertionError("a refusal without a cause", e);
            }
        }
    }

    private static void readFile(byte[] input, String text) throws IOException {
        // A model that names other files would have the fuzzer open paths of its own making.
        if (input.length > 0 && text.indexOf('\0') < 0 && !namesAFile(text)) {
            Model model =
                    ModelFile.read(new ByteArrayInputStream(input), "input").model();
            if (model.network().linkCount() <= MAX_WRITTEN_LINKS) {
                requireReadsBack(model);
            }
        }
    }

    private static boolean namesAFile(String text) {
        return text.matches("(?s).*(import|protocol|(nodes|links)[\"']?\\s*:\\s*+[^\\[{-]).*");
    }

    private static void requireReadsBack(Model model) {
        String written = ModelWriter.yaml(model, Claim.NONE);
        try {
            if (!ModelFile.parse(written).model().network().equals(model.network())) {
                throw new AssertionError("another network is read back from\n" + written);
            }
        } catch (BadInputException e) {
            throw new AssertionError("what was written is refused:\n" + written, e);
        }
    }

    /** The text is min.data, a line of {@code ==}, and ts.data. */
    private static void readDatabase(String text) throws IOException {
        String[] parts = (text + "\n==\n").split("\n==\n", -1);
        Files.createDirectories(DATABASE);
        Files.writeString(DATABASE.resolve("min.data"), parts[0]);
        Files.writeString(DATABASE.resolve("ts.data"), parts[1]);
        ModelFile.read(DATABASE).warnings(Set.of(Reliance.values()));
        ModelFile.parse("prefactors: harmonic\nimport: " + DATABASE).warnings(Set.of(Reliance.values()));
    }
}
