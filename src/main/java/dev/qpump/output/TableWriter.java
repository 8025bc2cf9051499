package dev.qpump.output;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Orbit;
import dev.qpump.discriminant.Orbits;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableKind;
import dev.qpump.discriminant.TableListener;
import dev.qpump.discriminant.Wall;
import dev.qpump.discriminant.Walls;
import dev.qpump.discriminant.internal.listing.GroupPairs;
import dev.qpump.internal.AtomicFile;
import dev.qpump.network.Network;
import dev.qpump.output.internal.tables.RowStream;
import dev.qpump.output.internal.tables.TableShape;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Writes a table of cells, walls or orbits, one row at a time. JSON and JSON Lines can be read back and checked.
 * Immutable.
 *
 * <pre>{@code
 * TableWriter.of(TableKind.WALLS, network).withCellCounts().write(Path.of("walls.csv"), OutputFormat.CSV);
 * }</pre>
 */
public final class TableWriter {
    /** The limit on the cells that a table of cells covers: over 100 GB as JSON. */
    public static final long MAX_CELLS = 1_000_000_000;

    /** A table with this many rows takes long enough, and enough of the disk, to be announced. */
    private static final long ANNOUNCED_FROM = 1_000_000;

    /** Cells are written so fast that reporting each would show in the time. */
    private static final int CELLS_BETWEEN_REPORTS = 4096;

    private final TableShape shape;
    private final TableListener listener;

    private TableWriter(TableShape shape, TableListener listener) {
        this.shape = shape;
        this.listener = listener;
    }

    /** Returns the writer of a network's whole table. */
    public static TableWriter of(TableKind kind, Network network) {
        return new TableWriter(new TableShape(kind, network, Selection.ALL, false, ""), TableListener.NONE);
    }

    /** Returns a writer of only the selected rows. */
    public TableWriter withSelection(Selection selection) {
        return with(selection, shape.counted(), shape.title());
    }

    /**
     * Returns a writer that gives the number of cells in each wall.
     *
     * @throws BadInputException if the rows are cells
     */
    public TableWriter withCellCounts() {
        if (shape.kind() == TableKind.CELLS) {
            throw new BadInputException("cells are counted only in a table of walls or orbits");
        }
        return with(shape.selection(), true, shape.title());
    }

    /** Returns a writer that puts a title above text and LaTeX. */
    public TableWriter withTitle(String title) {
        return with(shape.selection(), shape.counted(), title);
    }

    private TableWriter with(Selection selection, boolean counted, String title) {
        return new TableWriter(new TableShape(shape.kind(), shape.network(), selection, counted, title), listener);
    }

    /** Returns a writer that reports how far it has come. */
    public TableWriter withListener(TableListener listener) {
        return new TableWriter(shape, listener);
    }

    /** Writes the table to a file, which appears whole or not at all, and returns the number of rows. */
    public long write(Path file, OutputFormat format) throws IOException {
        try (AtomicFile whole = AtomicFile.open(file)) {
            long rowCount = write(whole.stream(), format);
            whole.commit();
            return rowCount;
        }
    }

    /**
     * Writes the table to a stream, which it flushes and leaves open, and returns the number of rows.
     *
     * @throws LimitException if the table is too large
     */
    public long write(OutputStream stream, OutputFormat format) throws IOException {
        Sink sink = new Sink(stream);
        RowStream rows = new RowStream(sink, format, shape);
        Discriminant discriminant = Discriminant.of(shape.network());
        switch (shape.kind()) {
            case CELLS -> writeCells(discriminant, rows);
            case WALLS -> writeWalls(discriminant.walls(listener), rows);
            case ORBITS -> writeOrbits(discriminant.orbits(shape.selection(), listener), rows);
        }
        rows.end();
        sink.flush();
        return rows.rowCount();
    }

    private void writeCells(Discriminant discriminant, RowStream rows) throws IOException {
        Selection selection = shape.selection();
        BigInteger cells = discriminant.cellCount(selection);
        if (cells.compareTo(BigInteger.valueOf(MAX_CELLS)) > 0) {
            throw new LimitException("the full table has " + cells + " cells, past the limit of " + MAX_CELLS
                    + "; leave out --full for the walls, which hold the same currents, or narrow it with --energies "
                    + "and --barriers");
        }
        if (cells.longValue() >= ANNOUNCED_FROM) {
            listener.announced("the table covers " + cells + " cells");
        }
        long total = selection.nonzero() || selection.link() >= 0 ? -1 : cells.longValue();
        rows.begin();
        for (Row row : discriminant.cells(selection)) {
            if (rows.cell(row) % CELLS_BETWEEN_REPORTS == 0) {
                listener.reached(TableListener.ROWS, rows.rowCount(), total);
            }
        }
        listener.reached(TableListener.ROWS, rows.rowCount(), rows.rowCount());
    }

    private void writeWalls(Walls walls, RowStream rows) throws IOException {
        announce(walls.facetCount());
        rows.begin();
        long done = 0;
        for (Facet facet : walls.facets()) {
            for (Wall wall : walls.on(facet, shape.selection())) {
                rows.wall(wall);
            }
            listener.reached(TableListener.FACETS, ++done, walls.facetCount());
        }
    }

    private void writeOrbits(Orbits orbits, RowStream rows) throws IOException {
        announce(orbits.facetCount());
        rows.begin();
        long done = 0;
        for (Facet facet : orbits.facets()) {
            for (Orbit orbit : orbits.on(facet)) {
                rows.orbit(orbit);
            }
            listener.reached(TableListener.FACETS, ++done, orbits.facetCount());
        }
    }

    private void announce(long facetCount) {
        int groupCount = shape.network().energyGroups().count();
        long atMost = facetCount * GroupPairs.count(shape.selection().energies(), groupCount);
        if (atMost >= ANNOUNCED_FROM) {
            listener.announced(
                    "the table has at most " + atMost + " " + shape.kind() + ", on " + facetCount + " facets");
        }
    }

    /**
     * Returns the cell of a row, counting from 1 as text and LaTeX do.
     *
     * @throws BadInputException if there is no such row
     */
    public Cell cellOfRow(long number) {
        Discriminant discriminant = Discriminant.of(shape.network());
        Selection selection = shape.selection();
        return switch (shape.kind()) {
            case CELLS -> numbered(discriminant.cells(selection), number, Row::cell);
            case WALLS -> numbered(discriminant.walls(listener).select(selection), number, Wall::cell);
            case ORBITS ->
                numbered(
                        discriminant.orbits(selection, listener),
                        number,
                        orbit -> orbit.wall().cell());
        };
    }

    private static <T> Cell numbered(Iterable<T> rows, long number, Function<T, Cell> cellOf) {
        if (number < 1) {
            throw new BadInputException("there is no row " + number + ": rows count from 1");
        }
        long passed = 0;
        for (T row : rows) {
            if (++passed == number) {
                return cellOf.apply(row);
            }
        }
        throw new BadInputException("there is no row " + number + ": the table has " + passed);
    }
}
