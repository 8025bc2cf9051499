package dev.qpump.cli;

import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Write the completion script for bash and zsh. Use it with: source <(qpump completion)")
final class CompletionCommand extends Job {
    @Override
    List<String> formats() {
        return List.of("text");
    }

    @Override
    int run(Output output, Console console) throws IOException {
        output.sink().text(AutoComplete.bash("qpump", Commands.parserFor()));
        return Exit.OK;
    }
}
