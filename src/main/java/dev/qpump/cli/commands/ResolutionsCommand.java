package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.ResolutionsView;
import dev.qpump.io.ModelFile;
import dev.qpump.pump.Resolutions;
import java.io.IOException;
import java.util.List;

/** The command {@code resolutions}. */
final class ResolutionsCommand extends ModelJob {
    private final Option<Boolean> list =
            options.flag("--list", "List every resolution, with its nodes, trees, share and reference current.");

    ResolutionsCommand() {
        super("The averaging formula: the integer currents of a good protocol's degeneracy resolutions.");
    }

    @Override
    protected boolean isListing() {
        return true;
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "jsonl");
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        ResolutionsView view = new ResolutionsView(
                file.model().network(), Resolutions.of(file.model().itinerary()));
        if (!output.format().equals("text")) {
            view.json(output.sink(), list.isGiven(), output.isJson());
        } else if (list.isGiven()) {
            view.list(output.sink());
        } else {
            view.text(output.sink());
        }
        return Exit.OK;
    }
}
