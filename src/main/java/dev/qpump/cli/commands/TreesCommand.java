package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.TimeOption;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.TreesView;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The command {@code trees}. */
final class TreesCommand extends ModelJob {
    private final TimeOption at = new TimeOption(options);

    private final Option<Boolean> all = options.flag("--all", "All spanning trees, whatever the barriers.");

    private final Option<Boolean> list =
            options.flag("--list", "List the trees, one a line, as the ids of their links.");

    private final Option<Boolean> shares =
            options.flag("--shares", "Also give the share of the trees that use each link, by weight.");

    TreesCommand() {
        super("Count or list the minimal spanning trees at one time, or all spanning trees.");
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
    protected Set<Reliance> reliances() {
        return all.isGiven() ? Set.of() : Set.of(Reliance.GROUPS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        if (all.isGiven() && at.isGiven()) {
            throw new BadInputException("--all takes no time; leave out --at");
        }
        if (list.isGiven() && shares.isGiven()) {
            throw new BadInputException("give either --list or --shares");
        }
        Network network = file.model().network();
        BarrierOrder order = all.isGiven() ? BarrierOrder.allTied(network) : at.orderIn(file.model());
        if (!all.isGiven()) {
            file.warningsOnTrees(order).forEach(console::warn);
        }
        if (shares.isGiven()) {
            file.warningsOnShares(order).forEach(console::warn);
        }
        TreesView view = new TreesView(network, MinimalTrees.of(order));
        if (list.isGiven()) {
            view.list(output.sink(), output.format());
        } else if (output.format().equals("text")) {
            view.text(output.sink(), all.isGiven() ? null : at.time(), shares.isGiven());
        } else {
            view.json(output.sink(), shares.isGiven(), output.isJson());
        }
        return Exit.OK;
    }
}
