package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.Mismatch;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Jump;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.internal.listing.FlatMapIterator;
import dev.qpump.network.Current;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares the rows of a table with the currents that its network gives. */
public final class NetworkCheck {
    private final CellTable table;
    private final Selection selection;
    private final Discriminant discriminant;

    public NetworkCheck(CellTable table, Discriminant discriminant) {
        this.table = table;
        this.discriminant = discriminant;
        selection = table.selection();
    }

    /** Returns the first row that has a wrong current, or should not be there. */
    public Optional<Mismatch> firstWrong(StoredRows rows, Function<BarrierTie, Jump> jumps) {
        for (int number = 0; number < rows.sheetCount(); number++) {
            Sheet sheet = rows.sheet(number);
            BarrierTie tie = rows.tie(number);
            Jump jump = jumps.apply(tie);
            for (ClaimedRow row : sheet.rows()) {
                Entry entry = Claims.entry(sheet, row, tie);
                String cause = fault(entry, jump.between(row.firstEnergy(), row.secondEnergy()));
                if (cause != null) {
                    return Optional.of(new Mismatch(entry.cell(), entry, cause));
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable String fault(Entry entry, Current actual) {
        if (!actual.equals(entry.current())) {
            return "it claims " + entry.current() + ", but the network gives " + actual;
        }
        boolean belongs =
                selection.admits(entry.cell()) && selection.admits(actual) && !(table.isOfWalls() && actual.isZero());
        return belongs ? null : "it does not belong in this table";
    }

    /** Returns the first cell that needs a row and has none, given that the rows are right and distinct. */
    public Optional<Mismatch> firstMissing(Claims claims) {
        BarrierTie tie = null;
        Sheet sheet = null;
        for (Iterator<Cell> wanted = wanted(); wanted.hasNext(); ) {
            Cell cell = wanted.next();
            if (!cell.tie().equals(tie)) {
                tie = cell.tie();
                sheet = claims.at(tie);
            }
            if (sheet == null || sheet.row(ClaimedRow.pair(cell.firstEnergy(), cell.secondEnergy())) == null) {
                return Optional.of(
                        new Mismatch(cell, null, "no row has it, and it carries " + discriminant.current(cell)));
            }
        }
        return Optional.empty();
    }

    private Iterator<Cell> wanted() {
        return switch (table.kind()) {
            case CELLS ->
                discriminant.cellCount(selection).equals(BigInteger.valueOf(table.rowCount()))
                        ? Collections.emptyIterator()
                        : cells(discriminant.cells(selection), row -> row.cell());
            case WALLS -> cells(discriminant.walls().select(selection), wall -> wall.cell());
            case ORBITS ->
                cells(discriminant.orbits(selection), orbit -> orbit.wall().cell());
        };
    }

    private static <T> Iterator<Cell> cells(Iterable<T> rows, Function<T, Cell> cellOf) {
        return new FlatMapIterator<>(rows.iterator(), row -> List.of(cellOf.apply(row)));
    }
}
