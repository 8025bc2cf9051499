package dev.qpump.report.internal.figures;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.Numbering;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.protocol.UndecidedException;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import dev.qpump.report.internal.graph.NetworkDrawing;
import dev.qpump.report.internal.graph.StressLayout;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.Wording;
import dev.qpump.trees.MinimalTrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The stops of the time slider: an even grid and the events. The engine works out each; the page only shows them. */
public final class SliderFigure {
    private static final int STEPS = 120;
    private static final int MOST_EVENTS = 400;

    /** A longer count of trees is given by its length. */
    private static final int MOST_DIGITS = 24;

    /** The links in every minimal tree, those in only some, and the number of trees. */
    private record Trees(List<Integer> always, List<Integer> sometimes, String count) {
        /** Returns what a link adds to its classes in the style sheet. */
        String styleOf(int link) {
            if (always.contains(link)) {
                return " always";
            }
            return sometimes.contains(link) ? " sometimes" : "";
        }
    }

    private record Frame(Moment time, List<Integer> lowest, int trees, boolean isEvent) {}

    private final Network network;
    private final List<Frame> frames = new ArrayList<>();
    private final Numbering<Trees> treeSets = new Numbering<>();
    private final Map<BarrierOrder, Integer> known = new HashMap<>();

    public SliderFigure(ModelResults results) {
        network = results.network();
        StressLayout.requireDrawable(network.nodeCount());
        List<Event> events = results.itinerary().events().stream()
                .filter(event -> event.unsettled().isEmpty())
                .limit(MOST_EVENTS)
                .toList();
        events.forEach(event -> add(event.time(), event.lowest(), event.order(), true));
        for (int step = 0; step < STEPS; step++) {
            Moment time = Moment.at(BigFraction.of(step, STEPS));
            if (events.stream().noneMatch(event -> event.time().equals(time))) {
                addIfDecided(results, time);
            }
        }
        frames.sort(Comparator.comparing(frame -> frame.time.middle()));
    }

    /** A time at which an order is open has nothing exact to show, and is left out unless all are. */
    private void addIfDecided(ModelResults results, Moment time) {
        try {
            add(time, results.model().lowestAt(time.earliest()), results.model().orderAt(time.earliest()), false);
        } catch (UndecidedException e) {
            if (frames.isEmpty() && time.earliest().equals(BigFraction.of(STEPS - 1, STEPS))) {
                throw e;
            }
        }
    }

    private void add(Moment time, List<Integer> lowest, BarrierOrder order, boolean isEvent) {
        frames.add(new Frame(
                time,
                Arrays.stream(network.energyGroups().members(lowest)).boxed().toList(),
                known.computeIfAbsent(order, this::treeSet),
                isEvent));
    }

    private int treeSet(BarrierOrder order) {
        MinimalTrees trees = MinimalTrees.of(order);
        RationalVector shares = trees.linkShares();
        List<Integer> always = new ArrayList<>();
        List<Integer> sometimes = new ArrayList<>();
        for (int entry = 0; entry < shares.entryCount(); entry++) {
            (shares.numeratorAt(entry).equals(shares.denominator()) ? always : sometimes).add(shares.indexAt(entry));
        }
        String count = trees.count().toString();
        return treeSets.add(new Trees(
                always, sometimes, count.length() > MOST_DIGITS ? "a " + count.length() + "-digit number of" : count));
    }

    /** Draws the first stop. A large network is laid out along its minimal trees, and shows no other links. */
    public CaptionedFigure draw() {
        Trees first = treeSets.get(frames.get(0).trees);
        boolean large = network.nodeCount() > NetworkDrawing.LABELLED;
        int[] links = large
                ? links(treeSets.values())
                : IntStream.range(0, network.linkCount()).toArray();
        NetworkDrawing drawing = new NetworkDrawing(
                network,
                IntStream.range(0, network.nodeCount()).toArray(),
                large ? links(List.of(first)) : links,
                links);
        for (int link : links) {
            drawing.svg()
                    .add(
                            "<path d='?' class='?' data-link='?'><title>?</title></path>",
                            drawing.arc(link).path(),
                            (large ? "twig" : "branch") + first.styleOf(link),
                            link,
                            network.linkId(link));
        }
        drawing.nodes(frames.get(0).lowest::contains, node -> false);
        if (links.length <= NetworkDrawing.NAMED_LINKS) {
            drawing.labels(IntStream.of(links)
                    .mapToObj(link -> new NetworkDrawing.Label(link, "small", Markup.shorten(network.linkId(link), 10)))
                    .toList());
        }
        return new CaptionedFigure(
                drawing.svg(),
                "Orange nodes are lowest. Solid green links are in every minimal spanning tree, and dashed ones in "
                        + "some.");
    }

    private static int[] links(List<Trees> sets) {
        return sets.stream()
                .flatMap(set -> List.of(set.always, set.sometimes).stream())
                .flatMap(List::stream)
                .mapToInt(link -> link)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns the stops for the page's script. They hold numbers, and no text of the user's. */
    public String json() {
        return frames.stream().map(SliderFigure::json).collect(Collectors.joining(",", "{\"frames\":[", "],"))
                + treeSets.values().stream()
                        .map(SliderFigure::json)
                        .collect(Collectors.joining(",", "\"trees\":[", "]}"));
    }

    private static String json(Frame frame) {
        return "{\"t\":" + frame.time.middle().doubleValue() + ",\"label\":\"" + Wording.time(frame.time)
                + "\",\"event\":" + frame.isEvent + ",\"lowest\":" + frame.lowest + ",\"trees\":" + frame.trees + "}";
    }

    private static String json(Trees set) {
        return "{\"always\":" + set.always + ",\"sometimes\":" + set.sometimes + ",\"count\":\"" + set.count + "\"}";
    }
}
