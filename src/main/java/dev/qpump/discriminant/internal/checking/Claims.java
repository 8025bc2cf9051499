package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.Mismatch;
import dev.qpump.discriminant.internal.polytope.PolytopeEdge;
import dev.qpump.network.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a table says of every cell. No current is computed here. */
public abstract class Claims {
    private final Network network;
    private @Nullable Mismatch misdescribed;

    Claims(Network network) {
        this.network = network;
    }

    /** Returns the name of the edge of the polytope on which a tie lies. */
    final int[] edgeOf(BarrierTie tie) {
        return PolytopeEdge.of(network, tie).sumOfEnds();
    }

    /** Returns the number of sheets, which cover all claims up to symmetry. */
    abstract int sheetCount();

    abstract Sheet sheet(int number);

    /** Returns the canonical tie by which a sheet is known. */
    abstract BarrierTie tie(int number);

    /** Returns the rows that cover a canonical tie, if any do. */
    abstract @Nullable Sheet at(BarrierTie tie);

    /** Returns a row of a sheet that covers the tie. */
    static Entry entry(Sheet sheet, ClaimedRow row, BarrierTie tie) {
        BarrierTie own = row.ownTie();
        Cell cell = new Cell(row.firstEnergy(), row.secondEnergy(), own == null ? tie : own);
        return new Entry(sheet.lineOf(row), cell, row.current());
    }

    /** Notes that a row is wrong about something other than its current. The earliest such row is kept. */
    public final void reject(Entry entry, String cause) {
        Entry earlier = misdescribed == null ? null : misdescribed.entry();
        if (earlier == null || entry.line() < earlier.line()) {
            misdescribed = new Mismatch(entry.cell(), entry, cause);
        }
    }

    public final Optional<Mismatch> firstRejected() {
        return Optional.ofNullable(misdescribed);
    }
}
