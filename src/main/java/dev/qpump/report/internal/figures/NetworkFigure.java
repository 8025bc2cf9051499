package dev.qpump.report.internal.figures;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.report.internal.graph.NetworkDrawing;
import dev.qpump.report.internal.graph.NetworkDrawing.Arc;
import dev.qpump.report.internal.results.ModelResults;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The network with its fractions on arrows. A large one is cut down to the links that the transfers use. */
final class NetworkFigure {
    private static final int NAMED_LINKS = 16;
    private static final int VALUED_LINKS = 120;

    private final ModelResults results;
    private final Network network;
    private final boolean whole;
    private final int[] links;
    private final BigFraction[] values;
    private final NetworkDrawing drawing;

    private NetworkFigure(ModelResults results) {
        this.results = results;
        network = results.network();
        int[] used = results.usedLinks();
        whole = network.nodeCount() <= NetworkDrawing.LABELLED || used.length == 0;
        links = whole ? IntStream.range(0, network.linkCount()).toArray() : used;
        IntStream nodes = whole
                ? IntStream.range(0, network.nodeCount())
                : Arrays.stream(used).flatMap(link -> IntStream.of(network.from(link), network.to(link)));
        drawing = new NetworkDrawing(network, nodes.distinct().sorted().toArray(), links, links);
        Optional<Current> current = results.current();
        values = Arrays.stream(links)
                .mapToObj(link -> current.map(each -> each.on(link)).orElse(BigFraction.ZERO))
                .toArray(BigFraction[]::new);
    }

    static CaptionedFigure draw(ModelResults results) {
        NetworkFigure figure = new NetworkFigure(results);
        figure.drawLinks();
        figure.drawNodes();
        figure.drawLabels();
        return new CaptionedFigure(figure.drawing.svg(), figure.caption());
    }

    private void drawLinks() {
        boolean known = results.current().isPresent();
        double largest = Arrays.stream(values)
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .max()
                .orElse(1);
        double size = links.length > VALUED_LINKS ? 0.45 : links.length > NAMED_LINKS ? 0.75 : 1;
        Svg svg = drawing.svg();
        for (int k = 0; k < links.length; k++) {
            Arc arc = drawing.arc(links[k]);
            int sign = values[k].signum();
            svg.add(
                    "<path d='?' class='?' stroke-width='?'><title>?: ?</title></path>",
                    arc.path(),
                    sign == 0 ? "link" : "carrying",
                    size * (sign == 0 ? 1.5 : 1.5 + 3 * Math.abs(values[k].doubleValue()) / largest),
                    network.linkId(links[k]),
                    known ? Markup.fraction(values[k]) : "no value");
            if (sign != 0) {
                svg.arrow(arc.x(), arc.y(), sign * arc.dx(), sign * arc.dy(), 8 * size, Svg.colour(0));
            }
        }
    }

    /** Names at least the nodes where the population stops. */
    private void drawNodes() {
        Set<Integer> stops = results.pumpIfDriven().stream()
                .flatMap(pump -> pump.transfers().stream())
                .map(transfer -> transfer.move().to().nodes()[0])
                .collect(Collectors.toSet());
        drawing.nodes(node -> false, stops::contains);
    }

    private void drawLabels() {
        if (links.length > VALUED_LINKS) {
            return;
        }
        boolean named = links.length <= NAMED_LINKS;
        for (int k = 0; k < links.length; k++) {
            String name = Markup.shorten(network.linkId(links[k]), 10);
            if (values[k].signum() != 0) {
                String value = Markup.fraction(values[k].abs());
                drawing.label(links[k], named ? "value" : "value small", named ? name + ": " + value : value);
            } else if (named) {
                drawing.label(links[k], "small", name);
            }
        }
    }

    private String caption() {
        String arrows = results.current().isPresent()
                ? "Arrows point the way of the pumped current, with its size per cycle. Grey links carry nothing."
                : "The network has no exact current to show.";
        return whole
                ? arrows
                : arrows + " Of " + network.nodeCount() + " nodes and " + network.linkCount()
                        + " links, only those that a transfer uses are drawn.";
    }
}
