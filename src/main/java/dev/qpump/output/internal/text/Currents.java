package dev.qpump.output.internal.text;

import dev.qpump.exact.FractionPrinter;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Currents as text. */
public final class Currents {
    /** A network with more links lists only those that carry something. */
    private static final int ZEROS_UP_TO = 30;

    /** A current on one line is cut after so many characters. */
    private static final int INLINE_LENGTH = 600;

    private final FractionPrinter printer = new FractionPrinter();

    /** Writes one link a line, with its ends and its value. */
    public void table(Sink sink, Current current) throws IOException {
        table(sink, current.network(), current.values());
    }

    /** Writes a vector that is indexed by link in the same way. */
    public void table(Sink sink, Network network, RationalVector values) throws IOException {
        int[] carrying =
                IntStream.range(0, values.entryCount()).map(values::indexAt).toArray();
        table(sink, network, carrying, printer.print(values));
    }

    /** Writes decimals that are indexed by link in the same way. */
    public void table(Sink sink, Network network, Estimate estimate) throws IOException {
        List<BigDecimal> values = estimate.values();
        int[] carrying = IntStream.range(0, values.size())
                .filter(link -> values.get(link).signum() != 0)
                .toArray();
        List<String> texts = Arrays.stream(carrying)
                .mapToObj(link -> values.get(link).toPlainString())
                .toList();
        table(sink, network, carrying, texts);
    }

    private static void table(Sink sink, Network network, int[] carrying, List<String> texts) throws IOException {
        int[] links = network.linkCount() <= ZEROS_UP_TO
                ? IntStream.range(0, network.linkCount()).toArray()
                : carrying;
        int idWidth = 0;
        int endsWidth = 0;
        for (int link : links) {
            idWidth = Math.max(idWidth, network.linkId(link).length());
            endsWidth = Math.max(endsWidth, ends(network, link).length());
        }
        int entry = 0;
        for (int link : links) {
            String value = entry < carrying.length && carrying[entry] == link ? texts.get(entry++) : "0";
            sink.text(
                    "  " + Words.pad(network.linkId(link), idWidth) + "  " + Words.pad(ends(network, link), endsWidth));
            sink.text(value.startsWith("-") ? "  " : "   ").line(value);
        }
        if (links.length < network.linkCount()) {
            sink.line("  0 on "
                    + (links.length == 0 ? "every link" : Plural.of(network.linkCount() - links.length, "other link")));
        }
    }

    private static String ends(Network network, int link) {
        return network.nodeId(network.from(link)) + " -> " + network.nodeId(network.to(link));
    }

    /** Returns the non-zero values on one line, cut short where they would not fit a screen. */
    public static String inline(Current current) {
        RationalVector values = current.values();
        StringJoiner text = new StringJoiner(", ").setEmptyValue("nothing");
        for (int entry = 0; entry < values.entryCount(); entry++) {
            if (text.length() > INLINE_LENGTH) {
                return text + " and " + Plural.of(values.entryCount() - entry, "more link")
                        + " (all are in --format json)";
            }
            int link = values.indexAt(entry);
            text.add(current.network().linkId(link) + ": " + Fractions.format(values.get(link)));
        }
        return text.toString();
    }
}
