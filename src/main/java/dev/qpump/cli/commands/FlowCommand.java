package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.TimeOption;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.exact.Fractions;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.output.FormulaFormat;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.symbolic.SymbolicFlow;
import dev.qpump.trees.MinimalTrees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The command {@code flow}. */
final class FlowCommand extends ModelJob {
    private final Option<String> from = options.required("--from", "A", "The node that the unit leaves.");

    private final Option<String> to = options.required("--to", "B", "The node that it reaches.");

    private final TimeOption at = new TimeOption(options);

    private final Option<Boolean> symbolic = options.flag(
            "--symbolic",
            "Give rational functions of the barrier groups' conductances g1, g2, ... instead of the limit.");

    private final Option<List<String>> conductances = options.list(
            "--conductances",
            "G",
            String.class,
            "Evaluate those functions exactly: a number for each group in turn, or GROUP=NUMBER with 1 "
                    + "for the rest.");

    FlowCommand() {
        super("The vector potential: the current of a unit flow from one node to another.");
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "latex", "mathematica");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Network network = file.model().network();
        if (symbolic.isGiven() || !conductances.get().isEmpty()) {
            file.warningsOnShares(BarrierOrder.allTied(network)).forEach(console::warn);
            writeFormulas(file, output);
            return Exit.OK;
        }
        requireTextOrJson(output);
        Population source = Population.onNodes(network, file.node(from.get()));
        Population target = Population.onNodes(network, file.node(to.get()));
        BarrierOrder order = at.orderIn(file.model());
        Current flow = MinimalTrees.of(order).flow(source, target);
        file.warnings(order, flow).forEach(console::warn);
        if (output.isJson()) {
            Json json = Json.document(output.sink());
            json.field("from", from.get())
                    .field("to", to.get())
                    .field("time", at.time())
                    .field("current", flow)
                    .finish();
        } else {
            output.sink()
                    .line("unit flow from " + from.get() + " to " + to.get() + " at t = "
                            + Fractions.format(at.time()));
            new Currents().table(output.sink(), flow);
        }
        return Exit.OK;
    }

    private static void requireTextOrJson(Output output) {
        if (!output.isJson() && !output.format().equals("text")) {
            throw new BadInputException("the format '" + output.format() + "' is for the formulas of --symbolic");
        }
    }

    private void writeFormulas(ModelFile file, Output output) throws IOException {
        Network network = file.model().network();
        if (at.isGiven()) {
            throw new BadInputException("the formulas hold at every time; leave out --at");
        }
        FormulaFormat format = FormulaFormat.valueOf(output.format().toUpperCase(Locale.ROOT));
        int source = file.node(from.get());
        int target = file.node(to.get());
        if (conductances.get().isEmpty()) {
            format.write(SymbolicFlow.of(network, source, target), output.sink());
        } else {
            requireTextOrJson(output);
            List<BigFraction> values = conductances(network.barrierGroups());
            format.write(SymbolicFlow.evaluate(network, source, target, values), output.sink());
        }
    }

    private List<BigFraction> conductances(Groups groups) {
        try {
            if (conductances.get().stream().noneMatch(each -> each.contains("="))) {
                return conductances.get().stream().map(Fractions::parse).toList();
            }
            List<BigFraction> values = new ArrayList<>(Collections.nCopies(groups.count(), BigFraction.ONE));
            for (String each : conductances.get()) {
                int sign = each.lastIndexOf('=');
                values.set(
                        groups.named(each.substring(0, Math.max(sign, 0)).strip()),
                        Fractions.parse(each.substring(sign + 1)));
            }
            return values;
        } catch (BadInputException e) {
            throw e.at("--conductances");
        }
    }
}
