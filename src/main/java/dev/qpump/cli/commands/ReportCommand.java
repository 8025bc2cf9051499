package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The command {@code report}. */
final class ReportCommand extends ModelJob {
    private final Option<String> figure = options.optional(
            "--figure",
            "NAME",
            "For svg and dot: network (the default), protocol, trees, hierarchy, loop, resolutions or limit.");

    ReportCommand() {
        super("One HTML page with pictures, or one of its figures as SVG or DOT.");
    }

    @Override
    protected List<String> formats() {
        return List.of("html", "svg", "dot");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL, Reliance.MEETINGS, Reliance.TEMPERATURE);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Report report = Report.of(file.model());
        String name = figure.orElse("network");
        if (output.format().equals("html") && figure.isGiven()) {
            throw new BadInputException("one figure needs --format svg or dot");
        }
        output.sink()
                .text(
                        switch (output.format()) {
                            case "svg" -> report.svg(name);
                            case "dot" -> report.dot(name);
                            default -> report.html();
                        });
        return Exit.OK;
    }
}
