package dev.qpump.cli.commands;

import dev.qpump.cli.job.Job;
import dev.qpump.cli.options.Options;
import dev.qpump.cli.options.Options.Section;
import dev.qpump.internal.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parser for one run. It knows the command in the arguments or, if they name none, all commands. */
public final class CommandParser {
    /** Their argument, a fraction or a claim, may start with a minus sign. */
    private static final List<String> WITH_SIGNED_ARGUMENT = List.of("find", "conjecture");

    static {
        // Spares picocli the search for Groovy, and for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    }

    private final Map<String, Job> jobs = new HashMap<>();
    private final CommandLine root;

    public CommandParser(String... arguments) {
        CommandSpec spec =
                withHelp(new Options("The exact current pumped through a slowly driven network at low temperature."));
        spec.name("qpump")
                .usageMessage()
                .footer(
                        "",
                        "Exit status: 0 an answer, or the claim holds; 1 the claim or check fails;",
                        "2 bad input or usage, or past a limit; 3 no exact answer.");
        String first = arguments.length > 0 ? arguments[0] : "";
        for (String name : Commands.NAMES.contains(first) ? List.of(first) : Commands.NAMES) {
            Job job = Commands.named(name);
            jobs.put(name, job);
            spec.addSubcommand(name, withHelp(job.declaredOptions()).name(name));
        }
        root = new CommandLine(spec)
                .setUnmatchedOptionsArePositionalParams(WITH_SIGNED_ARGUMENT.contains(first))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    private static CommandSpec withHelp(Options options) {
        Options help = options.in(Section.HELP);
        help.add(OptionSpec.builder("-h", "--help").usageHelp(true), "Show this help.");
        help.add(OptionSpec.builder("-V", "--version").versionHelp(true), "Show the version.");
        return options.spec();
    }

    public CommandLine root() {
        return root;
    }

    /** Returns the job that holds a command's options, or null for the root. */
    @Nullable
    public Job jobOf(CommandLine command) {
        return jobs.get(command.getCommandName());
    }

    public static String complaintAbout(String argument, CommandLine command) {
        if (argument.startsWith("-") && argument.length() > 1) {
            return "unknown option '" + argument + "'"
                    + Spelling.hint(
                            argument,
                            new ArrayList<>(
                                    command.getCommandSpec().optionsMap().keySet()));
        }
        return command.getParent() == null
                ? "unknown command '" + argument + "'" + Spelling.hint(argument, Commands.NAMES)
                : "unexpected argument '" + argument + "'";
    }
}
