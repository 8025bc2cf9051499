package dev.qpump.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into trimmed cells. Lines are cut directly until the first quote, and by Commons CSV after. */
public final class RowSplitter {
    private final InputText source;
    private final Iterator<Supplier<String>> laterBlocks;
    private final char delimiter;
    private final int firstQuote;
    private String text;
    private int at;
    private int nextDelimiter;
    private long line;
    private String[] buffer = new String[8];
    private @Nullable Quoted quoted;

    public RowSplitter(TextBlocks blocks, int start, int firstLine, char delimiter) {
        source = blocks.first();
        laterBlocks = blocks.rest().iterator();
        this.delimiter = delimiter;
        text = source.text();
        at = start;
        line = firstLine - 1L;
        int quote = text.indexOf('"', start);
        firstQuote = quote < 0 ? Integer.MAX_VALUE : quote;
        nextDelimiter = start - 1;
    }

    /** Returns the line on which the last row starts. */
    public long line() {
        return line;
    }

    public String @Nullable [] next() {
        if (quoted != null) {
            return quoted.next();
        }
        while (at >= text.length()) {
            if (!laterBlocks.hasNext()) {
                return null;
            }
            text = laterBlocks.next().get();
            at = 0;
            nextDelimiter = -1;
        }
        int end = text.indexOf('\n', at);
        end = end < 0 ? text.length() : end;
        if (end > firstQuote) {
            quoted = new Quoted();
            return quoted.next();
        }
        int count = 0;
        while (at <= end) {
            int cut = Math.min(end, nextDelimiter());
            buffer = count < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * count);
            buffer[count++] = trim(text.substring(at, cut));
            at = cut + 1;
        }
        line++;
        return Arrays.copyOf(buffer, count);
    }

    /** A delimiter that lies beyond this line is remembered, so no character is searched twice. */
    private int nextDelimiter() {
        if (nextDelimiter < at) {
            int found = text.indexOf(delimiter, at);
            nextDelimiter = found < 0 ? text.length() : found;
        }
        return nextDelimiter;
    }

    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    private final class Quoted {
        private final long linesBefore = line;
        private final CSVParser parser;
        private final Iterator<CSVRecord> records;

        Quoted() {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            try {
                parser = CSVParser.parse(text.substring(at), format);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            records = parser.iterator();
        }

        String @Nullable [] next() {
            line = linesBefore + parser.getCurrentLineNumber() + 1;
            try {
                return records.hasNext()
                        ? records.next().stream().map(RowSplitter::trim).toArray(String[]::new)
                        : null;
            } catch (UncheckedIOException e) {
                throw FileProblem.at(source.place(line), "not valid CSV: a quote is not closed, or text follows it");
            }
        }
    }
}
