package dev.qpump.report;

import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The text of the page: its summary, and the tables beside the figures. */
final class Tables {
    private static final int OPEN_ROWS = 16;
    private static final int MOST_ROWS = 500;

    private Tables() {}

    static String summary(Subject subject) {
        Network network = subject.network();
        String verdict = subject.pumpIfDriven()
                .map(pump -> Svg.fill(
                        "<b class='verdict ?'>?</b> ?. ",
                        pump.verdict(),
                        pump.verdict(),
                        pump.verdict().meaning()))
                .orElse("");
        return "<p class='summary'>" + verdict
                + Svg.fill(
                        "<br>? in ?, ? in ?, ?.</p>\n",
                        Plural.of(network.nodeCount(), "node"),
                        Plural.of(network.energyGroups().count(), "energy group"),
                        Plural.of(network.linkCount(), "link"),
                        Plural.of(network.barrierGroups().count(), "barrier group"),
                        Plural.of(network.cycleCount(), "independent cycle"));
    }

    static String current(Subject subject) {
        Network network = subject.network();
        Current current = subject.current().orElse(null);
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
                                Svg.shorten(
                                        subject.model()
                                                .barrierOf(link)
                                                .orElseThrow()
                                                .toString(),
                                        50),
                                Subject.number(current.on(link))))
                        .toList());
    }

    static String events(Subject subject) {
        Pump pump = subject.pumpIfDriven().orElse(null);
        if (pump == null) {
            return "";
        }
        List<List<String>> transfers = new ArrayList<>();
        for (Transfer transfer : pump.transfers().stream().limit(MOST_ROWS).toList()) {
            transfers.add(List.of(
                    Subject.time(transfer.move().time()),
                    list(transfer.move().from().nodeIds()),
                    list(transfer.move().to().nodeIds()),
                    Subject.number(BigFraction.of(transfer.treeCount())),
                    Subject.brief(transfer.current())));
        }
        List<List<String>> meetings = new ArrayList<>();
        for (Obstruction meeting : pump.obstructions().stream().limit(MOST_ROWS).toList()) {
            meetings.add(List.of(
                    Subject.time(meeting.time()),
                    list(meeting.energyGroups().stream()
                            .map(subject.network().energyGroups()::name)
                            .toList()),
                    list(meeting.barrierGroups().stream()
                            .map(subject.network().barrierGroups()::name)
                            .toList()),
                    Subject.brief(meeting.alternatives().get(0).flow()) + "; or "
                            + Subject.brief(meeting.alternatives().get(1).flow())));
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
        return Svg.shorten(String.join(", ", ids), 40);
    }

    private static String table(int count, String what, List<String> headings, List<List<String>> rows) {
        StringBuilder html = new StringBuilder(Svg.fill(
                "<details?><summary>Table of ? (?)</summary>\n<table>\n<tr>",
                count <= OPEN_ROWS ? " open" : "",
                what,
                rows.size() < count ? "the first " + rows.size() + " of " + count : count));
        headings.forEach(heading -> html.append(Svg.fill("<th>?", heading)));
        for (List<String> row : rows) {
            html.append("\n<tr>");
            row.forEach(cell -> html.append(Svg.fill("<td>?", cell)));
        }
        return count == 0 ? "" : html.append("\n</table>\n</details>\n").toString();
    }
}
