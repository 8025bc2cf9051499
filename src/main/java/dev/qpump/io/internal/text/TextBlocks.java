package dev.qpump.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The text of a table in blocks of whole lines, so that a large one is never in memory at once. Only ASCII without
 * quotes is cut: any other text is one block, as its encoding or a quoted cell may depend on all of it.
 *
 * @param first the block with the header
 * @param rest the blocks after it, each read when it is asked for
 */
public record TextBlocks(InputText first, List<Supplier<String>> rest) {
    /** Small enough to be a young object for the garbage collector, and large enough for any title and header. */
    static final int BLOCK_BYTES = 1 << 18;

    /** Returns a text as one block. */
    public static TextBlocks of(InputText text) {
        return new TextBlocks(text, List.of());
    }

    /** Reads a file. */
    public static TextBlocks read(Path file) {
        List<Integer> ends = blockEnds(file);
        if (ends.size() < 2) {
            return of(InputText.read(file));
        }
        List<Supplier<String>> rest = new ArrayList<>();
        for (int k = 1; k < ends.size(); k++) {
            int start = ends.get(k - 1);
            int end = ends.get(k);
            rest.add(() -> block(file, start, end).text());
        }
        return new TextBlocks(block(file, 0, ends.get(0)), rest);
    }

    /** Returns no ends for a file that cannot be cut, or whose fault reading it whole will name. */
    private static List<Integer> blockEnds(Path file) {
        if (!file.getFileSystem().equals(FileSystems.getDefault()) || !Files.isRegularFile(file)) {
            return List.of();
        }
        try (InputStream input = Files.newInputStream(file)) {
            long size = Files.size(file);
            return size < 2 * BLOCK_BYTES || size > InputText.MAX_BYTES ? List.of() : blockEnds(input);
        } catch (IOException e) {
            return List.of();
        }
    }

    private static List<Integer> blockEnds(InputStream input) throws IOException {
        List<Integer> ends = new ArrayList<>();
        byte[] bytes = new byte[BLOCK_BYTES];
        for (int start = 0; ; start += BLOCK_BYTES) {
            int length = input.readNBytes(bytes, 0, BLOCK_BYTES);
            if (!isPlain(bytes, length)) {
                return List.of();
            }
            if (length < BLOCK_BYTES) {
                ends.add(start + length);
                return ends;
            }
            int end = length;
            while (end > 0 && bytes[end - 1] != '\n') {
                end--;
            }
            if (end > 0) {
                ends.add(start + end);
            }
        }
    }

    /** Bytes above 127 are negative. */
    private static boolean isPlain(byte[] bytes, int length) {
        for (int at = 0; at < length; at++) {
            if (bytes[at] <= 0 || bytes[at] == '"') {
                return false;
            }
        }
        return true;
    }

    private static InputText block(Path file, int start, int end) {
        try (RandomAccessFile input = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[end - start];
            input.seek(start);
            input.readFully(bytes);
            return InputText.decode(file.toString(), bytes);
        } catch (IOException e) {
            throw FileProblem.at(file.toString(), "cannot be read, or changed while it was read");
        }
    }
}
