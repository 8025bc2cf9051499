package dev.qpump.report;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.UndecidedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A model's figures, singly or as one HTML page that needs no other file. Not thread-safe. */
public final class Report {
    /** The names of the figures, in the order of the page. */
    public static final List<String> FIGURES =
            List.of("network", "protocol", "trees", "hierarchy", "loop", "resolutions", "limit");

    private static final List<String> HEADINGS = List.of(
            "The pumped current",
            "The protocol",
            "Lowest nodes and minimal trees",
            "The hierarchy",
            "The loop round the cells",
            "The resolutions",
            "The approach to the limit");

    private final Subject subject;

    private Report(Model model) {
        subject = new Subject(model);
    }

    /** Starts a report. */
    public static Report of(Model model) {
        return new Report(model);
    }

    static String resource(String name) {
        try (InputStream input = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns one figure as SVG.
     *
     * @throws BadInputException if the name is unknown, or the model or a limit rules the figure out
     */
    public String svg(String figure) {
        return picture(figure).svg().toString();
    }

    /**
     * Returns the network or the hierarchy as DOT.
     *
     * @throws BadInputException for any other figure
     */
    public String dot(String figure) {
        return switch (figure) {
            case "network" -> Graphviz.network(subject.network(), subject.current());
            case "hierarchy" -> Graphviz.hierarchy(DisconnectivityFigure.order(subject));
            default -> throw new BadInputException("only the figures 'network' and 'hierarchy' come as DOT");
        };
    }

    private Picture picture(String figure) {
        return switch (figure) {
            case "network" -> NetworkFigure.draw(subject);
            case "protocol" -> ProtocolFigure.draw(subject);
            case "trees" -> new Frames(subject).draw();
            case "hierarchy" -> DisconnectivityFigure.draw(subject);
            case "loop" -> LoopFigure.draw(subject);
            case "resolutions" -> ResolutionsFigure.draw(subject);
            case "limit" -> LimitFigure.draw(subject);
            default ->
                throw new BadInputException("unknown figure '" + figure + "'" + Spelling.hint(figure, FIGURES)
                        + " (known: " + String.join(", ", FIGURES) + ")");
        };
    }

    /** Returns the page. A figure that is ruled out says why in its place. */
    public String html() {
        String title = subject.model().name().isEmpty()
                ? "qpump report"
                : subject.model().name();
        StringBuilder page = new StringBuilder(Svg.fill(
                "<!DOCTYPE html>\n<html lang='en'>\n<meta charset='utf-8'>\n<meta name='viewport' "
                        + "content='width=device-width'>\n<title>?</title>\n",
                title));
        page.append("<style>\n")
                .append(resource("page.css"))
                .append("</style>\n")
                .append(Svg.fill("<h1>?</h1>\n", title))
                .append(Tables.summary(subject));
        for (String figure : FIGURES) {
            page.append(Svg.fill("<section id='?'>\n<h2>?</h2>\n", figure, HEADINGS.get(FIGURES.indexOf(figure))));
            try {
                page.append(section(figure));
            } catch (BadInputException | UndecidedException e) {
                page.append(Svg.fill("<p class='absent'>Not shown: ?.</p>\n", String.valueOf(e.getMessage())));
            }
            page.append(table(figure)).append("</section>\n");
        }
        return page.append("<script>\n")
                .append(resource("page.js"))
                .append("</script>\n</html>\n")
                .toString();
    }

    private String table(String figure) {
        return switch (figure) {
            case "network" -> Tables.current(subject);
            case "protocol" -> Tables.events(subject);
            default -> "";
        };
    }

    private String section(String figure) {
        Frames frames = figure.equals("trees") ? new Frames(subject) : null;
        Picture picture = frames != null ? frames.draw() : picture(figure);
        String controls = frames == null
                ? ""
                : resource("slider.html") + "<script id='frames' type='application/json'>" + frames.json()
                        + "</script>\n";
        boolean hasDot = (figure.equals("network") || figure.equals("hierarchy"))
                && subject.network().nodeCount() <= Layout.MAX_NODES;
        return controls + "<figure>\n" + picture.svg()
                + Svg.fill("<figcaption>? <button data-save='svg'>Save SVG</button>", picture.caption())
                + (hasDot ? Svg.fill(" <button data-save='dot' data-text='?'>Save DOT</button>", dot(figure)) : "")
                + "</figcaption>\n</figure>\n";
    }
}
