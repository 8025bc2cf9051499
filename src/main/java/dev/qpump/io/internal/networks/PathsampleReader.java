package dev.qpump.io.internal.networks;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.RowSplitter;
import dev.qpump.io.internal.text.Source;
import dev.qpump.protocol.TimeFunction;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A PATHSAMPLE database: the minima in min.data and the transition states in ts.data, named by line number. */
public final class PathsampleReader {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

    private final ModelAssembly assembly;
    private int line;

    private PathsampleReader(ModelAssembly assembly) {
        this.assembly = assembly;
    }

    public static void read(Path folder, ModelAssembly assembly) {
        PathsampleReader reader = new PathsampleReader(assembly);
        reader.forEachLine(Source.read(folder.resolve("min.data")), 1, (id, columns) -> {
            assembly.addNode(id, energy(columns), BigFraction.ONE);
            assembly.unusedOfNodes().put(id, entropyColumns(columns));
        });
        reader.forEachLine(Source.read(folder.resolve("ts.data")), 5, (id, columns) -> {
            assembly.addLink(id, columns[3], columns[4], energy(columns), BigFraction.ONE);
            assembly.unusedOfLinks().put(id, entropyColumns(columns));
        });
    }

    private static TimeFunction energy(String[] columns) {
        return TimeFunction.of(Fractions.parse(columns[0]));
    }

    /** The logarithm of the product of frequencies, and the order of the point group. */
    private static String entropyColumns(String[] columns) {
        return Arrays.stream(columns)
                .skip(1)
                .limit(2)
                .map(Fractions::parse)
                .map(Fractions::format)
                .collect(Collectors.joining(" "))
                .intern();
    }

    private void forEachLine(Source source, int leastColumns, BiConsumer<String, String[]> action) {
        line = 0;
        assembly.locateWith(() -> source.place(line));
        for (Iterator<String> lines = source.text().stripTrailing().lines().iterator(); lines.hasNext(); ) {
            line++;
            String text = RowSplitter.trim(lines.next());
            String[] columns = BLANKS.split(text, -1);
            try {
                if (text.isEmpty()) {
                    throw new BadInputException("an empty line leaves the numbering of the lines after it unclear");
                }
                if (columns.length < leastColumns) {
                    throw new BadInputException(
                            "a transition state needs its energy in column 1 and its minima in columns 4 and 5");
                }
                action.accept(Integer.toString(line), columns);
            } catch (BadInputException e) {
                throw FileProblem.at(source.place(line), e);
            }
        }
    }
}
