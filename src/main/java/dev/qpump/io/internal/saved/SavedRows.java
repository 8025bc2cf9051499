package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qpump.BadInputException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Inequality;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.IntList;
import dev.qpump.internal.Spelling;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table straight from a parser's tokens, one row at a time. */
public final class SavedRows {
    private static final List<String> KEYS =
            List.of("energies", "below", "barriers", "above", "current", "inequalities", "cells", "orbit");

    /** How many characters the currents that are remembered by their text may have in all. */
    private static final int REMEMBERED_LENGTH = 1 << 20;

    private final Network network;
    private final String file;
    private final GroupNames energyNames;
    private final GroupNames barrierNames;
    private final Map<List<String>, Current> currents = new HashMap<>();
    private SavedNumbers numbers = new SavedNumbers();
    private long rememberedLength;

    // The row in hand. Bit k of a set of keys stands for KEYS.get(k); a key whose value is null is not given.
    private int givenKeys;
    private final IntList energies = new IntList();
    private final IntList below = new IntList();
    private final IntList barriers = new IntList();
    private final IntList above = new IntList();
    private final IntList inequality = new IntList();
    private final List<Inequality> inequalities = new ArrayList<>();
    private Current current;
    private BigInteger cellCount = BigInteger.ZERO;
    private BigInteger orbitSize = BigInteger.ZERO;

    public SavedRows(Network network, String file) {
        this.network = network;
        this.file = file;
        energyNames = new GroupNames(network.energyGroups());
        barrierNames = new GroupNames(network.barrierGroups());
        current = Current.zero(network);
    }

    /** Adds the rows up to the end of the list that the parser has just entered, or else to the end of the file. */
    public void addAll(JsonParser parser, CellTable table) throws IOException {
        while (parser.nextToken() != null && !parser.hasToken(JsonToken.END_ARRAY)) {
            add(parser, 0, table);
        }
    }

    /** Adds the row at the current token of a parser that started after some lines of the file. */
    void add(JsonParser parser, long linesBefore, CellTable table) throws IOException {
        long line = linesBefore + parser.currentTokenLocation().getLineNr();
        read(parser, linesBefore);
        try {
            Cell cell = cellInHand();
            require("current");
            table.add(
                    line,
                    cell,
                    current,
                    ifGiven("inequalities", inequalities),
                    ifGiven("cells", cellCount),
                    ifGiven("orbit", orbitSize));
        } catch (BadInputException e) {
            throw FileProblem.at(file + ":" + line, e);
        }
    }

    /** Returns the cell of the row that starts at the parser's current token. */
    public Cell cell(JsonParser parser) throws IOException {
        String place = file + ":" + parser.currentTokenLocation().getLineNr();
        read(parser, 0);
        return FileProblem.within(place, this::cellInHand);
    }

    private void read(JsonParser parser, long linesBefore) throws IOException {
        try {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("a row must be a map of keys and values");
            }
            int metKeys = 0;
            givenKeys = 0;
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                int bit = bitOf(key);
                if ((metKeys & bit) != 0) {
                    throw new BadInputException("duplicate key '" + key + "' in a row");
                }
                metKeys |= bit;
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    givenKeys |= bit;
                    readValue(parser, key);
                }
            }
        } catch (BadInputException e) {
            long line = linesBefore + parser.currentTokenLocation().getLineNr();
            throw FileProblem.at(file + ":" + line, e);
        }
    }

    private static int bitOf(String key) {
        int index = KEYS.indexOf(key);
        if (index < 0) {
            throw new BadInputException("unknown key '" + key + "' in a row" + Spelling.hint(key, KEYS) + " (known: "
                    + String.join(", ", KEYS) + ")");
        }
        return 1 << index;
    }

    private void readValue(JsonParser parser, String key) throws IOException {
        switch (key) {
            case "energies" -> readPair(parser, energyNames, energies);
            case "below" -> barrierNames.readList(parser, below);
            case "barriers" -> readPair(parser, barrierNames, barriers);
            case "above" -> barrierNames.readList(parser, above);
            case "current" -> current = readCurrent(parser);
            case "inequalities" -> readInequalities(parser);
            case "cells" -> cellCount = readCount(parser);
            default -> orbitSize = readCount(parser);
        }
    }

    private static void readPair(JsonParser parser, GroupNames names, IntList pair) throws IOException {
        names.readList(parser, pair);
        if (pair.size() != 2) {
            throw new BadInputException("a pair must name two groups");
        }
    }

    private void readInequalities(JsonParser parser) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            throw new BadInputException("'inequalities' must be a list");
        }
        inequalities.clear();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readPair(parser, barrierNames, inequality);
            inequalities.add(new Inequality(inequality.get(0), inequality.get(1)));
        }
    }

    private Current readCurrent(JsonParser parser) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            throw new BadInputException("a current must be a map of keys and values");
        }
        List<String> linksAndValues = new ArrayList<>();
        for (String link = parser.nextFieldName(); link != null; link = parser.nextFieldName()) {
            parser.nextToken();
            linksAndValues.add(link);
            linksAndValues.add(scalar(parser, "the current on a link"));
        }
        if (rememberedLength > REMEMBERED_LENGTH) {
            currents.clear();
            numbers = new SavedNumbers();
            rememberedLength = 0;
        }
        return currents.computeIfAbsent(linksAndValues, this::parseCurrent);
    }

    private Current parseCurrent(List<String> linksAndValues) {
        RationalVector.Builder values = RationalVector.builder();
        BitSet met = new BitSet();
        for (int k = 0; k < linksAndValues.size(); k += 2) {
            String id = linksAndValues.get(k);
            String value = linksAndValues.get(k + 1);
            int link = network.link(id);
            if (met.get(link)) {
                throw new BadInputException("duplicate key '" + id + "' in a current");
            }
            met.set(link);
            numbers.add(values, link, value);
            rememberedLength += id.length() + value.length();
        }
        return Current.of(network, values.build());
    }

    private static BigInteger readCount(JsonParser parser) throws IOException {
        return SavedNumbers.count(SavedNumbers.parse(scalar(parser, "a count")));
    }

    private static String scalar(JsonParser parser, String what) throws IOException {
        GroupNames.requireScalar(parser, what);
        return parser.getText();
    }

    private Cell cellInHand() {
        require("energies");
        require("barriers");
        require("below");
        require("above");
        int[] order = new int[below.size() + 2 + above.size()];
        if (order.length != network.barrierGroups().count()) {
            throw new BadInputException("a cell must name every barrier group exactly once");
        }
        int length = 0;
        for (IntList groups : List.of(below, barriers, above)) {
            for (int k = 0; k < groups.size(); k++) {
                order[length++] = groups.get(k);
            }
        }
        return new Cell(energies.get(0), energies.get(1), BarrierTie.within(order, below.size()));
    }

    private void require(String key) {
        if ((givenKeys & bitOf(key)) == 0) {
            throw new BadInputException("a row needs '" + key + "'");
        }
    }

    private <T> @Nullable T ifGiven(String key, T value) {
        return (givenKeys & bitOf(key)) == 0 ? null : value;
    }
}
