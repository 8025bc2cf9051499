package dev.qpump.output.internal.sweeps;

import static dev.qpump.output.internal.sweeps.SweepCells.joined;
import static dev.qpump.output.internal.sweeps.SweepCells.math;
import static dev.qpump.output.internal.sweeps.SweepCells.signed;
import static dev.qpump.output.internal.text.Words.plain;

import dev.qpump.exact.Fractions;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.output.internal.text.Grid;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.pump.Verdict;
import dev.qpump.sweep.Gap;
import dev.qpump.sweep.Plateau;
import dev.qpump.sweep.Staircase;
import dev.qpump.sweep.ThermalCurve;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A staircase with one row for each plateau and gap, and then one for each point of its thermal curves. */
public final class StaircaseTables implements SweepTables {
    /** The cells that a kind of row lacks are empty. */
    private record Row(
            String kind,
            BigFraction from,
            BigFraction to,
            String at,
            String verdict,
            String beta,
            List<String> values) {}

    private final Staircase staircase;
    private final List<ThermalCurve> curves;
    private final ShownLinks links;
    private final SweepCells cells;

    public StaircaseTables(Staircase staircase, List<ThermalCurve> curves, ShownLinks asked) {
        this.staircase = staircase;
        this.curves = curves;
        Stream<Estimate> limits = staircase.gaps().stream().flatMap(gap -> gap.estimate().stream());
        Stream<Estimate> points = curves.stream().flatMap(curve -> curve.points().values().stream());
        links = asked.carrying(
                currents(staircase), Stream.concat(limits, points).toList());
        cells = new SweepCells(links);
    }

    /** Returns the currents of the plateaus, and those that are exact in the gaps. */
    public static List<Current> currents(Staircase staircase) {
        return Stream.concat(
                        staircase.plateaus().stream().map(Plateau::current),
                        staircase.gaps().stream().flatMap(gap -> gap.current().stream()))
                .toList();
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Plateau plateau : staircase.plateaus()) {
            rows.add(new Row("plateau", plateau.from(), plateau.to(), "", "", "", cells.exact(plateau.current())));
        }
        for (Gap gap : staircase.gaps()) {
            List<String> values = gap.current()
                    .map(cells::exact)
                    .or(() -> gap.estimate().map(this::decimals))
                    .orElse(cells.blanks());
            String kind = gap.isWide() ? "wide gap" : "gap";
            rows.add(new Row(
                    kind,
                    gap.from(),
                    gap.to(),
                    Fractions.format(gap.at()),
                    gap.verdict().toString(),
                    "",
                    values));
        }
        rows.sort(Comparator.comparing(Row::from));
        for (ThermalCurve curve : curves) {
            curve.points()
                    .forEach((value, estimate) -> rows.add(new Row(
                            "finite", value, value, plain(value), "", plain(curve.beta()), decimals(estimate))));
        }
        return rows;
    }

    private List<String> decimals(Estimate estimate) {
        return links.values(estimate).stream().map(BigDecimal::toPlainString).toList();
    }

    @Override
    public void text(Sink sink) throws IOException {
        String name = staircase.range().name();
        cells.writeTitle(sink, staircase.model(), SweepCells.describe(staircase.range()));
        List<List<String>> lines = new ArrayList<>();
        lines.add(joined(List.of("", " from", " to"), cells.textHeadings(), List.of("")));
        for (Row row : rows()) {
            String remark = row.verdict.isEmpty() ? "" : "at " + name + " = " + row.at + ", " + row.verdict;
            List<String> place = List.of(row.kind, signed(plain(row.from)), signed(plain(row.to)));
            lines.add(joined(
                    place, cells.textCells(row.values), List.of(row.beta.isEmpty() ? remark : "beta = " + row.beta)));
        }
        SweepCells.writeAligned(sink, lines);
        sink.line("")
                .line("Each plateau is proved from end to end. The resolution is "
                        + plain(staircase.range().resolution().orElseThrow()) + ".");
        if (staircase.gaps().stream()
                .anyMatch(gap -> gap.verdict() == Verdict.UNQUANTIZED
                        && (gap.current().isPresent() || gap.estimate().isPresent()))) {
            sink.line("The value at an unquantized point is the limit through the discriminant.");
        }
        long wide = staircase.gaps().stream().filter(Gap::isWide).count();
        if (wide > 0) {
            sink.line(Plural.of(wide, "wide gap") + " could not be proved: the protocol stays on the discriminant"
                    + " there, or too near it for the limit on work.");
        }
        cells.writeLeftOut(sink);
    }

    @Override
    public void json(Sink sink) throws IOException {
        Json json = SweepCells.startJson(sink, List.of(staircase.range()));
        List<String> ids = staircase.model().network().linkIds();
        json.objects("plateaus", staircase.plateaus(), plateau -> {
            json.field("from", plateau.from()).field("to", plateau.to());
            SweepCells.writeCurrent(json, staircase.model(), plateau.current());
        });
        json.objects("gaps", staircase.gaps(), gap -> {
            json.field("from", gap.from()).field("to", gap.to()).field("wide", gap.isWide());
            json.field("at", gap.at()).field("verdict", gap.verdict().toString());
            if (gap.current().isPresent()) {
                SweepCells.writeCurrent(
                        json.field("exact", true),
                        staircase.model(),
                        gap.current().get());
            } else if (gap.estimate().isPresent()) {
                json.field("exact", false).field("current", gap.estimate().get(), ids);
            }
        });
        if (!curves.isEmpty()) {
            json.objects(
                    "curves",
                    curves,
                    curve -> json.field("beta", curve.beta())
                            .objects(
                                    "points",
                                    curve.points().entrySet(),
                                    (Map.Entry<BigFraction, Estimate> point) ->
                                            json.field("at", point.getKey()).field("current", point.getValue(), ids)));
        }
        json.finish();
    }

    @Override
    public void csv(Sink sink) throws IOException {
        Grid grid = new Grid(List.of("kind", "from", "to", "at", "verdict", "beta"), links.ids(), List.of());
        for (Row row : rows()) {
            grid.add(
                    List.of(row.kind, plain(row.from), plain(row.to), row.at, row.verdict, row.beta),
                    row.values,
                    List.of());
        }
        grid.writeCsv(sink);
    }

    @Override
    public void latex(Sink sink) throws IOException {
        String name = Latex.text(staircase.range().name());
        List<String> headings = joined(List.of("", name + " from", "to", "at", ""), cells.latexHeadings());
        Latex.beginTable(sink, staircase.model().name(), "lrrrl" + cells.latexColumns(), headings);
        for (Row row : rows()) {
            String at = row.at.isEmpty() ? "" : math(row.at);
            String remark = row.beta.isEmpty() ? row.verdict : "$\\beta = " + Latex.fraction(row.beta) + "$";
            List<String> place = List.of(row.kind, math(plain(row.from)), math(plain(row.to)), at, remark);
            SweepCells.writeLatexRow(sink, place, cells.latexCells(row.values));
        }
        Latex.endTable(sink);
    }
}
