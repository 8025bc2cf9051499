package dev.qpump.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * The text of an input file. All is decoded here.
 *
 * @param name the name that messages give it
 * @param text its text, with line feeds for line ends
 * @param guessedEncoding whether it is no Unicode, and was taken to be Windows-1252
 */
public record InputText(String name, String text, boolean guessedEncoding) {
    public static final int MAX_BYTES = 1 << 30;

    /** The JDK passes each read through a native buffer as large, and keeps it. */
    private static final int CHUNK = 1 << 16;

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char UNDECODABLE = '\ufffd';
    private static final String DOS_END_OF_FILE = "\u001a";

    /** Takes a text that needs no decoding. */
    public InputText(String name, String text) {
        this(name, text, false);
    }

    public static InputText read(Path file) {
        try {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            requireWithinLimit(file.toString(), size);
            try (InputStream input = Files.newInputStream(file)) {
                return size == 0 ? read(input, file.toString()) : decode(file.toString(), bytes(input, (int) size));
            }
        } catch (NoSuchFileException e) {
            throw FileProblem.at(file.toString(), "no such file");
        } catch (AccessDeniedException e) {
            throw FileProblem.at(file.toString(), "no permission to read it");
        } catch (IOException e) {
            throw FileProblem.at(file.toString(), "cannot be read: " + e.getMessage());
        }
    }

    private static byte[] bytes(InputStream input, int size) throws IOException {
        byte[] bytes = new byte[size];
        for (int at = 0; at < size; at += CHUNK) {
            int wanted = Math.min(CHUNK, size - at);
            int read = input.readNBytes(bytes, at, wanted);
            if (read < wanted) {
                return Arrays.copyOf(bytes, at + read);
            }
        }
        return bytes;
    }

    public static InputText read(InputStream input, String name) throws IOException {
        byte[] bytes = input.readNBytes(MAX_BYTES + 1);
        requireWithinLimit(name, bytes.length);
        return decode(name, bytes);
    }

    private static void requireWithinLimit(String name, long size) {
        if (size > MAX_BYTES) {
            throw FileProblem.limit(name, "is larger than the limit of 1 GB");
        }
    }

    public static InputText decode(String name, byte[] bytes) {
        InputText decoded = text(name, bytes);
        String text = decoded.text;
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        text = text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        InputText source = new InputText(name, text, decoded.guessedEncoding);
        if (text.indexOf('\0') >= 0) {
            throw FileProblem.at(
                    source.placeOf(text.indexOf('\0')),
                    "is not text; save a spreadsheet as CSV, and unpack an archive");
        }
        return source;
    }

    /** Text that is not valid UTF-8 is read as Windows-1252, unless some of it is UTF-8, which makes it damaged. */
    private static InputText text(String name, byte[] bytes) {
        Charset encoding = unicodeEncoding(bytes);
        String text = new String(bytes, encoding);
        if (text.indexOf(UNDECODABLE) < 0 || isValid(bytes, encoding)) {
            return new InputText(name, text);
        }
        if (!encoding.equals(StandardCharsets.UTF_8) || text.chars().anyMatch(c -> c > 127 && c != UNDECODABLE)) {
            throw FileProblem.at(
                    new InputText(name, text).placeOf(text.indexOf(UNDECODABLE)),
                    "is not valid " + encoding + "; save it as UTF-8");
        }
        return new InputText(name, new String(bytes, Charset.forName("windows-1252")), true);
    }

    /** Tells by a byte-order mark, or else by the zero bytes of a first character that is ASCII. */
    private static Charset unicodeEncoding(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return StandardCharsets.UTF_8;
        }
        ByteBuffer start = ByteBuffer.wrap(bytes);
        char firstPair = start.getChar();
        char secondPair = start.getChar();
        if (firstPair == 0 || secondPair == 0) {
            return Charset.forName(firstPair == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (firstPair == BYTE_ORDER_MARK || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        boolean littleEndian = Character.reverseBytes(firstPair) == BYTE_ORDER_MARK || bytes[1] == 0;
        return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Returns the file name's ending in lower case, without its dot. */
    public String extension() {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public String place(long line) {
        return name + ":" + line;
    }

    /** Returns the place of a character. */
    public String placeOf(int index) {
        return place(1 + text.chars().limit(index).filter(c -> c == '\n').count());
    }
}
