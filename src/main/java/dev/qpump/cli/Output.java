package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.output.internal.text.Sink;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Where a result goes. A file is written beside its final name, and moved there only by {@link #commit()}. */
final class Output implements Closeable {
    private final String format;
    private final OutputStream stream;
    private final Sink sink;
    private final @Nullable Path target;
    private final @Nullable Path draft;

    private Output(String format, OutputStream stream, @Nullable Path target, @Nullable Path draft) {
        this.format = format;
        this.stream = stream;
        this.target = target;
        this.draft = draft;
        sink = new Sink(stream);
    }

    static Output open(@Nullable Path file, String format, Console console) throws IOException {
        if (file == null || file.toString().equals("-")) {
            return new Output(format, console.out(), null, null);
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not a file to write");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new Output(format, Files.newOutputStream(file), file, null);
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(".qpump-" + Long.toHexString(System.nanoTime()) + ".part");
            OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            draft.toFile().deleteOnExit();
            return new Output(format, stream, target, draft);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": cannot be written, as its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to write it", e);
        }
    }

    /** Returns whether the reader of a pipe has gone, which is no error. */
    static boolean isClosedPipe(Exception failure) {
        return String.valueOf(failure.getMessage()).contains("Broken pipe");
    }

    String format() {
        return format;
    }

    boolean isJson() {
        return format.equals("json");
    }

    Sink sink() {
        return sink;
    }

    /** Refuses to replace an input file, or a database file in an input folder. */
    void protect(Path input) throws IOException {
        if (target == null || draft == null || !Files.exists(target) || !Files.exists(input)) {
            return;
        }
        if (Files.isSameFile(input, target)
                || (target.toString().endsWith(".data") && Files.isSameFile(input, target.resolveSibling("")))) {
            throw new BadInputException(target + ": is an input of this command, and will not be overwritten");
        }
    }

    void commit() throws IOException {
        sink.flush();
        if (target != null && draft != null) {
            stream.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (target != null) {
            stream.close();
        }
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }
}
