package dev.qpump.cli.view;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Wall;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams a table of cells or walls. Neighbouring rows share most of their pieces, so each piece is encoded once. */
public final class TableView {
    private static final int CACHED_BYTES = 1 << 24;

    private final Sink sink;
    private final RowFormat format;
    private final byte[] separator;
    private final byte[] @Nullable [][] energyPairs;
    private final Map<Current, byte[]> currents = new HashMap<>();
    private final byte[] nothing;
    private long cachedBytes;
    private @Nullable BarrierTie tie;
    private byte[] barriers = new byte[0];
    private long rowCount;

    public TableView(Sink sink, RowFormat format) {
        this.sink = sink;
        this.format = format;
        separator = Sink.bytes(format.separator());
        energyPairs = new byte[format.network().energyGroups().count()][][];
        nothing = Sink.bytes(format.current(Current.zero(format.network())));
    }

    public void begin() throws IOException {
        format.begin(sink);
    }

    /** Writes a row, and returns its number. */
    public long cell(Row row) throws IOException {
        write(row.cell(), null, row.current());
        return rowCount;
    }

    public void wall(Wall wall) throws IOException {
        write(wall.cell(), wall.facet(), wall.current());
    }

    public long rowCount() {
        return rowCount;
    }

    public void end() throws IOException {
        format.end(sink, rowCount);
    }

    private void write(Cell cell, @Nullable Facet facet, Current current) throws IOException {
        if (rowCount++ > 0) {
            sink.write(separator);
        }
        if (!cell.tie().equals(tie)) {
            tie = cell.tie();
            barriers = Sink.bytes(facet == null ? format.tie(tie) : format.facet(facet));
        }
        format.number(sink, rowCount);
        sink.write(energies(cell.firstEnergy(), cell.secondEnergy()));
        sink.write(barriers);
        sink.write(current.isZero() ? nothing : encoded(current));
    }

    private byte[] energies(int first, int second) {
        byte[][] withFirst = energyPairs[first];
        if (withFirst == null) {
            withFirst = new byte[energyPairs.length][];
            energyPairs[first] = withFirst;
        }
        if (withFirst[second] == null) {
            withFirst[second] = Sink.bytes(format.energies(first, second));
        }
        return withFirst[second];
    }

    private byte[] encoded(Current current) {
        byte[] bytes = currents.get(current);
        if (bytes == null) {
            if (cachedBytes > CACHED_BYTES) {
                currents.clear();
                cachedBytes = 0;
            }
            bytes = Sink.bytes(format.current(current));
            currents.put(current, bytes);
            cachedBytes += 8L * bytes.length;
        }
        return bytes;
    }
}
