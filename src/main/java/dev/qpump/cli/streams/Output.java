package dev.qpump.cli.streams;

import dev.qpump.BadInputException;
import dev.qpump.internal.AtomicFile;
import dev.qpump.output.internal.text.Sink;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a stream, or a file that only {@link #commit()} replaces. */
public final class Output implements Closeable {
    private final String format;
    private final Sink sink;
    private final Closeable destination;

    private Output(String format, OutputStream stream, Closeable destination) {
        this.format = format;
        this.destination = destination;
        sink = new Sink(stream);
    }

    /** Opens an output that drops the rest of the text if its reader goes, so that the command finds its status. */
    public static Output open(@Nullable Path file, String format, Console console) throws IOException {
        return open(file, format, console, Pipe.WhenClosed.DISCARD);
    }

    public static Output open(@Nullable Path file, String format, Console console, Pipe.WhenClosed whenClosed)
            throws IOException {
        if (file == null || file.toString().equals("-")) {
            return new Output(format, new Pipe(console.out(), whenClosed), () -> {});
        }
        int descriptor = FileDescriptors.namedBy(file);
        if (descriptor == FileDescriptors.STANDARD_OUTPUT || descriptor == FileDescriptors.STANDARD_ERROR) {
            OutputStream standard = descriptor == FileDescriptors.STANDARD_OUTPUT ? console.out() : console.errors();
            return new Output(format, new Pipe(standard, whenClosed), () -> {});
        }
        boolean isDevice = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
        if (isDevice || descriptor != FileDescriptors.NONE) {
            OutputStream device = appendTo(file);
            return new Output(format, new Pipe(device, whenClosed), device);
        }
        AtomicFile whole = AtomicFile.open(file);
        return new Output(format, whole.stream(), whole);
    }

    private static OutputStream appendTo(Path device) throws IOException {
        try {
            return Files.newOutputStream(device, StandardOpenOption.APPEND);
        } catch (AccessDeniedException e) {
            throw new BadInputException(device + ": no permission to write it", e);
        }
    }

    public String format() {
        return format;
    }

    public boolean isJson() {
        return format.equals("json");
    }

    public Sink sink() {
        return sink;
    }

    /** Refuses to replace an input file, or a database file in an input folder. */
    public void protect(Path input) throws IOException {
        if (!(destination instanceof AtomicFile file) || !Files.exists(file.target()) || !Files.exists(input)) {
            return;
        }
        Path target = file.target();
        boolean inDatabase = target.toString().endsWith(".data") && Files.isSameFile(input, target.resolveSibling(""));
        if (inDatabase || Files.isSameFile(input, target)) {
            throw new BadInputException(target + ": is an input of this command, and will not be overwritten");
        }
    }

    public void commit() throws IOException {
        sink.flush();
        if (destination instanceof AtomicFile file) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        destination.close();
    }
}
