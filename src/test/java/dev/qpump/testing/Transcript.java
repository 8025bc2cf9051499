package dev.qpump.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Replays a console example in this process, with the files that it writes in one folder. It knows {@code ./qpump},
 * {@code cat FILE}, quotes, pipes and {@code > FILE}. In the expected output, a line {@code ...} stands for any lines.
 * A command must exit with 0, unless it ends in a comment such as {@code # status 3}.
 */
public final class Transcript {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    private static final Pattern STATUS = Pattern.compile(" +# status (\\d+).*");

    private final Path folder;
    private int status;

    public Transcript(Path folder) {
        this.folder = folder;
    }

    public void replay(String example) throws IOException {
        for (String step : example.substring("$ ".length()).split("(?m)^\\$ ")) {
            String command = step.lines().findFirst().orElseThrow();
            String expected = step.lines()
                    .skip(1)
                    .map(line -> line.strip().equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"))
                    .collect(Collectors.joining());
            Matcher comment = STATUS.matcher(command);
            int expectedStatus = comment.find() ? Integer.parseInt(comment.group(1)) : 0;
            status = 0;
            assertThat(run(comment.replaceFirst("")).replace(folder + "/", ""))
                    .as(command)
                    .matches(expected);
            assertThat(status).as("the status of " + command).isEqualTo(expectedStatus);
        }
    }

    private String run(String command) throws IOException {
        List<MatchResult> words = WORD.matcher(command + " |").results().toList();
        List<String> stage = new ArrayList<>();
        StringBuilder errors = new StringBuilder();
        String text = "";
        for (MatchResult word : words) {
            if (!word.group().equals("|") && !word.group().equals(">")) {
                stage.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
                continue;
            }
            text = runStage(stage, text, errors);
            stage = new ArrayList<>(word.group().equals(">") ? List.of(">") : List.of());
        }
        return errors + text;
    }

    private String runStage(List<String> words, String input, StringBuilder errors) throws IOException {
        if (words.get(0).equals(">")) {
            Files.writeString(folder.resolve(words.get(1)), input);
            return "";
        }
        List<String> arguments = new ArrayList<>();
        for (int k = 1; k < words.size(); k++) {
            boolean written = List.of("-o", "--certificate", "--checkpoint").contains(words.get(k - 1));
            boolean ours =
                    written || (words.get(k).matches("[\\w-]+\\.\\w+") && Files.exists(folder.resolve(words.get(k))));
            arguments.add(ours ? folder.resolve(words.get(k)).toString() : words.get(k));
        }
        if (words.get(0).equals("cat")) {
            return Files.readString(Path.of(arguments.get(0)));
        }
        assertThat(words.get(0)).isEqualTo("./qpump");
        Cli run = Cli.withInput(input, arguments.toArray());
        status = Math.max(status, run.status());
        run.err()
                .lines()
                .filter(line -> line.startsWith("qpump:"))
                .forEach(line -> errors.append(line).append('\n'));
        return run.out();
    }
}
