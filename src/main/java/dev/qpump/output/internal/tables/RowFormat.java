package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.exact.FractionPrinter;
import dev.qpump.network.Current;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.output.OutputFormat;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** One format of a table. A row is its number, its energies, its tie or facet, any orbit size, and its current. */
abstract class RowFormat {
    final TableShape shape;
    private final UnaryOperator<String> escape;
    private final String[] barrierNames;

    RowFormat(TableShape shape, UnaryOperator<String> escape) {
        this.shape = shape;
        this.escape = escape;
        Groups barriers = shape.network().barrierGroups();
        barrierNames = new String[barriers.count()];
        for (int group = 0; group < barrierNames.length; group++) {
            barrierNames[group] = escape.apply(barriers.name(group));
        }
    }

    static RowFormat of(OutputFormat format, TableShape shape) {
        return switch (format) {
            case TEXT -> new TextRows(shape);
            case CSV -> new CsvRows(shape);
            case LATEX -> new LatexRows(shape);
            case JSON, JSONL -> new JsonRows(shape, format == OutputFormat.JSON);
        };
    }

    abstract void begin(Sink sink) throws IOException;

    abstract String energies(int first, int second);

    abstract String tie(BarrierTie tie);

    abstract String facet(Facet facet);

    abstract String orbit(BigInteger size);

    abstract String current(Current current);

    abstract void end(Sink sink, long rowCount) throws IOException;

    /** Formats for people number their rows, for {@code --loop}. */
    boolean isNumbered() {
        return false;
    }

    String separator() {
        return "\n";
    }

    final Network network() {
        return shape.network();
    }

    final String energy(int group) {
        return escape.apply(network().energyGroups().name(group));
    }

    final String barrier(int group) {
        return barrierNames[group];
    }

    final StringBuilder append(StringBuilder text, int[] groups, String between) {
        for (int k = 0; k < groups.length; k++) {
            text.append(k == 0 ? "" : between).append(barrierNames[groups[k]]);
        }
        return text;
    }

    /** Returns the whole order, with the given signs for "below" and "equal". */
    final String order(BarrierTie tie, String less, String equal) {
        int[] below = tie.below();
        int[] above = tie.above();
        StringBuilder text = append(new StringBuilder(), below, less).append(below.length == 0 ? "" : less);
        text.append(barrier(tie.first())).append(equal).append(barrier(tie.second()));
        return append(text.append(above.length == 0 ? "" : less), above, less).toString();
    }

    /** Returns the inequalities, each made from its lower and its higher group. */
    final List<String> inequalities(Facet facet, BinaryOperator<String> join) {
        return facet.inequalities().stream()
                .map(each -> join.apply(barrier(each.lower()), barrier(each.higher())))
                .toList();
    }

    /** Returns the non-zero values, each made from its link and its number. */
    final List<String> entries(Current current, BinaryOperator<String> join) {
        List<String> texts = new FractionPrinter().print(current.values());
        List<String> entries = new ArrayList<>(texts.size());
        for (int entry = 0; entry < texts.size(); entry++) {
            entries.add(
                    join.apply(escape.apply(network().linkId(current.values().indexAt(entry))), texts.get(entry)));
        }
        return entries;
    }
}
