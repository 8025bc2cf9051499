package dev.qpump.cli.commands;

import dev.qpump.cli.job.Job;
import java.util.List;

/** The table of commands. */
public final class Commands {
    public static final List<String> NAMES = List.of(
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

    private Commands() {}

    static Job named(String name) {
        return (Job) create(name);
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
}
