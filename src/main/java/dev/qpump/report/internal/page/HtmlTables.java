package dev.qpump.report.internal.page;

import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The text of the page: its summary, and the tables beside the figures. */
final class HtmlTables {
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
        return "<p class='summary'>" + verdict
                + Markup.fill(
                        "<br>? in ?, ? in ?, ?.</p>\n",
                        Plural.of(network.nodeCount(), "node"),
                        Plural.of(network.energyGroups().count(), "energy group"),
                        Plural.of(network.linkCount(), "link"),
                        Plural.of(network.barrierGroups().count(), "barrier group"),
                        Plural.of(network.cycleCount(), "independent cycle"));
    }

    static String current(ModelResults results) {
        Network network = results.network();
        Current current = results.current().orElse(null);
        if (current == null) {
            return "";
        }
        int[] links = IntStream.range(0, network.linkCount())
                .filter(link -> network.linkCount() <= OPEN_ROWS
                        || current.values().numerator(link).signum() != 0)
                .toArray();
        return table(
                links.length,
                "links",
                List.of("link", "from", "to", "barrier", "current per cycle"),
                IntStream.of(links)
                        .limit(MOST_ROWS)
                        .mapToObj(link -> List.of(
                                network.linkId(link),
                                network.nodeId(network.from(link)),
                                network.nodeId(network.to(link)),
                                Markup.shorten(
                                        results.model()
                                                .barrierOf(link)
                                                .orElseThrow()
                                                .toString(),
                                        50),
                                Markup.fraction(current.on(link))))
                        .toList());
    }

    static String events(ModelResults results) {
        Pump pump = results.pumpIfDriven().orElse(null);
        if (pump == null) {
            return "";
        }
        List<List<String>> transfers = new ArrayList<>();
        for (Transfer transfer : pump.transfers().stream().limit(MOST_ROWS).toList()) {
            transfers.add(List.of(
                    Wording.time(transfer.move().time()),
                    list(transfer.move().from().nodeIds()),
                    list(transfer.move().to().nodeIds()),
                    Markup.fraction(BigFraction.of(transfer.treeCount())),
                    Wording.brief(transfer.current())));
        }
        List<List<String>> meetings = new ArrayList<>();
        for (Obstruction meeting : pump.obstructions().stream().limit(MOST_ROWS).toList()) {
            meetings.add(List.of(
                    Wording.time(meeting.time()),
                    list(meeting.energyGroups().stream()
                            .map(results.network().energyGroups()::name)
                            .toList()),
                    list(meeting.barrierGroups().stream()
                            .map(results.network().barrierGroups()::name)
                            .toList()),
                    Wording.brief(meeting.alternatives().get(0).flow()) + "; or "
                            + Wording.brief(meeting.alternatives().get(1).flow())));
        }
        return table(
                        pump.transfers().size(),
                        "transfers",
                        List.of("time", "from", "to", "minimal trees", "adds"),
                        transfers)
                + table(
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
