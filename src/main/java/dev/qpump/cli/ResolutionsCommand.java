package dev.qpump.cli;

import dev.qpump.cli.view.ResolutionsView;
import dev.qpump.io.ModelFile;
import dev.qpump.pump.Resolutions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The averaging formula: the integer currents of a good protocol's degeneracy resolutions.")
final class ResolutionsCommand extends ModelJob {
    @Option(
            names = "--list",
            description = "List every resolution, with its nodes, trees, share and reference current.")
    private boolean list;

    @Override
    List<String> formats() {
        return List.of("text", "json", "jsonl");
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        ResolutionsView view = new ResolutionsView(
                file.model().network(), Resolutions.of(file.model().itinerary()));
        if (!output.format().equals("text")) {
            view.json(output.sink(), list, output.isJson());
        } else if (list) {
            view.list(output.sink());
        } else {
            view.text(output.sink());
        }
        return Exit.OK;
    }
}
