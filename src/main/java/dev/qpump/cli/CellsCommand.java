package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.discriminant.TableSummary;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.io.Reliance;
import dev.qpump.io.TableRows;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.OutputFormat;
import dev.qpump.output.SummaryWriter;
import dev.qpump.output.TableWriter;
import dev.qpump.protocol.CellLoop;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The table of walls, or of all cells, with their elementary currents.")
final class CellsCommand extends ModelJob {
    @Option(names = "--full", description = "List the paper's cells, not the walls.")
    private boolean full;

    @Option(
            names = "--orbits",
            description = "List one wall for each orbit of the network's symmetries, with the orbit's size.")
    private boolean orbits;

    @Option(names = "--summary", description = "Only count the cells and walls, and give the values that occur.")
    private boolean summary;

    @Option(names = "--count", description = "Give the number of cells in each wall.")
    private boolean count;

    @Option(
            names = "--loop",
            paramLabel = "ROW",
            description = "Write the model of the small loop round one cell: a row's number in this table, or the row "
                    + "itself as JSON.")
    private @Nullable String loop;

    @Mixin
    private SelectionOptions filters;

    @Override
    List<String> formats() {
        return List.of("text", "json", "jsonl", "csv", "latex");
    }

    @Override
    Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER);
    }

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        if ((summary && loop != null) || (count && (full || summary || loop != null))) {
            throw new BadInputException(
                    "--summary and --loop exclude each other, and --count is for the table of walls");
        }
        if (full && orbits) {
            throw new BadInputException("--full and --orbits exclude each other, as orbits are made of walls");
        }
        Network network = file.model().network();
        Selection selection = filters.in(network);
        OutputFormat format = OutputFormat.named(output.format());
        if (summary) {
            SummaryWriter.write(summarise(Discriminant.of(network), selection, format, console), output.sink(), format);
            return Exit.OK;
        }
        try (TableProgress progress = new TableProgress(console)) {
            TableWriter table = TableWriter.of(kind(), network)
                    .withSelection(selection)
                    .withTitle(file.model().name())
                    .withListener(progress);
            if (loop != null) {
                writeLoop(network, chosenCell(loop.strip(), network, table), output);
            } else {
                (count ? table.withCellCounts() : table).write(output.sink(), format);
            }
        }
        return Exit.OK;
    }

    private TableKind kind() {
        if (full) {
            return TableKind.CELLS;
        }
        return orbits ? TableKind.ORBITS : TableKind.WALLS;
    }

    /** A key more does a script no harm, but a column or a line more might, so those come only with --orbits. */
    private TableSummary summarise(
            Discriminant discriminant, Selection selection, OutputFormat format, Console console) {
        try (TableProgress progress = new TableProgress(console)) {
            if (orbits) {
                return discriminant.orbits(selection, progress).summary(progress);
            }
            TableSummary totals = discriminant.summary(selection, progress);
            return format == OutputFormat.JSON || format == OutputFormat.JSONL ? totals : totals.withoutOrbits();
        }
    }

    private static Cell chosenCell(String row, Network network, TableWriter table) {
        if (row.startsWith("{")) {
            return TableRows.cell(row, network);
        }
        if (!row.matches("[1-9]\\d{0,8}")) {
            throw new BadInputException("--loop takes a row's number from 1, or a row as JSON, not '" + row + "'");
        }
        return table.cellOfRow(Long.parseLong(row));
    }

    private static void writeLoop(Network network, Cell cell, Output output) throws IOException {
        if (!output.format().equals("text") && !output.isJson()) {
            throw new BadInputException("--loop writes a model, as text (YAML) or json");
        }
        Model model = CellLoop.round(network, cell);
        Claim claim = Claim.of(
                Verdict.GOOD,
                Current.of(
                        model.network(), Discriminant.of(network).current(cell).values()));
        output.sink().text(output.isJson() ? ModelWriter.json(model, claim) + "\n" : ModelWriter.yaml(model, claim));
    }
}
