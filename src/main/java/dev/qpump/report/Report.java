package dev.qpump.report;

import dev.qpump.BadInputException;
import dev.qpump.protocol.Model;
import dev.qpump.report.internal.figures.FigureKind;
import dev.qpump.report.internal.page.HtmlPage;
import dev.qpump.report.internal.results.ModelResults;
import java.util.List;

/** A model's figures, singly or as one HTML page that needs no other file. Not thread-safe. */
public final class Report {
    /** The names of the figures, in the order of the page. */
    public static final List<String> FIGURES = FigureKind.ids();

    private final ModelResults results;

    private Report(Model model) {
        results = new ModelResults(model);
    }

    /** Starts a report. */
    public static Report of(Model model) {
        return new Report(model);
    }

    /**
     * Returns one figure as SVG.
     *
     * @throws BadInputException if the name is unknown, or the model or a limit rules the figure out
     */
    public String svg(String figure) {
        return FigureKind.named(figure).draw(results).svg().toString();
    }

    /**
     * Returns the network or the hierarchy as DOT.
     *
     * @throws BadInputException for any other figure
     */
    public String dot(String figure) {
        return switch (figure) {
            case "network" -> Graphviz.network(results.describedNetwork(), results.describedCurrent());
            case "hierarchy" -> Graphviz.hierarchy(results.firstOrder());
            default -> throw new BadInputException("only the figures 'network' and 'hierarchy' come as DOT");
        };
    }

    /** Returns the page. A figure that is ruled out says why in its place. */
    public String html() {
        return new HtmlPage(results, this::dot).html();
    }
}
