package dev.qpump.report.internal.page;

import dev.qpump.LimitException;
import dev.qpump.internal.Plural;
import dev.qpump.limit.Passage;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.PumpedCurrent;
import dev.qpump.report.internal.results.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The text of the page: its summary, and the tables beside the figures. */
final class HtmlTables {
    /** A table with more rows starts folded. */
    private static final int OPEN_ROWS = 16;

    private static final int MOST_ROWS = 500;

    private HtmlTables() {}

    static String summary(ModelResults results) {
        Network network = results.network();
        String verdict = results.pumpIfDriven()
                .map(pump -> Markup.fill(
                        "<b class='verdict ?'>?</b> ?. ",
                        pump.verdict(),
                        pump.verdict(),
                        pump.verdict().meaning()))
                .orElse("");
        return "<p class='summary'>" + verdict + remark(results)
                + Markup.fill(
                        "<br>? in ?, ? in ?, ?.</p>\n",
                        Plural.of(network.nodeCount(), "node"),
                        Plural.of(network.energyGroups().count(), "energy group"),
                        Plural.of(network.linkCount(), "link"),
                        Plural.of(network.barrierGroups().count(), "barrier group"),
                        Plural.of(network.cycleCount(), "independent cycle"));
    }

    /** Returns a line on the margin, or on the limit through the discriminant. */
    private static String remark(ModelResults results) {
        if (results.isUnquantized()) {
            return results.current()
                    .map(limit -> "<br>The current still has a limit at zero temperature, which this page shows"
                            + (limit.isExact() ? " exactly." : " in decimals."))
                    .orElse("");
        }
        return results.margin()
                .map(margin -> Markup.fill("<br>Margin: ?.", margin)
                        + margin.warning()
                                .map(warning -> Markup.fill("<br><b>Warning:</b> ?.", warning))
                                .orElse(""))
                .orElse("");
    }

    /** Returns the current per particle, if there are several, and the current on the model's own links. */
    static String current(ModelResults results) {
        if (results.current().isEmpty()) {
            return "";
        }
        Model model = results.model();
        String own = current(
                model,
                results.current().get(),
                model.particles().isPresent() ? "links between states" : "links",
                "current per cycle");
        return model.particles()
                        .map(particles -> current(
                                particles.stations(),
                                results.describedCurrent().orElseThrow(),
                                "links",
                                "current per particle"))
                        .orElse("")
                + own;
    }

    private static String current(Model model, PumpedCurrent current, String what, String heading) {
        Network network = model.network();
        int[] links = IntStream.range(0, network.linkCount())
                .filter(link -> network.linkCount() <= OPEN_ROWS
                        || current.values().values().numerator(link).signum() != 0)
                .toArray();
        List<List<String>> rows = IntStream.of(links)
                .limit(MOST_ROWS)
                .mapToObj(link -> List.of(
                        network.linkId(link),
                        network.nodeId(network.from(link)),
                        network.nodeId(network.to(link)),
                        Markup.shorten(model.barrierOf(link).orElseThrow().toString(), 50),
                        current.label(current.on(link))))
                .toList();
        return table(links.length, what, List.of("link", "from", "to", "barrier", heading), rows);
    }

    /** Returns what each passage through the discriminant adds to the limit. */
    static String passages(ModelResults results) {
        List<List<String>> rows = results.passages().stream()
                .limit(MOST_ROWS)
                .map(passage -> List.of(
                        Wording.time(passage.time()),
                        adds(results, passage),
                        passage.finding().meaning()))
                .toList();
        return table(results.passages().size(), "passages", List.of("time", "adds in the limit", "as"), rows);
    }

    private static String adds(ModelResults results, Passage passage) {
        try {
            return passage.finding().isExact()
                    ? Wording.brief(passage.current())
                    : Wording.brief(PumpedCurrent.rounded(results.network(), passage.estimate(PumpedCurrent.DIGITS)));
        } catch (LimitException e) {
            return "past the limit on work";
        }
    }

    static String events(ModelResults results) {
        return results.pumpIfDriven()
                .map(pump -> transfers(pump) + meetings(pump, results.network()))
                .orElse("");
    }

    private static String transfers(Pump pump) {
        List<List<String>> transfers = new ArrayList<>();
        for (Transfer transfer : pump.transfers().stream().limit(MOST_ROWS).toList()) {
            transfers.add(List.of(
                    Wording.time(transfer.move().time()),
                    list(transfer.move().from().nodeIds()),
                    list(transfer.move().to().nodeIds()),
                    Markup.fraction(BigFraction.of(transfer.treeCount())),
                    Wording.brief(transfer.current())));
        }
        return table(
                pump.transfers().size(),
                "transfers",
                List.of("time", "from", "to", "minimal trees", "adds"),
                transfers);
    }

    private static String meetings(Pump pump, Network network) {
        List<List<String>> meetings = new ArrayList<>();
        for (Obstruction meeting : pump.obstructions().stream().limit(MOST_ROWS).toList()) {
            meetings.add(List.of(
                    Wording.time(meeting.time()),
                    list(meeting.energyGroups().stream()
                            .map(network.energyGroups()::name)
                            .toList()),
                    list(meeting.barrierGroups().stream()
                            .map(network.barrierGroups()::name)
                            .toList()),
                    Wording.brief(meeting.alternatives().get(0).flow()) + "; or "
                            + Wording.brief(meeting.alternatives().get(1).flow())));
        }
        return table(
                pump.obstructions().size(),
                "meetings",
                List.of("time", "lowest together", "tied barriers", "a unit flow, as the tie is broken"),
                meetings);
    }

    private static String list(List<String> ids) {
        return Markup.shorten(String.join(", ", ids), 40);
    }

    private static String table(int count, String what, List<String> headings, List<List<String>> rows) {
        StringBuilder html = new StringBuilder(Markup.fill(
                "<details?><summary>Table of ? (?)</summary>\n<table>\n<tr>",
                count <= OPEN_ROWS ? " open" : "",
                what,
                rows.size() < count ? "the first " + rows.size() + " of " + count : count));
        headings.forEach(heading -> html.append(Markup.fill("<th>?", heading)));
        for (List<String> row : rows) {
            html.append("\n<tr>");
            row.forEach(cell -> html.append(Markup.fill("<td>?", cell)));
        }
        return count == 0 ? "" : html.append("\n</table>\n</details>\n").toString();
    }
}
