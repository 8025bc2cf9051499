package dev.qpump.cli.streams;

import dev.qpump.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows paths such as /dev/stdout, which name an open stream. The file behind one is the shell's, not ours. */
final class FileDescriptors {
    static final int NONE = -1;
    static final int STANDARD_OUTPUT = 1;
    static final int STANDARD_ERROR = 2;

    private static final Pattern DESCRIPTOR = Pattern.compile("/(?:dev|proc/\\d+(?:/task/\\d+)?)/fd/(\\d{1,9})");

    private FileDescriptors() {}

    /** Returns the descriptor that a path names, directly or through symbolic links, or {@link #NONE}. */
    static int namedBy(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int followed = 0; followed < AtomicFile.MAX_LINKS; followed++) {
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                break;
            }
            path = folder.toRealPath().resolve(path.getFileName());
            Matcher descriptor = DESCRIPTOR.matcher(path.toString());
            if (descriptor.matches()) {
                return Integer.parseInt(descriptor.group(1));
            }
            if (!Files.isSymbolicLink(path)) {
                break;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return NONE;
    }
}
