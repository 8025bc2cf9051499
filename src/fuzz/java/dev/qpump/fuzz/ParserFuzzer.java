package dev.qpump.fuzz;

import dev.qpump.BadInputException;
import dev.qpump.explore.Conjecture;
import dev.qpump.io.ModelFile;
import dev.qpump.io.SavedFile;
import dev.qpump.protocol.TimeFunction;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Feeds one parser, named by the property {@code parser}. Anything but an answer or a refusal is a finding. */
public final class ParserFuzzer {
    private static final String PARSER = System.getProperty("parser", "file");

    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            switch (PARSER) {
                case "expression" -> TimeFunction.parse(text);
                case "claim" -> Conjecture.parse(text);
                case "saved" -> SavedFile.read(new ByteArrayInputStream(input), "input");
                default -> {
                    // A model that names other files would have the fuzzer open paths of its own making.
                    if (!text.matches("(?s).*(import|protocol|(nodes|links)\\W*:\\s*[^\\s\\[-]).*")) {
                        ModelFile.read(new ByteArrayInputStream(input), "input");
                    }
                }
            }
        } catch (BadInputException e) {
            if (String.valueOf(e.getMessage()).isBlank()) {
                throw new AssertionError("a refusal without a cause", e);
            }
        }
    }
}
