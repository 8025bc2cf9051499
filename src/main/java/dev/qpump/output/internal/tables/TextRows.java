package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** A table for people, one row a line. */
final class TextRows extends RowFormat {
    TextRows(TableShape shape) {
        super(shape, UnaryOperator.identity());
    }

    @Override
    void begin(Sink sink) throws IOException {
        if (!shape.title().isEmpty()) {
            sink.line(shape.title());
        }
        sink.line("row | lowest energies | barriers" + (shape.counted() ? " | cells" : "")
                + (shape.ofOrbits() ? " | orbit" : "") + " | current");
    }

    @Override
    boolean isNumbered() {
        return true;
    }

    @Override
    String energies(int first, int second) {
        return " | " + energy(first) + " = " + energy(second) + " | ";
    }

    @Override
    String tie(BarrierTie tie) {
        return order(tie, " < ", " = ");
    }

    @Override
    String facet(Facet facet) {
        List<String> inequalities = inequalities(facet, (lower, higher) -> lower + " < " + higher);
        return barrier(facet.tie().first()) + " = " + barrier(facet.tie().second())
                + (inequalities.isEmpty() ? "" : " where " + String.join(", ", inequalities))
                + (shape.counted() ? " | " + facet.tieCount() : "");
    }

    @Override
    String orbit(BigInteger size) {
        return " | " + size;
    }

    @Override
    String current(Current current) {
        return current.isZero()
                ? " | 0"
                : " | " + String.join(", ", entries(current, (link, value) -> link + ": " + value));
    }

    @Override
    void end(Sink sink, long rowCount) throws IOException {
        sink.line((rowCount == 0 ? "" : "\n") + Plural.of(rowCount, shape.kind().noun()));
    }
}
