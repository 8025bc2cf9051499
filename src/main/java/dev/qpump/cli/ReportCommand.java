package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "One HTML page with pictures, or one of its figures as SVG or DOT.")
final class ReportCommand extends ModelJob {
    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description =
                    "For svg and dot: network (the default), protocol, trees, hierarchy, loop, resolutions or limit.")
    private @Nullable String figure;

    @Override
    List<String> formats() {
        return List.of("html", "svg", "dot");
    }

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.PROTOCOL, Reliance.MEETINGS, Reliance.TEMPERATURE);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Report report = Report.of(file.model());
        String name = Objects.requireNonNullElse(figure, "network");
        if (output.format().equals("html") && figure != null) {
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
