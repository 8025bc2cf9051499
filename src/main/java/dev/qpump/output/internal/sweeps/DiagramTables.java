package dev.qpump.output.internal.sweeps;

import static dev.qpump.output.internal.sweeps.SweepCells.joined;
import static dev.qpump.output.internal.sweeps.SweepCells.math;
import static dev.qpump.output.internal.text.Words.plain;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.text.Grid;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.sweep.Box;
import dev.qpump.sweep.PhaseDiagram;
import dev.qpump.sweep.Region;
import dev.qpump.sweep.internal.halving.ValueSpan;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** A phase diagram: for reading with one row for each region, and for programs with all its boxes. */
public final class DiagramTables implements SweepTables {
    private static final MathContext PERCENT_DIGITS = new MathContext(3);

    private final PhaseDiagram diagram;
    private final ShownLinks links;
    private final SweepCells cells;

    public DiagramTables(PhaseDiagram diagram, ShownLinks asked) {
        this.diagram = diagram;
        links = asked.carrying(diagram.regions().stream().map(Region::current).toList(), List.of());
        cells = new SweepCells(links);
    }

    private String percent(List<Box> boxes) {
        return new BigDecimal(diagram.shareOf(boxes).multiply(100).doubleValue(), PERCENT_DIGITS).toPlainString();
    }

    /** Returns a simple point well inside the largest box of a region. */
    private static List<String> example(Region region) {
        Box box = region.boxes().stream().max(Comparator.comparing(Box::area)).orElseThrow();
        return List.of(
                plain(new ValueSpan(box.x0(), box.x1()).roundMiddle()),
                plain(new ValueSpan(box.y0(), box.y1()).roundMiddle()));
    }

    private static List<BigFraction> sides(Box box) {
        return List.of(box.x0(), box.x1(), box.y0(), box.y1());
    }

    @Override
    public void text(Sink sink) throws IOException {
        cells.writeTitle(
                sink, diagram.model(), SweepCells.describe(diagram.x()) + " and " + SweepCells.describe(diagram.y()));
        List<List<String>> lines = new ArrayList<>();
        lines.add(joined(List.of("region", "area"), cells.textHeadings(), List.of("for example at")));
        for (Region region : diagram.regions()) {
            List<String> example = example(region);
            String point = diagram.x().name() + " = " + example.get(0) + ", "
                    + diagram.y().name() + " = " + example.get(1);
            List<String> numberAndArea = List.of(String.valueOf(lines.size()), percent(region.boxes()) + "%");
            lines.add(joined(numberAndArea, cells.textCells(cells.exact(region.current())), List.of(point)));
        }
        SweepCells.writeAligned(sink, lines);
        sink.line("").line("Each region is proved on all its boxes, which --format csv or json lists.");
        if (!diagram.unproved().isEmpty()) {
            sink.line("The other " + percent(diagram.unproved())
                    + "% holds the boundaries, and whatever could not be proved.");
        }
        cells.writeLeftOut(sink);
    }

    @Override
    public void json(Sink sink) throws IOException {
        Json json = SweepCells.startJson(sink, List.of(diagram.x(), diagram.y()));
        json.objects("regions", diagram.regions(), region -> {
            SweepCells.writeCurrent(json, diagram.model(), region.current());
            writeBoxes(json.generator(), "boxes", region.boxes());
        });
        writeBoxes(json.generator(), "unproved", diagram.unproved());
        json.field("out_of_work", diagram.isOutOfWork()).finish();
    }

    private static void writeBoxes(JsonGenerator json, String key, List<Box> boxes) throws IOException {
        json.writeArrayFieldStart(key);
        for (Box box : boxes) {
            String[] ends = sides(box).stream().map(Fractions::format).toArray(String[]::new);
            json.writeArray(ends, 0, ends.length);
        }
        json.writeEndArray();
    }

    @Override
    public void csv(Sink sink) throws IOException {
        String x = diagram.x().name();
        String y = diagram.y().name();
        Grid grid = new Grid(List.of("region", x + "_from", x + "_to", y + "_from", y + "_to"), links.ids(), List.of());
        int number = 1;
        for (Region region : diagram.regions()) {
            addBoxes(grid, String.valueOf(number++), region.boxes(), cells.exact(region.current()));
        }
        addBoxes(grid, "unproved", diagram.unproved(), cells.blanks());
        grid.writeCsv(sink);
    }

    private static void addBoxes(Grid grid, String region, List<Box> boxes, List<String> values) {
        for (Box box : boxes) {
            grid.add(
                    joined(
                            List.of(region),
                            sides(box).stream().map(Words::plain).toList()),
                    values,
                    List.of());
        }
    }

    @Override
    public void latex(Sink sink) throws IOException {
        String point = "for example at (" + Latex.text(diagram.x().name()) + ", "
                + Latex.text(diagram.y().name()) + ")";
        List<String> headings = joined(List.of("region", "area", point), cells.latexHeadings());
        Latex.beginTable(sink, diagram.model().name(), "rrl" + cells.latexColumns(), headings);
        int number = 1;
        for (Region region : diagram.regions()) {
            List<String> example = example(region);
            List<String> place = List.of(
                    String.valueOf(number++),
                    percent(region.boxes()) + "\\%",
                    "(" + math(example.get(0)) + ", " + math(example.get(1)) + ")");
            SweepCells.writeLatexRow(sink, place, cells.latexCells(cells.exact(region.current())));
        }
        SweepCells.writeLatexRow(
                sink, List.of("unproved", percent(diagram.unproved()) + "\\%", ""), cells.latexCells(cells.blanks()));
        Latex.endTable(sink);
    }
}
