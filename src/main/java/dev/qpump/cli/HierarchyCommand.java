package dev.qpump.cli;

import dev.qpump.cli.view.HierarchyView;
import dev.qpump.io.ModelFile;
import dev.qpump.report.Graphviz;
import dev.qpump.trees.Hierarchy;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The derived and reduced derived subgraphs at one time.")
final class HierarchyCommand extends ModelJob {
    @Mixin
    private TimeOption at;

    @Override
    List<String> formats() {
        return List.of("text", "json", "dot");
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        if (output.format().equals("dot")) {
            output.sink().text(Graphviz.hierarchy(at.orderIn(file.model())));
            return Exit.OK;
        }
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
