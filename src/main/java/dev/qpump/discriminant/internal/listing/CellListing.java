package dev.qpump.discriminant.internal.listing;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Jump;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Selection;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The selected cells in constant memory: by barrier pair, then by order, then by energy pair. */
public final class CellListing implements Iterator<Row> {
    private final Discriminant discriminant;
    private final Selection selection;
    private final int barrierCount;
    private final Iterator<int[]> barrierPairs;
    private final List<int[]> energyPairs;
    private Iterator<BarrierTie> ties = Collections.emptyIterator();

    /** The rows of the present tie. */
    private final Row[] rows;

    private int given;
    private int ready;

    public CellListing(Discriminant discriminant, Selection selection) {
        this.discriminant = discriminant;
        this.selection = selection;
        Network network = discriminant.network();
        barrierCount = network.barrierGroups().count();
        energyPairs = GroupPairs.of(selection.energies(), network.energyGroups().count());
        barrierPairs = energyPairs.isEmpty()
                ? Collections.emptyIterator()
                : GroupPairs.of(selection.barriers(), barrierCount).iterator();
        rows = new Row[energyPairs.size()];
    }

    @Override
    public boolean hasNext() {
        while (given == ready && (ties.hasNext() || barrierPairs.hasNext())) {
            if (!ties.hasNext()) {
                int[] pair = barrierPairs.next();
                ties = new TieListing(barrierCount, pair[0], pair[1]);
            }
            fill(ties.next());
        }
        return given < ready;
    }

    private void fill(BarrierTie tie) {
        Jump jump = discriminant.jump(tie);
        given = 0;
        ready = 0;
        for (int[] pair : energyPairs) {
            Current current = jump.between(pair[0], pair[1]);
            if (selection.admits(current)) {
                rows[ready++] = new Row(new Cell(pair[0], pair[1], tie), current);
            }
        }
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return rows[given++];
    }
}
