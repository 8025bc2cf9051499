package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.internal.checking.Claims;
import dev.qpump.discriminant.internal.checking.CycleCheck;
import dev.qpump.discriminant.internal.checking.ExpandedOrbits;
import dev.qpump.discriminant.internal.checking.NetworkCheck;
import dev.qpump.discriminant.internal.checking.StoredRows;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table of cells, walls or orbits that someone claims, to be checked. A cell that no row covers is claimed to carry
 * nothing. Conservation and the cycle condition use the rows alone; only {@link #firstMismatch()} computes currents.
 * Rows may be added in any order, but take least memory if those of one tie come together. Not thread-safe.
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
    public record OpenBoundary(BoundaryCell boundary, List<Summand> summands, Current sum) {
        /** Copies the summands. */
        public OpenBoundary {
            summands = List.copyOf(summands);
        }
    }

    /**
     * A difference between the table and the network.
     *
     * @param cell where they differ
     * @param entry the row, or null if it is missing
     * @param cause what is wrong, in words
     */
    public record Mismatch(Cell cell, @Nullable Entry entry, String cause) {}

    private final Network network;
    private final TableKind kind;
    private final Selection selection;
    private final StoredRows rows;
    private long rowCount;
    private @Nullable Facet lastFacet;

    /** What the rows so far say of all cells, once that has been worked out. */
    private @Nullable Claims claims;

    private CellTable(TableKind kind, Network network, Selection selection) {
        this.network = network;
        this.kind = kind;
        this.selection = selection;
        rows = new StoredRows(network, isOfWalls());
    }

    /** Starts a table of any kind. */
    public static CellTable of(TableKind kind, Network network, Selection selection) {
        selection.requireIn(network);
        return new CellTable(kind, network, selection);
    }

    /** Starts a table with one row for each selected cell. */
    public static CellTable ofCells(Network network, Selection selection) {
        return of(TableKind.CELLS, network, selection);
    }

    /** Starts a table with one row for each selected wall, which any of its cells may stand for. */
    public static CellTable ofWalls(Network network, Selection selection) {
        return of(TableKind.WALLS, network, selection);
    }

    /** Returns the network that the table is about. */
    public Network network() {
        return network;
    }

    /** Returns what each row stands for. */
    public TableKind kind() {
        return kind;
    }

    /** Returns whether the rows are walls, as those of a table of orbits are too. */
    public boolean isOfWalls() {
        return kind != TableKind.CELLS;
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
        add(line, cell, current, inequalities, cellCount, null);
    }

    /**
     * Adds a row with the size of its orbit, which a table of orbits needs and no other takes.
     *
     * @throws BadInputException if that is not so, or the cell is not one of the network's
     */
    public void add(
            long line,
            Cell cell,
            Current current,
            @Nullable List<Inequality> inequalities,
            @Nullable BigInteger cellCount,
            @Nullable BigInteger orbitSize) {
        cell.requireIn(network);
        if ((orbitSize != null) != (kind == TableKind.ORBITS)) {
            throw new BadInputException(
                    "a row of a table of " + kind + (orbitSize == null ? " needs 'orbit'" : " has no 'orbit'"));
        }
        Entry entry = new Entry(line, cell.canonical(), cell.orientation() > 0 ? current : current.negate());
        rows.add(entry, orbitSize);
        rowCount++;
        claims = null;
        String cause = rows.firstRejected().isEmpty() ? misdescription(cell, inequalities, cellCount) : null;
        if (cause != null) {
            rows.reject(entry, cause);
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
        if (inequalities != null && !isSameSet(inequalities, lastFacet.inequalities())) {
            return "its inequalities are not those of its wall";
        }
        return cellCount == null || cellCount.equals(lastFacet.tieCount())
                ? null
                : "its wall holds " + lastFacet.tieCount() + " cells, not " + cellCount;
    }

    private static boolean isSameSet(List<Inequality> claimed, List<Inequality> actual) {
        return actual.equals(claimed) || Set.copyOf(claimed).equals(Set.copyOf(actual));
    }

    private Claims claims() {
        if (claims == null) {
            claims = kind == TableKind.ORBITS ? ExpandedOrbits.of(network, selection, rows.settled()) : rows.settled();
        }
        return claims;
    }

    /** Returns the first row whose current is not conserved. */
    public Optional<Entry> firstUnconserved() {
        return rows.settled().firstUnconserved();
    }

    /**
     * Tests the cycle condition wherever the selection holds all attached cells, and returns the first failure. In a
     * table of orbits, a summand's entry is its row carried to the attached cell by a symmetry.
     */
    public Optional<OpenBoundary> firstOpenBoundary() {
        return new CycleCheck(this, claims()).firstFailure();
    }

    /** Compares the rows with the network, and returns the first that is wrong, missing or surplus. */
    public Optional<Mismatch> firstMismatch() {
        Claims all = claims();
        Discriminant discriminant = Discriminant.of(network);
        NetworkCheck check = new NetworkCheck(this, discriminant);
        return rows.firstRejected()
                .or(all::firstRejected)
                .or(() -> check.firstWrong(rows, isOfWalls() ? discriminant::across : discriminant::jump))
                .or(() -> check.firstMissing(all));
    }
}
