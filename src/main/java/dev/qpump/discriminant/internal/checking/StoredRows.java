package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, in far less memory than their text. A tie is packed into bits, and equal currents and equal
 * lists of rows are kept once. Rows may come in any order, but only a sheet whose rows come together can share them.
 */
public final class StoredRows extends Claims {

    /** For each sheet, its tie's order followed by its position. */
    private final PackedNumbering ties;

    /** For each sheet of walls, the sum of the ends of its edge; null in a table of cells. */
    private final @Nullable PackedNumbering edges;

    private final List<List<ClaimedRow>> sheets = new ArrayList<>();
    private long[] firstLines = new long[1];
    private final Map<Current, Current> currents = new HashMap<>();
    private final Map<List<ClaimedRow>, List<ClaimedRow>> sharedRows = new HashMap<>();

    /** The sheets that were taken up again after other rows. Each has an unsorted list of its own. */
    private final BitSet reopened = new BitSet();

    /** The tie of the last row, the number of its sheet, and whether that sheet is known by another tie. */
    private @Nullable BarrierTie openTie;

    private int open;
    private boolean openByOwnTie;

    public StoredRows(Network network, boolean byFacet) {
        super(network);
        Groups barriers = network.barrierGroups();
        int largest =
                IntStream.range(0, barriers.count()).map(barriers::size).max().orElse(0);
        ties = new PackedNumbering(barriers.count() + 1, barriers.count() - 1);
        edges = byFacet ? new PackedNumbering(barriers.count(), 2 * largest) : null;
    }

    /** Adds a row in canonical orientation. */
    public void add(Entry entry, @Nullable BigInteger orbitSize) {
        BarrierTie tie = entry.cell().tie();
        if (!tie.equals(openTie)) {
            close();
            open(tie, entry.line());
        }
        sheets.get(open)
                .add(new ClaimedRow(
                        entry.cell().firstEnergy(),
                        entry.cell().secondEnergy(),
                        currents.computeIfAbsent(entry.current(), same -> same),
                        entry.line() - firstLines[open],
                        openByOwnTie ? tie : null,
                        orbitSize));
    }

    private void open(BarrierTie tie, long line) {
        openTie = tie;
        open = edges == null ? ties.add(packable(tie)) : edges.add(edgeOf(tie));
        if (open == sheets.size()) {
            ties.add(packable(tie));
            sheets.add(new ArrayList<>());
            if (open == firstLines.length) {
                firstLines = Arrays.copyOf(firstLines, open + open / 2 + 1);
            }
            firstLines[open] = line;
        } else if (!reopened.get(open)) {
            reopened.set(open);
            sheets.set(open, new ArrayList<>(sheets.get(open)));
        }
        openByOwnTie = reopened.get(open) && !tie.equals(tie(open));
    }

    private void close() {
        if (openTie != null && !reopened.get(open)) {
            sheets.set(open, sharedRows.computeIfAbsent(sorted(open), same -> same));
        }
        openTie = null;
    }

    /** Makes the rows so far ready to be read. */
    public StoredRows settled() {
        close();
        reopened.stream().forEach(number -> sheets.set(number, sorted(number)));
        reopened.clear();
        return this;
    }

    /** Of rows with the same pair, the first counts and the others are rejected. */
    private List<ClaimedRow> sorted(int number) {
        Sheet sheet = sheet(number);
        sheet.rows().sort(Comparator.comparingLong(ClaimedRow::pair));
        List<ClaimedRow> distinct = new ArrayList<>(sheet.rows().size());
        ClaimedRow last = null;
        for (ClaimedRow row : sheet.rows()) {
            if (last != null && last.pair() == row.pair()) {
                reject(entry(sheet, row, tie(number)), "it repeats the row on line " + sheet.lineOf(last));
            } else {
                distinct.add(row);
                last = row;
            }
        }
        return distinct;
    }

    private static int[] packable(BarrierTie tie) {
        int[] order = tie.order();
        int[] entries = Arrays.copyOf(order, order.length + 1);
        entries[order.length] = tie.position();
        return entries;
    }

    @Override
    int sheetCount() {
        return sheets.size();
    }

    @Override
    Sheet sheet(int number) {
        return new Sheet(number, firstLines[number], sheets.get(number));
    }

    @Override
    BarrierTie tie(int number) {
        int[] entries = ties.get(number);
        return BarrierTie.within(Arrays.copyOf(entries, entries.length - 1), entries[entries.length - 1]);
    }

    @Override
    @Nullable
    Sheet at(BarrierTie tie) {
        int number = edges == null ? ties.indexOf(packable(tie)) : edges.indexOf(edgeOf(tie));
        return number < 0 ? null : sheet(number);
    }

    /** Returns the earliest row whose current is not conserved. */
    public Optional<Entry> firstUnconserved() {
        Set<Current> leaking = currents.keySet().stream()
                .filter(current -> !current.isConserved())
                .collect(Collectors.toSet());
        if (leaking.isEmpty()) {
            return Optional.empty();
        }
        return IntStream.range(0, sheets.size())
                .mapToObj(this::sheet)
                .flatMap(sheet -> sheet.rows().stream()
                        .filter(row -> leaking.contains(row.current()))
                        .map(row -> entry(sheet, row, tie(sheet.number()))))
                .min(Comparator.comparingLong(Entry::line));
    }
}
