package dev.qpump.cli;

import dev.qpump.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The table of commands. */
final class Commands {
    static final List<String> NAMES = List.of(
            "pump",
            "limit",
            "sweep",
            "verify",
            "prove",
            "trees",
            "hierarchy",
            "flow",
            "resolutions",
            "cells",
            "winding",
            "check",
            "finite",
            "curvature",
            "survey",
            "conjecture",
            "find",
            "report",
            "example",
            "completion");

    static {
        // Spares picocli the search for Groovy, and for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    }

    private Commands() {}

    /** Returns a parser that knows the command in the arguments or, if they name none, all commands. */
    static CommandLine parserFor(String... arguments) {
        CommandSpec root = withHelp(CommandSpec.create().name("qpump"));
        root.usageMessage()
                .description("The exact current pumped through a slowly driven network at low temperature.")
                .footer(
                        "",
                        "Exit status: 0 an answer, or the claim holds; 1 the claim or check fails;",
                        "2 bad input or usage, or past a limit; 3 no exact answer.");
        for (String name : arguments.length > 0 && NAMES.contains(arguments[0]) ? List.of(arguments[0]) : NAMES) {
            root.addSubcommand(name, specOf(name));
        }
        // A fraction or a claim may start with a minus sign.
        return new CommandLine(root)
                .setUnmatchedOptionsArePositionalParams(
                        arguments.length > 0 && List.of("find", "conjecture").contains(arguments[0]))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    private static CommandSpec specOf(String name) {
        Job job = (Job) create(name);
        CommandSpec spec = CommandSpec.forAnnotatedObject(job).name(name);
        spec.usageMessage().sortOptions(false).sortSynopsis(false);
        spec.addOption(OptionSpec.builder("--format")
                .type(String.class)
                .paramLabel("FORMAT")
                .order(99)
                .completionCandidates(job.formats())
                .description(String.join(", ", job.formats())
                        + ". The default is the first, or the one that the extension of -o names.")
                .build());
        return withHelp(spec);
    }

    /** Returns a {@link Job}. With that return type, the verifier would load every command at each start. */
    private static Object create(String name) {
        return switch (name) {
            case "pump" -> new PumpCommand();
            case "limit" -> new LimitCommand();
            case "sweep" -> new SweepCommand();
            case "verify" -> new VerifyCommand();
            case "prove" -> new ProveCommand();
            case "trees" -> new TreesCommand();
            case "hierarchy" -> new HierarchyCommand();
            case "flow" -> new FlowCommand();
            case "resolutions" -> new ResolutionsCommand();
            case "cells" -> new CellsCommand();
            case "winding" -> new WindingCommand();
            case "check" -> new CheckCommand();
            case "finite" -> new FiniteCommand();
            case "curvature" -> new CurvatureCommand();
            case "survey" -> new SurveyCommand();
            case "conjecture" -> new ConjectureCommand();
            case "find" -> new FindCommand();
            case "report" -> new ReportCommand();
            case "example" -> new ExampleCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Returns whether the command may print without end, and has the status 0 once it prints at all. */
    static boolean isListing(String name) {
        return List.of("trees", "resolutions", "cells").contains(name);
    }

    private static CommandSpec withHelp(CommandSpec spec) {
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .order(101)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .order(102)
                        .description("Show the version.")
                        .build());
    }

    static String version() {
        return Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    static String complaintAbout(String argument, CommandLine command) {
        if (argument.startsWith("-") && argument.length() > 1) {
            return "unknown option '" + argument + "'"
                    + Spelling.hint(
                            argument,
                            new ArrayList<>(
                                    command.getCommandSpec().optionsMap().keySet()));
        }
        return command.getParent() == null
                ? "unknown command '" + argument + "'" + Spelling.hint(argument, NAMES)
                : "unexpected argument '" + argument + "'";
    }
}
