package dev.qpump.cli;

import dev.qpump.cli.view.HierarchyView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.report.Graphviz;
import dev.qpump.trees.Hierarchy;
import java.io.IOException;
import java.util.List;
import java.util.Set;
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
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        BarrierOrder order = at.orderIn(file.model());
        file.warningsOnTrees(order).forEach(console::warn);
        if (output.format().equals("dot")) {
            output.sink().text(Graphviz.hierarchy(order));
            return Exit.OK;
        }
        HierarchyView view = new HierarchyView(file.model().network(), Hierarchy.of(order), at.time());
        if (output.isJson()) {
            view.json(output.sink());
        } else {
            view.text(output.sink());
        }
        return Exit.OK;
    }
}
