package dev.qpump.io.internal.networks;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.text.RowSplitter;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.TimeFunction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** A PATHSAMPLE database: the minima in min.data and the transition states in ts.data, named by line number. */
public final class PathsampleReader {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

    /** What the reader of expressions takes without forming a fraction. */
    private static final Pattern SHORT_DECIMAL = Pattern.compile("-?\\d{1,6}\\.\\d{1,12}");

    // The columns, from 0. Three moments of inertia end a line.
    private static final int ENERGY = 0;
    private static final int LOG_FREQUENCY_PRODUCT = 1;
    private static final int SYMMETRY_ORDER = 2;
    private static final int FROM = 3;
    private static final int TO = 4;
    private static final int COLUMNS_OF_MINIMUM = 6;
    private static final int COLUMNS_OF_TRANSITION_STATE = 8;

    private final ModelAssembly assembly;
    private final boolean harmonic;
    private int line;

    private PathsampleReader(ModelAssembly assembly, boolean harmonic) {
        this.assembly = assembly;
        this.harmonic = harmonic;
    }

    /** Adds the database, and returns its prefactors. If they are to be used, their rational parts are the weights. */
    public static HarmonicPrefactors read(Path folder, ModelAssembly assembly, boolean harmonic) {
        PathsampleReader reader = new PathsampleReader(assembly, harmonic);
        List<Prefactor> minima = new ArrayList<>();
        List<Prefactor> transitionStates = new ArrayList<>();
        reader.forEachLine(InputText.read(folder.resolve("min.data")), COLUMNS_OF_MINIMUM, (id, columns) -> {
            assembly.addNode(id, reader.energy(columns), reader.weight(columns, minima));
        });
        reader.forEachLine(InputText.read(folder.resolve("ts.data")), COLUMNS_OF_TRANSITION_STATE, (id, columns) -> {
            if (columns.length <= TO) {
                throw new BadInputException(
                        "a transition state needs its energy in column 1 and its minima in columns 4 and 5");
            }
            assembly.addLink(
                    id, columns[FROM], columns[TO], reader.energy(columns), reader.weight(columns, transitionStates));
        });
        return new HarmonicPrefactors(minima, transitionStates);
    }

    private TimeFunction energy(String[] columns) {
        String text = columns[ENERGY];
        return SHORT_DECIMAL.matcher(text).matches() ? assembly.function(text) : TimeFunction.of(Fractions.parse(text));
    }

    /** Keeps the line's prefactor, exp(-column 2 / 2) / column 3, and returns the weight that the network gets. */
    private BigFraction weight(String[] columns, List<Prefactor> kept) {
        BigFraction logProduct = number(columns, LOG_FREQUENCY_PRODUCT);
        BigFraction order = number(columns, SYMMETRY_ORDER);
        if (harmonic && order.signum() <= 0) {
            throw new BadInputException("harmonic prefactors need the logarithm of the product of frequencies in "
                    + "column 2, and the positive order of the point group in column 3");
        }
        Prefactor factor =
                new Prefactor(order.signum() > 0 ? order.reciprocal() : BigFraction.ONE, logProduct.divide(-2));
        kept.add(factor);
        return harmonic ? factor.rational() : BigFraction.ONE;
    }

    private static BigFraction number(String[] columns, int column) {
        return column < columns.length ? Fractions.parse(columns[column]) : BigFraction.ZERO;
    }

    private void forEachLine(InputText source, int usualColumns, BiConsumer<String, String[]> action) {
        requireNoIndex(source, usualColumns);
        line = 0;
        assembly.locateWith(() -> source.place(line));
        for (Iterator<String[]> lines = lines(source); lines.hasNext(); ) {
            line++;
            String[] columns = lines.next();
            try {
                if (columns[0].isEmpty()) {
                    throw new BadInputException("an empty line leaves the numbering of the lines after it unclear");
                }
                action.accept(Integer.toString(line), columns);
            } catch (BadInputException e) {
                throw FileProblem.at(source.place(line), e);
            }
        }
    }

    private static Iterator<String[]> lines(InputText source) {
        return source.text()
                .stripTrailing()
                .lines()
                .map(text -> BLANKS.split(RowSplitter.trim(text), -1))
                .iterator();
    }

    /** Some tools put the line's number first. Whole energies that count up are likely only in the usual layout. */
    private void requireNoIndex(InputText source, int usualColumns) {
        int count = 0;
        boolean fromZero = true;
        boolean fromOne = true;
        boolean wholeOrders = true;
        int width = 0;
        for (Iterator<String[]> lines = lines(source); lines.hasNext() && (fromZero || fromOne); count++) {
            String[] columns = lines.next();
            fromZero &= columns[0].equals(Integer.toString(count));
            fromOne &= columns[0].equals(Integer.toString(count + 1));
            wholeOrders &= columns.length > SYMMETRY_ORDER && columns[SYMMETRY_ORDER].matches("[1-9]\\d*");
            width = Math.max(width, columns.length);
        }
        if (!(fromZero || fromOne) || width < 2 || (width == usualColumns && wholeOrders)) {
            return;
        }
        String remedy = "as this form of " + Path.of(source.name()).getFileName() + " is not read, remove that column "
                + "(or write the energies with a decimal point)";
        if (width > usualColumns || (count > 1 && !wholeOrders)) {
            throw FileProblem.at(source.place(1), "each line starts with its index, not its energy; " + remedy);
        }
        if (count > 1) {
            assembly.doubt(source.name(), source.place(1), "the energies look like an index; if they are, " + remedy);
        }
    }
}
