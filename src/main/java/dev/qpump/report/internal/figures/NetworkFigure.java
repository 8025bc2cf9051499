package dev.qpump.report.internal.figures;

import dev.qpump.internal.Plural;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.report.internal.graph.NetworkDrawing;
import dev.qpump.report.internal.graph.NetworkDrawing.Label;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.PumpedCurrent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The network with its fractions on arrows. A large one is cut down to the links that the transfers use. */
final class NetworkFigure {

    private final ModelResults results;
    private final Network network;
    private final Optional<PumpedCurrent> current;
    private final boolean whole;
    private final int[] links;
    private final BigFraction[] values;
    private final NetworkDrawing drawing;

    private NetworkFigure(ModelResults results) {
        this.results = results;
        network = results.describedNetwork();
        current = results.describedCurrent();
        int[] used = hasParticles() ? new int[0] : results.usedLinks();
        whole = network.nodeCount() <= NetworkDrawing.LABELLED || used.length == 0;
        links = whole ? IntStream.range(0, network.linkCount()).toArray() : used;
        IntStream nodes = whole
                ? IntStream.range(0, network.nodeCount())
                : Arrays.stream(used).flatMap(link -> IntStream.of(network.from(link), network.to(link)));
        drawing = new NetworkDrawing(network, nodes.distinct().sorted().toArray(), links, links);

        values = Arrays.stream(links)
                .mapToObj(link -> current.map(each -> each.on(link)).orElse(BigFraction.ZERO))
                .toArray(BigFraction[]::new);
    }

    static CaptionedFigure draw(ModelResults results) {
        NetworkFigure figure = new NetworkFigure(results);
        figure.drawLinks();
        figure.drawNodes();
        figure.drawArrows();
        int unlabelled = figure.drawing.labels(figure.labels());
        return new CaptionedFigure(
                figure.drawing.svg(),
                figure.caption()
                        + (unlabelled == 0
                                ? ""
                                : " For lack of room, " + Plural.of(unlabelled, "label") + " had to be left out."));
    }

    private boolean hasParticles() {
        return results.model().particles().isPresent();
    }

    private String label(BigFraction value) {
        return current.map(known -> known.label(value)).orElse("no value");
    }

    private void drawLinks() {

        // A current may be too small for a double, and must not make this zero.
        double largest = Arrays.stream(values)
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .reduce(Double.MIN_NORMAL, Math::max);

        Svg svg = drawing.svg();
        for (int k = 0; k < links.length; k++) {

            int sign = values[k].signum();
            svg.add(
                    "<path d='?' class='?' stroke-width='?'><title>?: ?</title></path>",
                    drawing.arc(links[k]).path(),
                    sign == 0 ? "link" : "carrying",
                    thickness() * (sign == 0 ? 1.5 : 1.5 + 3 * Math.abs(values[k].doubleValue()) / largest),
                    network.linkId(links[k]),
                    label(values[k]));
        }
    }

    /** Many links need finer lines. */
    private double thickness() {
        if (links.length > NetworkDrawing.PLACED_LINKS) {
            return 0.45;
        }
        return links.length > NetworkDrawing.NAMED_LINKS ? 0.75 : 1;
    }

    private void drawArrows() {
        for (int k = 0; k < links.length; k++) {
            if (values[k].signum() != 0) {
                drawing.arrow(links[k], values[k].signum(), 8 * thickness());
            }
        }
    }

    /** Names at least the nodes where the population stops. */
    private void drawNodes() {
        Set<Integer> stops = results.pumpIfDriven().stream()
                .flatMap(pump -> pump.transfers().stream())
                .map(transfer -> transfer.move().to().nodes()[0])
                .collect(Collectors.toSet());
        drawing.nodes(node -> false, node -> !hasParticles() && stops.contains(node));
    }

    private List<Label> labels() {
        List<Label> labels = new ArrayList<>();
        boolean named = links.length <= NetworkDrawing.NAMED_LINKS;
        for (int k = 0; k < links.length && links.length <= NetworkDrawing.PLACED_LINKS; k++) {
            String name = Markup.shorten(network.linkId(links[k]), 10);
            String value = label(values[k].abs());
            if (values[k].signum() != 0) {
                labels.add(
                        named
                                ? new Label(links[k], "value", name + ": " + value)
                                : new Label(links[k], "value small", value));
            } else if (named) {
                labels.add(new Label(links[k], "small", name));
            }
        }
        return labels;
    }

    private String caption() {
        String size = results.model()
                .particles()
                .map(particles -> "the mean current of one of the " + particles.count() + " particles")
                .orElse("the pumped current");
        String limit = results.isUnquantized() ? " This is the limit through the discriminant." : "";
        String arrows = current.isPresent()
                ? "Arrows point the way of " + size + ", with its size per cycle. Grey links carry nothing." + limit
                : "The network has no exact current to show.";
        return whole
                ? arrows
                : arrows + " Of " + network.nodeCount() + " nodes and " + network.linkCount()
                        + " links, only those that a transfer uses are drawn.";
    }
}
