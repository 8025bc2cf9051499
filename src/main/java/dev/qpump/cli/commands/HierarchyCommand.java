package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.TimeOption;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.HierarchyView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.report.Graphviz;
import dev.qpump.trees.Hierarchy;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The command {@code hierarchy}. */
final class HierarchyCommand extends ModelJob {
    private final TimeOption at = new TimeOption(options);

    HierarchyCommand() {
        super("The derived and reduced derived subgraphs at one time.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "dot");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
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
