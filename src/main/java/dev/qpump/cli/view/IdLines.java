package dev.qpump.cli.view;

import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Writes many choices of the same ids. They are copied as whole longs, since a call to copy each would cost more. */
final class IdLines {
    /** Each id after its separator, padded to whole longs. */
    private final long[][] words;

    private final int[] lengths;
    private final ByteBuffer line;

    /** Takes the ids as they are to be written, and a separator in ASCII. */
    IdLines(List<String> ids, char separator) {
        words = new long[ids.size()][];
        lengths = new int[ids.size()];
        int total = 0;
        for (int k = 0; k < words.length; k++) {
            byte[] bytes = Sink.bytes(separator + ids.get(k));
            lengths[k] = bytes.length;
            words[k] = new long[(bytes.length + Long.BYTES - 1) / Long.BYTES];
            ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(bytes, words[k].length * Long.BYTES));
            for (int word = 0; word < words[k].length; word++) {
                words[k][word] = padded.getLong();
            }
            total += bytes.length;
        }
        line = ByteBuffer.allocate(total + Long.BYTES);
    }

    /** Writes distinct ids with separators between them. Each id overwrites the padding of the last. */
    void write(Sink sink, int[] chosen) throws IOException {
        int end = 0;
        for (int id : chosen) {
            long[] own = words[id];
            line.putLong(end, own[0]);
            for (int word = 1; word < own.length; word++) {
                line.putLong(end + word * Long.BYTES, own[word]);
            }
            end += lengths[id];
        }
        if (end > 0) {
            sink.write(line.array(), 1, end - 1);
        }
    }
}
