package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.Job;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;

/** The command {@code completion}. */
final class CompletionCommand extends Job {
    CompletionCommand() {
        super("Write the completion script for bash and zsh. Use it with: source <(qpump completion)");
    }

    @Override
    protected List<String> formats() {
        return List.of("text");
    }

    @Override
    protected int run(Output output, Console console) throws IOException {
        output.sink().text(AutoComplete.bash("qpump", new CommandParser().root()));
        return Exit.OK;
    }
}
