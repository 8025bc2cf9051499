package dev.qpump.internal;

import dev.qpump.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that appears whole or not at all. The text goes to a draft beside it, which {@link #commit()} syncs to the
 * disk and renames. An existing file keeps its permissions and its links, and a read-only one is refused.
 */
public final class AtomicFile implements Closeable {
    /** As many symbolic links as Linux follows in one path. */
    public static final int MAX_LINKS = 40;

    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicFile(Path target) throws IOException {
        this.target = target;
        draft = target.resolveSibling(
                ".qpump-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        stream = Channels.newOutputStream(channel);
        draft.toFile().deleteOnExit();
    }

    /** Starts a draft, or throws {@link BadInputException} with the reason why the file cannot be written. */
    public static AtomicFile open(Path file) throws IOException {
        Path target = followLinks(file);
        if (Files.isDirectory(target)) {
            throw new BadInputException(file + ": is a folder, not a file to write");
        }
        boolean exists = Files.exists(target);
        if (exists && isReadOnly(target)) {
            throw new BadInputException(file + ": is read-only, and will not be overwritten");
        }
        try {
            AtomicFile opened = new AtomicFile(target);
            if (exists) {
                opened.copyPermissions();
            }
            return opened;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": cannot be written, as its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to write in its folder", e);
        }
    }

    /** Makes these bytes the whole file. */
    public static void write(Path file, byte[] content) throws IOException {
        try (AtomicFile whole = open(file)) {
            whole.stream.write(content);
            whole.commit();
        }
    }

    /** Returns the end of a chain of symbolic links, which need not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int followed = 0; Files.isSymbolicLink(path); followed++) {
            if (followed == MAX_LINKS) {
                throw new BadInputException(file + ": is a loop of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** The mode counts too, as the superuser may write anything. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        boolean markedReadOnly =
                posix != null && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
        return markedReadOnly || !Files.isWritable(file);
    }

    private void copyPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes earlier = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setPermissions(earlier.permissions());
            view.setGroup(earlier.group());
            view.setOwner(earlier.owner());
        } catch (FileSystemException e) {
            // Only the superuser may give a file away, and some file systems have no modes. The text matters more.
        }
    }

    /** Returns the file that will be replaced. */
    public Path target() {
        return target;
    }

    /** Returns the stream to the draft. It has no buffer, and is closed with this file. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the draft in the file's place. */
    public void commit() throws IOException {
        channel.force(true);
        channel.close();
        if (hasOtherNames()) {
            copyInPlace();
        } else {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolder();
        }
    }

    private boolean hasOtherNames() throws IOException {
        return Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (Integer) Files.getAttribute(target, "unix:nlink") > 1;
    }

    /** A rename would leave the hard links with the old text, so the finished draft is copied instead. */
    private void copyInPlace() throws IOException {
        try (FileChannel inPlace = FileChannel.open(target, StandardOpenOption.WRITE)) {
            inPlace.truncate(Files.copy(draft, Channels.newOutputStream(inPlace)));
            inPlace.force(true);
        }
    }

    private void syncFolder() {
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder. The file is whole all the same; a crash could only undo the rename.
        }
    }

    /** Drops the draft, if it is still there. */
    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }
}
