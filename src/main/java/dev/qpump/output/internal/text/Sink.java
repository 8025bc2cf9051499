package dev.qpump.output.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A buffer for UTF-8 text, without the locks of the standard ones. Lines end in a line feed everywhere. */
public final class Sink extends OutputStream {
    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private int length;

    /** Buffers the stream, and never closes it. */
    public Sink(OutputStream stream) {
        this.stream = stream;
    }

    /** Encodes text that will be written many times. */
    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Writes text. */
    public Sink text(String text) throws IOException {
        write(bytes(text));
        return this;
    }

    /** Writes text and ends the line. */
    public Sink line(String text) throws IOException {
        text(text).write('\n');
        return this;
    }

    @Override
    public void write(int value) throws IOException {
        if (length == buffer.length) {
            drain();
        }
        buffer[length++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        if (count > buffer.length - length) {
            drain();
        }
        if (count > buffer.length) {
            stream.write(bytes, offset, count);
        } else {
            System.arraycopy(bytes, offset, buffer, length, count);
            length += count;
        }
    }

    private void drain() throws IOException {
        stream.write(buffer, 0, length);
        length = 0;
    }

    @Override
    public void flush() throws IOException {
        drain();
        stream.flush();
    }
}
