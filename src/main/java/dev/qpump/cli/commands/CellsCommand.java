package dev.qpump.cli.commands;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.options.SelectionOptions;
import dev.qpump.cli.progress.TableProgress;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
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

/** The command {@code cells}. */
final class CellsCommand extends ModelJob {
    private final Option<Boolean> full = options.flag("--full", "List the paper's cells, not the walls.");

    private final Option<Boolean> orbits = options.flag(
            "--orbits", "List one wall for each orbit of the network's symmetries, with the orbit's size.");

    private final Option<Boolean> summary =
            options.flag("--summary", "Only count the cells and walls, and give the values that occur.");

    private final Option<Boolean> count = options.flag("--count", "Give the number of cells in each wall.");

    private final Option<String> loop = options.optional(
            "--loop",
            "ROW",
            "Write the model of the small loop round one cell: a row's number in this table, or the row "
                    + "itself as JSON.");

    private final SelectionOptions filters = new SelectionOptions(options);

    CellsCommand() {
        super("The table of walls, or of all cells, with their elementary currents.");
    }

    @Override
    protected boolean isListing() {
        return true;
    }

    @Override
    protected List<String> formats() {
        return List.of("text", "json", "jsonl", "csv", "latex");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS, Reliance.EVERY_ORDER);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        if ((summary.isGiven() && loop.isGiven())
                || (count.isGiven() && (full.isGiven() || summary.isGiven() || loop.isGiven()))) {
            throw new BadInputException(
                    "--summary and --loop exclude each other, and --count is for the table of walls");
        }
        if (full.isGiven() && orbits.isGiven()) {
            throw new BadInputException("--full and --orbits exclude each other, as orbits are made of walls");
        }
        Network network = file.model().network();
        Selection selection = filters.in(network);
        OutputFormat format = OutputFormat.named(output.format());
        if (summary.isGiven()) {
            SummaryWriter.write(summarise(Discriminant.of(network), selection, format, console), output.sink(), format);
            return Exit.OK;
        }
        try (TableProgress progress = new TableProgress(console)) {
            TableWriter table = TableWriter.of(kind(), network)
                    .withSelection(selection)
                    .withTitle(file.model().name())
                    .withListener(progress);
            if (loop.isGiven()) {
                writeLoop(network, chosenCell(loop.get().strip(), network, table), output);
            } else {
                (count.isGiven() ? table.withCellCounts() : table).write(output.sink(), format);
            }
        }
        return Exit.OK;
    }

    private TableKind kind() {
        if (full.isGiven()) {
            return TableKind.CELLS;
        }
        return orbits.isGiven() ? TableKind.ORBITS : TableKind.WALLS;
    }

    /** A key more does a script no harm, but a column or a line more might, so those come only with --orbits. */
    private TableSummary summarise(
            Discriminant discriminant, Selection selection, OutputFormat format, Console console) {
        try (TableProgress progress = new TableProgress(console)) {
            if (orbits.isGiven()) {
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
