package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.view.TreesView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Count or list the minimal spanning trees at one time, or all spanning trees.")
final class TreesCommand extends ModelJob {
    @Mixin
    private TimeOption at;

    @Option(names = "--all", description = "All spanning trees, whatever the barriers.")
    private boolean all;

    @Option(names = "--list", description = "List the trees, one a line, as the ids of their links.")
    private boolean list;

    @Option(names = "--shares", description = "Also give the share of the trees that use each link, by weight.")
    private boolean shares;

    @Override
    List<String> formats() {
        return List.of("text", "json", "jsonl");
    }

    @Override
    Set<Reliance> reliances() {
        return all ? Set.of() : Set.of(Reliance.GROUPS);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        if (all && at.isGiven()) {
            throw new BadInputException("--all takes no time; leave out --at");
        }
        if (list && shares) {
            throw new BadInputException("give either --list or --shares");
        }
        Network network = file.model().network();
        BarrierOrder order = all ? BarrierOrder.allTied(network) : at.orderIn(file.model());
        if (!all) {
            file.warningsOnTrees(order).forEach(console::warn);
        }
        if (shares) {
            file.warningsOnShares(order).forEach(console::warn);
        }
        TreesView view = new TreesView(network, MinimalTrees.of(order));
        if (list) {
            view.list(output.sink(), output.format());
        } else if (output.format().equals("text")) {
            view.text(output.sink(), all ? null : at.time(), shares);
        } else {
            view.json(output.sink(), shares, output.isJson());
        }
        return Exit.OK;
    }
}
