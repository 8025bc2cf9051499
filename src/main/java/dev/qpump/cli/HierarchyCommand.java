package dev.qpump.cli;

import dev.qpump.cli.view.HierarchyView;
import dev.qpump.io.ModelFile;
import dev.qpump.trees.Hierarchy;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The derived and reduced derived subgraphs at one time.")
final class HierarchyCommand extends ModelJob {
    @Mixin
    private TimeOption at;

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        HierarchyView view =
                new HierarchyView(file.model().network(), Hierarchy.of(at.orderIn(file.model())), at.time());
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return Exit.OK;
    }
}
