package dev.qpump.report;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.report.Drawing.Arc;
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

    private NetworkFigure() {}

    static Picture draw(Subject subject) {
        Network network = subject.network();
        int[] used = subject.usedLinks();
        boolean whole = network.nodeCount() <= Drawing.LABELLED || used.length == 0;
        int[] links = whole ? IntStream.range(0, network.linkCount()).toArray() : used;
        int[] nodes = (whole
                        ? IntStream.range(0, network.nodeCount())
                        : Arrays.stream(links).flatMap(link -> IntStream.of(network.from(link), network.to(link))))
                .distinct()
                .sorted()
                .toArray();
        Drawing drawing = new Drawing(network, nodes, links, links);
        Optional<Current> current = subject.current();
        BigFraction[] values = Arrays.stream(links)
                .mapToObj(link -> current.map(each -> each.on(link)).orElse(BigFraction.ZERO))
                .toArray(BigFraction[]::new);
        double largest = Arrays.stream(values)
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .max()
                .orElse(1);
        double size = links.length > VALUED_LINKS ? 0.45 : links.length > NAMED_LINKS ? 0.75 : 1;
        for (int k = 0; k < links.length; k++) {
            Arc arc = drawing.arc(links[k]);
            int sign = values[k].signum();
            drawing.svg()
                    .add(
                            "<path d='?' class='?' stroke-width='?'><title>?: ?</title></path>",
                            arc.path(),
                            sign == 0 ? "link" : "carrying",
                            size * (sign == 0 ? 1.5 : 1.5 + 3 * Math.abs(values[k].doubleValue()) / largest),
                            network.linkId(links[k]),
                            current.isPresent() ? Subject.number(values[k]) : "no value");
            if (sign != 0) {
                drawing.svg().arrow(arc.x(), arc.y(), sign * arc.dx(), sign * arc.dy(), 8 * size, Svg.colour(0));
            }
        }
        Set<Integer> stops = subject.pumpIfDriven().stream()
                .flatMap(pump -> pump.transfers().stream())
                .map(transfer -> transfer.move().to().nodes()[0])
                .collect(Collectors.toSet());
        drawing.nodes(node -> false, stops::contains);
        for (int k = 0; k < links.length && links.length <= VALUED_LINKS; k++) {
            label(
                    drawing,
                    links[k],
                    links.length <= NAMED_LINKS ? Svg.shorten(network.linkId(links[k]), 10) : "",
                    values[k]);
        }
        return new Picture(
                drawing.svg(),
                (current.isPresent()
                                ? "Arrows point the way of the pumped current, with its size per cycle. Grey "
                                        + "links carry nothing."
                                : "The network has no exact current to show.")
                        + (whole
                                ? ""
                                : " Of " + network.nodeCount() + " nodes and " + network.linkCount()
                                        + " links, only those that a transfer uses are drawn."));
    }

    private static void label(Drawing drawing, int link, String name, BigFraction value) {
        if (value.signum() != 0) {
            drawing.label(
                    link,
                    name.isEmpty() ? "value small" : "value",
                    (name.isEmpty() ? "" : name + ": ") + Subject.number(value.abs()));
        } else if (!name.isEmpty()) {
            drawing.label(link, "small", name);
        }
    }
}
