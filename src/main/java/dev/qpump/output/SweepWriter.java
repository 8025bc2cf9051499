package dev.qpump.output;

import dev.qpump.BadInputException;
import dev.qpump.output.internal.plots.DiagramPlot;
import dev.qpump.output.internal.plots.StaircasePlot;
import dev.qpump.output.internal.sweeps.DiagramTables;
import dev.qpump.output.internal.sweeps.ShownLinks;
import dev.qpump.output.internal.sweeps.StaircaseTables;
import dev.qpump.output.internal.sweeps.SweepTables;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.protocol.Model;
import dev.qpump.sweep.PhaseDiagram;
import dev.qpump.sweep.Staircase;
import dev.qpump.sweep.ThermalCurve;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;

/** Writes a staircase or a phase diagram as a table, or draws it. Immutable. */
public final class SweepWriter {
    private final Model model;
    private final ShownLinks links;
    private final Function<ShownLinks, SweepTables> tables;
    private final Function<ShownLinks, String> figure;

    private SweepWriter(
            Model model,
            ShownLinks links,
            Function<ShownLinks, SweepTables> tables,
            Function<ShownLinks, String> figure) {
        this.model = model;
        this.links = links;
        this.tables = tables;
        this.figure = figure;
    }

    /** Takes a staircase. */
    public static SweepWriter of(Staircase staircase) {
        return of(staircase, List.of());
    }

    /** Takes a staircase with curves at finite temperatures along the same parameter. */
    public static SweepWriter of(Staircase staircase, List<ThermalCurve> curves) {
        List<ThermalCurve> copy = List.copyOf(curves);
        return new SweepWriter(
                staircase.model(),
                ShownLinks.all(staircase.model()),
                links -> new StaircaseTables(staircase, copy, links),
                links -> new StaircasePlot(staircase, copy, links).svg());
    }

    /** Takes a phase diagram. */
    public static SweepWriter of(PhaseDiagram diagram) {
        return new SweepWriter(
                diagram.model(),
                ShownLinks.all(diagram.model()),
                links -> new DiagramTables(diagram, links),
                links -> new DiagramPlot(diagram, links).svg());
    }

    /**
     * Returns a writer that shows only one link, in every format but JSON. With particles, a link between stations
     * shows the current per particle. Without this, a figure shows the link that tells the most currents apart.
     *
     * @throws BadInputException if the model has no such link
     */
    public SweepWriter onLink(String id) {
        return new SweepWriter(model, ShownLinks.only(model, id), tables, figure);
    }

    /**
     * Writes the table in UTF-8, and leaves the stream open.
     *
     * @throws BadInputException unless the format is text, JSON, CSV or LaTeX
     */
    public void write(OutputFormat format, OutputStream stream) throws IOException {
        Sink sink = new Sink(stream);
        SweepTables table = tables.apply(links);
        switch (format) {
            case TEXT -> table.text(sink);
            case JSON -> table.json(sink);
            case CSV -> table.csv(sink);
            case LATEX -> table.latex(sink);
            default -> throw new BadInputException("a sweep comes as text, json, csv or latex, and not as " + format);
        }
        sink.flush();
    }

    /** Returns the figure, in a size for one column of a paper. */
    public String svg() {
        return figure.apply(links);
    }
}
