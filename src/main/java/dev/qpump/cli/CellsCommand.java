package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.cli.view.RowFormat;
import dev.qpump.cli.view.SummaryView;
import dev.qpump.cli.view.TableView;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.Wall;
import dev.qpump.discriminant.Walls;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ModelWriter;
import dev.qpump.io.TableRows;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.CellLoop;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The table of walls, or of all cells, with their elementary currents.")
final class CellsCommand extends ModelJob {
    static final long MAX_ROWS = 1_000_000_000;
    private static final long ANNOUNCED_FROM = 1_000_000;

    @Option(names = "--full", description = "List the paper's cells, not the walls.")
    private boolean full;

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
    int run(ModelFile file, Output output, Console console) throws IOException {
        if ((summary && loop != null) || (count && (full || summary || loop != null))) {
            throw new BadInputException(
                    "--summary and --loop exclude each other, and --count is for the table of walls");
        }
        Discriminant discriminant = Discriminant.of(file.model().network());
        Selection selection = filters.in(discriminant.network());
        if (loop != null) {
            writeLoop(discriminant, chosenCell(loop.strip(), discriminant, selection, console), output);
        } else if (summary) {
            SummaryView.write(output.sink(), output.format(), summarise(discriminant, selection, console));
        } else {
            RowFormat format = RowFormat.named(output.format(), file.model(), selection, !full, count);
            TableView view = new TableView(output.sink(), format);
            if (full) {
                writeCells(discriminant, selection, view, console);
            } else {
                writeWalls(discriminant, selection, view, console);
            }
            view.end();
        }
        return Exit.OK;
    }

    private static Walls walls(Discriminant discriminant, Console console) {
        try (Progress progress = new Progress(console, "sets of minimal trees", -1)) {
            return discriminant.walls(progress::reach);
        }
    }

    static Walls.Summary summarise(Discriminant discriminant, Selection selection, Console console) {
        Walls walls = walls(discriminant, console);
        AtomicLong done = new AtomicLong();
        try (Progress progress = new Progress(console, "facets", walls.facetCount())) {
            return walls.summary(selection, () -> progress.reach(done.incrementAndGet()));
        }
    }

    private static long requireListable(Discriminant discriminant, Selection selection) {
        BigInteger cells = discriminant.cellCount(selection);
        if (cells.compareTo(BigInteger.valueOf(MAX_ROWS)) > 0) {
            throw new LimitException("the full table has " + cells + " cells, past the limit of " + MAX_ROWS
                    + "; leave out --full for the walls, which hold the same currents, or narrow it with --energies "
                    + "and --barriers");
        }
        return cells.longValueExact();
    }

    private static void writeCells(Discriminant discriminant, Selection selection, TableView view, Console console)
            throws IOException {
        long cells = requireListable(discriminant, selection);
        if (cells >= ANNOUNCED_FROM) {
            console.note("the table covers " + cells + " cells");
        }
        view.begin();
        try (Progress progress =
                new Progress(console, "rows", selection.nonzero() || selection.link() >= 0 ? -1 : cells)) {
            for (Row row : discriminant.cells(selection)) {
                if (view.cell(row) % 4096 == 0) {
                    progress.reach(view.rowCount());
                }
            }
            progress.reach(view.rowCount());
        }
    }

    private static void writeWalls(Discriminant discriminant, Selection selection, TableView view, Console console)
            throws IOException {
        Walls walls = walls(discriminant, console);
        long groups = discriminant.network().energyGroups().count();
        long atMost = walls.facetCount() * (selection.energies().isEmpty() ? groups * (groups - 1) / 2 : 1);
        if (atMost >= ANNOUNCED_FROM) {
            console.note("the table has at most " + atMost + " walls, on " + walls.facetCount() + " facets");
        }
        view.begin();
        try (Progress progress = new Progress(console, "facets", walls.facetCount())) {
            long done = 0;
            for (Facet facet : walls.facets()) {
                for (Wall wall : walls.on(facet, selection)) {
                    view.wall(wall);
                }
                progress.reach(++done);
            }
        }
    }

    private Cell chosenCell(String row, Discriminant discriminant, Selection selection, Console console) {
        if (row.startsWith("{")) {
            return TableRows.cell(row, discriminant.network());
        }
        if (!row.matches("[1-9]\\d{0,8}")) {
            throw new BadInputException("--loop takes a row's number from 1, or a row as JSON, not '" + row + "'");
        }
        return full
                ? numbered(discriminant.cells(selection), Long.parseLong(row), Row::cell)
                : numbered(walls(discriminant, console).select(selection), Long.parseLong(row), Wall::cell);
    }

    private static <T> Cell numbered(Iterable<T> rows, long number, Function<T, Cell> cellOf) {
        long passed = 0;
        for (T row : rows) {
            if (++passed == number) {
                return cellOf.apply(row);
            }
        }
        throw new BadInputException("there is no row " + number + ": the table has " + passed);
    }

    private static void writeLoop(Discriminant discriminant, Cell cell, Output output) throws IOException {
        if (!output.format().equals("text") && !output.isJson()) {
            throw new BadInputException("--loop writes a model, as text (YAML) or json");
        }
        Network network = discriminant.network();
        Model model = CellLoop.round(network, cell);
        Claim claim = Claim.of(
                Verdict.GOOD,
                Current.of(model.network(), discriminant.current(cell).values()));
        output.sink().text(output.isJson() ? ModelWriter.json(model, claim) + "\n" : ModelWriter.yaml(model, claim));
    }
}
