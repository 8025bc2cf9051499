package dev.qpump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.io.ModelFile;
import dev.qpump.testing.Transcript;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the docs, and follows their links. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
    private static final Pattern PRINTED = Pattern.compile("(?m)System\\.out\\.println\\(.*; // (.*)$");
    private static final Pattern TEST_NAME = Pattern.compile("`(\\w+(?:Properties|Test))\\.(\\w+)`");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        for (String folder : List.of("docs", "proofs")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesWorkAsShownAndLinksLeadSomewhere(Path page, @TempDir Path folder) throws Exception {
        String text = Files.readString(page);
        Transcript transcript = new Transcript(folder);
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String body = block.group(2);
            if (block.group(1).equals("console")) {
                transcript.replay(body);
            } else if (block.group(1).equals("java") && !body.contains("class ")) {
                runJava(body, Files.createTempDirectory(folder, "java"));
            } else if (block.group(1).equals("yaml")
                    && body.contains("nodes:\n  - ")
                    && body.contains("links:\n  - ")) {
                assertThat(ModelFile.parse(body).model().network().linkCount()).isPositive();
            }
        }
        for (MatchResult link :
                LINK.matcher(BLOCK.matcher(text).replaceAll("")).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceAll("[^\\p{L}\\d -]", "")
                        .strip()
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void aWrongStatusOrOutputFailsAnExample(@TempDir Path folder) {
        String command = "$ ./qpump pump testdata/cases/through-keyframes.yaml";
        assertThatThrownBy(() -> new Transcript(folder).replay(command + "\n...\n"))
                .hasMessageContaining("the status");
        assertThatThrownBy(() -> new Transcript(folder).replay(command + " # status 3\nverdict: good\n"))
                .hasMessageContaining("to match");
    }

    /** A comment after a {@code println} is what it prints. */
    private static void runJava(String statements, Path folder) throws Exception {
        String imports =
                statements.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
        String body =
                statements.lines().filter(line -> !line.startsWith("import ")).collect(Collectors.joining("\n"));
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                imports + "\npublic class Snippet { public static void run() throws Exception {\n" + body + "\n}}");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .as(statements)
                .isZero();
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualTest.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        } finally {
            System.setOut(usual);
        }
        assertThat(PRINTED.matcher(statements).results().map(line -> line.group(1)))
                .isSubsetOf(printed.toString(StandardCharsets.UTF_8).lines().toList());
    }

    @Test
    void everyTestThatAProofNamesExists() throws IOException {
        List<Path> tests;
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            tests = files.toList();
        }
        for (Path page : pages()) {
            for (MatchResult name :
                    TEST_NAME.matcher(Files.readString(page)).results().toList()) {
                assertThat(tests)
                        .filteredOn(test -> test.endsWith(name.group(1) + ".java"))
                        .singleElement()
                        .satisfies(test -> assertThat(test).content().contains("void " + name.group(2) + "("));
            }
        }
    }
}
