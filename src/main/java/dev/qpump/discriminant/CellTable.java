package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of cells or of walls that someone claims, to be checked. A cell that no row covers is claimed to carry
 * nothing. Conservation and the cycle condition use the rows alone; only {@link #firstMismatch()} computes currents.
 */
public final class CellTable {
    /**
     * A row in canonical orientation.
     *
     * @param line the caller's number for it, such as its line in a file
     * @param cell its cell
     * @param current the current that it claims
     */
    public record Entry(long line, Cell cell, Current current) {}

    /**
     * One term of the sum at a boundary cell.
     *
     * @param attached the cell with its sign
     * @param entry the row that covers the cell, if any does
     */
    public record Summand(SignedCell attached, @Nullable Entry entry) {}

    /**
     * A boundary cell at which the claimed currents do not cancel.
     *
     * @param boundary the boundary cell
     * @param summands its attached cells
     * @param sum their signed sum
     */
    public record OpenBoundary(BoundaryCell boundary, List<Summand> summands, Current sum) {}

    /**
     * A difference between the table and the network.
     *
     * @param cell where they differ
     * @param entry the row, or null if it is missing
     * @param cause what is wrong, in words
     */
    public record Mismatch(Cell cell, @Nullable Entry entry, String cause) {}

    /** The rows that share a tie or, for walls, a facet; by energy pair. */
    record Sheet(BarrierTie tie, int number, Map<Long, Entry> entries) {}

    private final Network network;
    private final boolean ofWalls;
    private final Selection selection;
    private final Map<Object, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Current, Current> distinctCurrents = new HashMap<>();
    private final List<Mismatch> misdescribed = new ArrayList<>();
    private long rowCount;
    private @Nullable Facet lastFacet;

    private CellTable(Network network, boolean ofWalls, Selection selection) {
        this.network = network;
        this.ofWalls = ofWalls;
        this.selection = selection;
    }

    /** Starts a table with one row for each selected cell. */
    public static CellTable ofCells(Network network, Selection selection) {
        return new CellTable(network, false, selection);
    }

    /** Starts a table with one row for each selected wall, which any of its cells may stand for. */
    public static CellTable ofWalls(Network network, Selection selection) {
        return new CellTable(network, true, selection);
    }

    /** Returns the network that the table is about. */
    public Network network() {
        return network;
    }

    /** Returns whether the rows are walls. */
    public boolean isOfWalls() {
        return ofWalls;
    }

    /** Returns which rows the table is meant to hold. */
    public Selection selection() {
        return selection;
    }

    /** Returns the number of rows. */
    public long rowCount() {
        return rowCount;
    }

    /** Adds a row in either orientation. */
    public void add(long line, Cell cell, Current current) {
        add(line, cell, current, null, null);
    }

    /**
     * Adds a row with what it says about its wall, if anything.
     *
     * @throws BadInputException if the cell is not one of the network's
     */
    public void add(
            long line,
            Cell cell,
            Current current,
            @Nullable List<Inequality> inequalities,
            @Nullable BigInteger cellCount) {
        if (cell.tie().groupCount() != network.barrierGroups().count()) {
            throw new BadInputException("a cell must name every barrier group exactly once");
        }
        Cell canonical = cell.canonical();
        Current oriented = cell.orientation() > 0 ? current : current.negate();
        Sheet sheet = sheets.computeIfAbsent(
                key(canonical.tie()), key -> new Sheet(canonical.tie(), sheets.size(), new HashMap<>()));
        BarrierTie tie = sheet.tie.equals(canonical.tie()) ? sheet.tie : canonical.tie();
        Entry entry = new Entry(
                line,
                new Cell(canonical.firstEnergy(), canonical.secondEnergy(), tie),
                distinctCurrents.computeIfAbsent(oriented, same -> same));
        Entry earlier = sheet.entries.putIfAbsent(pair(canonical.firstEnergy(), canonical.secondEnergy()), entry);
        rowCount++;
        if (misdescribed.isEmpty()) {
            String cause = earlier != null
                    ? "it repeats the row on line " + earlier.line
                    : misdescription(cell, inequalities, cellCount);
            if (cause != null) {
                misdescribed.add(new Mismatch(canonical, entry, cause));
            }
        }
    }

    private @Nullable String misdescription(
            Cell cell, @Nullable List<Inequality> inequalities, @Nullable BigInteger cellCount) {
        if (inequalities == null && cellCount == null) {
            return null;
        }
        if (lastFacet == null || !lastFacet.tie().equals(cell.tie())) {
            lastFacet = new Facet(network, cell.tie());
        }
        if (inequalities != null && !Set.copyOf(inequalities).equals(Set.copyOf(lastFacet.inequalities()))) {
            return "its inequalities are not those of its wall";
        }
        return cellCount == null || cellCount.equals(lastFacet.tieCount())
                ? null
                : "its wall holds " + lastFacet.tieCount() + " cells, not " + cellCount;
    }

    private Object key(BarrierTie canonical) {
        return ofWalls ? PolytopeEdge.of(network, canonical) : canonical;
    }

    long pair(int firstEnergy, int secondEnergy) {
        return (long) firstEnergy * network.energyGroups().count() + secondEnergy;
    }

    @Nullable
    Sheet sheet(BarrierTie canonical) {
        return sheets.get(key(canonical));
    }

    Iterable<Sheet> sheets() {
        return sheets.values();
    }

    @Nullable
    Entry entry(Cell canonical) {
        Sheet sheet = sheet(canonical.tie());
        return sheet == null ? null : sheet.entries.get(pair(canonical.firstEnergy(), canonical.secondEnergy()));
    }

    private Stream<Entry> entries() {
        return sheets.values().stream().flatMap(sheet -> sheet.entries.values().stream());
    }

    /** Returns the first row whose current is not conserved. */
    public Optional<Entry> firstUnconserved() {
        Set<Current> leaking = distinctCurrents.keySet().stream()
                .filter(current -> !current.isConserved())
                .collect(Collectors.toSet());
        return leaking.isEmpty()
                ? Optional.empty()
                : entries().filter(entry -> leaking.contains(entry.current)).min(Comparator.comparingLong(Entry::line));
    }

    /** Tests the cycle condition wherever the selection holds all attached cells, and returns the first failure. */
    public Optional<OpenBoundary> firstOpenBoundary() {
        return new CycleCheck(this).firstFailure();
    }

    /** Compares the rows with the network, and returns the first that is wrong, missing or surplus. */
    public Optional<Mismatch> firstMismatch() {
        Discriminant discriminant = Discriminant.of(network);
        return misdescribed.stream()
                .findFirst()
                .or(() -> entries()
                        .map(entry -> compare(entry, discriminant.current(entry.cell)))
                        .filter(Objects::nonNull)
                        .findFirst())
                .or(() -> firstMissing(discriminant));
    }

    private @Nullable Mismatch compare(Entry entry, Current actual) {
        if (!actual.equals(entry.current)) {
            return new Mismatch(entry.cell, entry, "it claims " + entry.current + ", but the network gives " + actual);
        }
        return selection.admits(entry.cell) && selection.admits(actual) && !(ofWalls && actual.isZero())
                ? null
                : new Mismatch(entry.cell, entry, "it does not belong in this table");
    }

    /** The rows are right and distinct by now, so it is enough to count them unless some are missing. */
    private Optional<Mismatch> firstMissing(Discriminant discriminant) {
        Iterator<Cell> wanted;
        if (ofWalls) {
            wanted = new FlatMapIterator<>(
                    discriminant.walls().select(selection).iterator(), wall -> List.of(wall.cell()));
        } else if (discriminant.cellCount(selection).equals(BigInteger.valueOf(rowCount))) {
            return Optional.empty();
        } else {
            wanted = new FlatMapIterator<>(discriminant.cells(selection).iterator(), row -> List.of(row.cell()));
        }
        while (wanted.hasNext()) {
            Cell cell = wanted.next();
            if (entry(cell) == null) {
                return Optional.of(
                        new Mismatch(cell, null, "no row has it, and it carries " + discriminant.current(cell)));
            }
        }
        return Optional.empty();
    }
}
