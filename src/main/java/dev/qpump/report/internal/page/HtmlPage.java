package dev.qpump.report.internal.page;

import dev.qpump.BadInputException;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.protocol.UndecidedException;
import dev.qpump.report.internal.figures.CaptionedFigure;
import dev.qpump.report.internal.figures.FigureKind;
import dev.qpump.report.internal.figures.SliderFigure;
import dev.qpump.report.internal.graph.StressLayout;
import dev.qpump.report.internal.results.ModelResults;
import java.util.function.UnaryOperator;

/** All the figures and tables of a model as one page that needs no other file. */
public final class HtmlPage {
    private final ModelResults results;
    private final UnaryOperator<String> dot;

    /** Takes with the results what gives a figure's DOT by its name. */
    public HtmlPage(ModelResults results, UnaryOperator<String> dot) {
        this.results = results;
        this.dot = dot;
    }

    /** Returns the page. A figure that is ruled out says why in its place. */
    public String html() {
        String title = results.model().name().isEmpty()
                ? "qpump report"
                : results.model().name();
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang='en'>\n<meta charset='utf-8'>\n")
                .append("<meta name='viewport' content='width=device-width'>\n")
                .append(Markup.fill("<title>?</title>\n", title))
                .append("<style>\n" + resource("page.css") + "</style>\n")
                .append(Markup.fill("<h1>?</h1>\n", title))
                .append(HtmlTables.summary(results));
        for (FigureKind kind : FigureKind.values()) {
            page.append(Markup.fill("<section id='?'>\n<h2>?</h2>\n", kind.id(), kind.heading()));
            try {
                page.append(kind == FigureKind.TREES ? slider() : figure(kind, kind.draw(results)));
            } catch (BadInputException | UndecidedException e) {
                page.append(Markup.fill("<p class='absent'>Not shown: ?.</p>\n", String.valueOf(e.getMessage())));
            }
            page.append(tables(kind)).append("</section>\n");
        }
        return page + "<script>\n" + resource("page.js") + "</script>\n</html>\n";
    }

    private static String resource(String name) {
        return Markup.resource(HtmlPage.class, name);
    }

    private String slider() {
        SliderFigure slider = new SliderFigure(results);
        return resource("slider.html") + "<script id='frames' type='application/json'>" + slider.json() + "</script>\n"
                + figure(FigureKind.TREES, slider.draw());
    }

    private String figure(FigureKind kind, CaptionedFigure figure) {
        boolean hasDot = (kind == FigureKind.NETWORK || kind == FigureKind.HIERARCHY)
                && results.network().nodeCount() <= StressLayout.MAX_NODES;
        String dotButton = hasDot
                ? Markup.fill(" <button data-save='dot' data-text='?'>Save DOT</button>", dot.apply(kind.id()))
                : "";
        return "<figure>\n" + figure.svg()
                + Markup.fill("<figcaption>? <button data-save='svg'>Save SVG</button>", figure.caption())
                + dotButton + "</figcaption>\n</figure>\n";
    }

    private String tables(FigureKind kind) {
        return switch (kind) {
            case NETWORK -> HtmlTables.current(results);
            case PROTOCOL -> HtmlTables.events(results) + HtmlTables.passages(results);
            default -> "";
        };
    }
}
