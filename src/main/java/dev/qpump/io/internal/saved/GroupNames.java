package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.BadInputException;
import dev.qpump.internal.IntList;
import dev.qpump.network.Groups;
import java.io.IOException;
import java.util.Arrays;

/** Reads the names of groups, which make up most of a table, without making a string of each. */
final class GroupNames {
    /** With this many slots for each name, few names share one. */
    private static final int SPARSITY = 16;

    private final Groups groups;

    /** The name that was last met with each hash, and its group. */
    private final char[][] names;

    private final int[] numbers;

    GroupNames(Groups groups) {
        this.groups = groups;
        names = new char[SPARSITY * Integer.highestOneBit(2 * groups.count() + 1)][];
        numbers = new int[names.length];
    }

    /** Replaces the numbers by those of the list that starts at the parser's current token. */
    void readList(JsonParser parser, IntList list) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            throw new BadInputException("a list of groups must be a list");
        }
        list.clear();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            requireScalar(parser, "a group");
            list.add(group(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength()));
        }
    }

    static void requireScalar(JsonParser parser, String what) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NULL || !token.isScalarValue()) {
            throw new BadInputException(
                    what + (token == JsonToken.VALUE_NULL ? " is empty" : " must be a single value"));
        }
    }

    private int group(char[] text, int offset, int length) {
        int hash = 0;
        for (int k = offset; k < offset + length; k++) {
            hash = 31 * hash + text[k];
        }
        int slot = hash & (names.length - 1);
        char[] known = names[slot];
        if (known == null || !Arrays.equals(known, 0, known.length, text, offset, offset + length)) {
            numbers[slot] = groups.named(new String(text, offset, length));
            names[slot] = Arrays.copyOfRange(text, offset, offset + length);
        }
        return numbers[slot];
    }
}
