package dev.qpump.io.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into trimmed cells. Lines are cut directly until the first quote, and by Commons CSV after. */
public final class RowSplitter {
    private final InputText source;
    private final String text;
    private final char delimiter;
    private final int firstQuote;
    private int at;
    private long line;
    private String[] buffer = new String[8];
    private @Nullable Quoted quoted;

    public RowSplitter(InputText source, int start, int firstLine, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
        text = source.text();
        at = start;
        line = firstLine - 1L;
        firstQuote = text.indexOf('"', start) < 0 ? text.length() : text.indexOf('"', start);
    }

    /** Returns the line on which the last row starts. */
    public long line() {
        return line;
    }

    public String @Nullable [] next() {
        if (quoted != null) {
            return quoted.next();
        }
        if (at >= text.length()) {
            return null;
        }
        int end = text.indexOf('\n', at);
        end = end < 0 ? text.length() : end;
        if (end > firstQuote) {
            quoted = new Quoted();
            return quoted.next();
        }
        int count = 0;
        for (int cut = at; cut <= end; cut++) {
            if (cut == end || text.charAt(cut) == delimiter) {
                buffer = count < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * count);
                buffer[count++] = trim(text.substring(at, cut));
                at = cut + 1;
            }
        }
        line++;
        return Arrays.copyOf(buffer, count);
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
