package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.Facet;
import dev.qpump.discriminant.Orbit;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Wall;
import dev.qpump.network.Current;
import dev.qpump.output.OutputFormat;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a table. Neighbouring rows share most of their pieces, so each piece is encoded once. */
public final class RowStream {
    /** The memory for encoded currents. */
    private static final int CACHED_BYTES = 1 << 24;

    /** A current, as the key to its text, takes several times the memory of that text. */
    private static final long BYTES_FOR_EACH_ENCODED = 8;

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

    public RowStream(Sink sink, OutputFormat outputFormat, TableShape shape) {
        this.sink = sink;
        format = RowFormat.of(outputFormat, shape);
        separator = Sink.bytes(format.separator());
        energyPairs = new byte[format.network().energyGroups().count()][][];
        nothing = Sink.bytes(format.current(Current.zero(format.network())));
    }

    public void begin() throws IOException {
        format.begin(sink);
    }

    /** Writes a row, and returns its number. */
    public long cell(Row row) throws IOException {
        write(row.cell(), null, null, row.current());
        return rowCount;
    }

    public void wall(Wall wall) throws IOException {
        write(wall.cell(), wall.facet(), null, wall.current());
    }

    public void orbit(Orbit orbit) throws IOException {
        Wall wall = orbit.wall();
        write(wall.cell(), wall.facet(), orbit.size(), wall.current());
    }

    public long rowCount() {
        return rowCount;
    }

    public void end() throws IOException {
        format.end(sink, rowCount);
    }

    private void write(Cell cell, @Nullable Facet facet, @Nullable BigInteger orbitSize, Current current)
            throws IOException {
        if (rowCount++ > 0) {
            sink.write(separator);
        }
        if (!cell.tie().equals(tie)) {
            tie = cell.tie();
            barriers = Sink.bytes(facet == null ? format.tie(tie) : format.facet(facet));
        }
        if (format.isNumbered()) {
            sink.text(Long.toString(rowCount));
        }
        sink.write(energies(cell.firstEnergy(), cell.secondEnergy()));
        sink.write(barriers);
        if (orbitSize != null) {
            sink.text(format.orbit(orbitSize));
        }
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
            cachedBytes += BYTES_FOR_EACH_ENCODED * bytes.length;
        }
        return bytes;
    }
}
