package dev.qpump.cli.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** A stream whose reader may go at any time, as {@code head} does. That is no error. */
public final class Pipe extends OutputStream {
    /** What a command does once nobody reads it. */
    public enum WhenClosed {
        /** It runs on in silence, since its exit status is part of its answer. */
        DISCARD,
        /** It ends with {@link ReaderGone}, since all that is left is more rows of a listing. */
        STOP
    }

    /** Ends a listing that nobody reads. */
    public static final class ReaderGone extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final OutputStream stream;
    private final WhenClosed whenClosed;
    private boolean closed;

    Pipe(OutputStream stream, WhenClosed whenClosed) {
        this.stream = stream;
        this.whenClosed = whenClosed;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        if (closed) {
            return;
        }
        try {
            stream.write(bytes, offset, count);
            stream.flush();
        } catch (IOException e) {
            if (!isBrokenPipe(e)) {
                throw e;
            }
            if (whenClosed == WhenClosed.STOP) {
                throw new ReaderGone();
            }
            closed = true;
        }
    }

    /** Java gives no error code, only the system's words in the user's language. So break a pipe and compare. */
    private static boolean isBrokenPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("pipe")) {
            return true;
        }
        try {
            var trial = java.nio.channels.Pipe.open();
            trial.source().close();
            try (WritableByteChannel sink = trial.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}
