package dev.qpump.cli;

import dev.qpump.cli.view.Currents;
import dev.qpump.cli.view.Json;
import dev.qpump.exact.Fractions;
import dev.qpump.io.ModelFile;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.MinimalTrees;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The vector potential: the current of a unit flow from one node to another.")
final class FlowCommand extends ModelJob {
    @Option(names = "--from", required = true, paramLabel = "A", description = "The node that the unit leaves.")
    private String from;

    @Option(names = "--to", required = true, paramLabel = "B", description = "The node that it reaches.")
    private String to;

    @Mixin
    private TimeOption at;

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Network network = file.model().network();
        Population source = Population.onNodes(network, network.node(from));
        Population target = Population.onNodes(network, network.node(to));
        BarrierOrder order = at.orderIn(file.model());
        Current flow = MinimalTrees.of(order).flow(source, target);
        file.warnings(order, flow).forEach(console::warn);
        if (output.isJson()) {
            Json json = Json.document(output.sink());
            json.field("from", from)
                    .field("to", to)
                    .field("time", at.time())
                    .field("current", flow)
                    .finish();
        } else {
            output.sink().line("unit flow from " + from + " to " + to + " at t = " + Fractions.format(at.time()));
            new Currents().table(output.sink(), flow);
        }
        return Exit.OK;
    }
}
