package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A table as a whole LaTeX document. */
final class LatexRows extends RowFormat {
    private static final String WRAPPED = ">{\\raggedright\\arraybackslash}p{0.3\\linewidth}";

    LatexRows(TableShape shape) {
        super(shape, Latex::text);
    }

    @Override
    void begin(Sink sink) throws IOException {
        List<String> headings = new ArrayList<>(List.of("", "lowest energies", shape.ofWalls() ? "tie" : "barriers"));
        headings.addAll(shape.ofWalls() ? List.of("where") : List.of());
        headings.addAll(shape.counted() ? List.of("cells") : List.of());
        headings.addAll(shape.ofOrbits() ? List.of("orbit") : List.of());
        headings.add("current");
        Latex.beginTable(
                sink,
                shape.title(),
                (shape.ofWalls() ? "rll" : "rl")
                        + WRAPPED
                        + (shape.counted() ? "r" : "")
                        + (shape.ofOrbits() ? "r" : "")
                        + WRAPPED,
                headings);
    }

    @Override
    boolean isNumbered() {
        return true;
    }

    @Override
    String energies(int first, int second) {
        return " & " + energy(first) + " $=$ " + energy(second) + " & ";
    }

    @Override
    String tie(BarrierTie tie) {
        return order(tie, " $<$ ", "~$=$~");
    }

    @Override
    String facet(Facet facet) {
        return barrier(facet.tie().first()) + " $=$ " + barrier(facet.tie().second()) + " & "
                + String.join(", ", inequalities(facet, (lower, higher) -> lower + "~$<$~" + higher))
                + (shape.counted() ? " & " + facet.tieCount() : "");
    }

    @Override
    String orbit(BigInteger size) {
        return " & " + size;
    }

    @Override
    String current(Current current) {
        return " & "
                + (current.isZero()
                        ? "$0$"
                        : String.join(
                                ", ", entries(current, (link, value) -> link + ":~$" + Latex.fraction(value) + "$")))
                + " \\\\";
    }

    @Override
    void end(Sink sink, long rowCount) throws IOException {
        Latex.endTable(sink.text(rowCount == 0 ? "" : "\n"));
    }
}
