package dev.qpump.output.internal.tables;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Facet;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Csv;
import dev.qpump.output.internal.text.Sink;
import java.io.IOException;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** A table as CSV, with one column for the current on each link. */
final class CsvRows extends RowFormat {
    CsvRows(TableShape shape) {
        super(shape, UnaryOperator.identity());
    }

    @Override
    void begin(Sink sink) throws IOException {
        sink.text("energy_1,energy_2,below,barrier_1,barrier_2,above" + (shape.ofWalls() ? ",inequalities" : "")
                + (shape.counted() ? ",cells" : "") + (shape.ofOrbits() ? ",orbit" : ""));
        for (String link : network().linkIds()) {
            sink.text("," + Csv.text("current:" + link));
        }
        sink.line("");
    }

    @Override
    String energies(int first, int second) {
        return Csv.text(energy(first)) + "," + Csv.text(energy(second));
    }

    @Override
    String tie(BarrierTie tie) {
        return "," + chain(tie.below()) + "," + Csv.text(barrier(tie.first())) + "," + Csv.text(barrier(tie.second()))
                + "," + chain(tie.above());
    }

    private String chain(int[] groups) {
        return Csv.text(append(new StringBuilder(), groups, " < ").toString());
    }

    @Override
    String facet(Facet facet) {
        return tie(facet.tie()) + ","
                + Csv.text(String.join("; ", inequalities(facet, (lower, higher) -> lower + " < " + higher)))
                + (shape.counted() ? "," + facet.tieCount() : "");
    }

    @Override
    String orbit(BigInteger size) {
        return "," + size;
    }

    @Override
    String current(Current current) {
        StringBuilder text = new StringBuilder();
        for (int link = 0; link < network().linkCount(); link++) {
            text.append(',').append(Fractions.format(current.on(link)));
        }
        return text.toString();
    }

    @Override
    void end(Sink sink, long rowCount) throws IOException {
        sink.text(rowCount == 0 ? "" : "\n");
    }
}
