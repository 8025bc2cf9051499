package dev.qpump.report.internal.results;

import dev.qpump.network.Current;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.pump.Moment;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times and currents in few enough words for a label or a cell. */
public final class Wording {
    private static final int LISTED_LINKS = 8;

    private Wording() {}

    /** Returns an exact time as a fraction, and marks any other as rounded. */
    public static String time(Moment time) {
        return time.isExact()
                ? "t = " + Markup.fraction(time.earliest())
                : "t \u2248 " + Markup.decimal(time.middle().doubleValue());
    }

    /** Returns the first few non-zero values. */
    public static String brief(Current current) {
        return brief(new PumpedCurrent(current, true));
    }

    /** Does the same for a current that may be rounded. */
    public static String brief(PumpedCurrent pumped) {
        Current current = pumped.values();
        int count = current.values().entryCount();
        if (count == 0) {
            return "nothing";
        }
        return IntStream.range(0, Math.min(count, LISTED_LINKS))
                .map(current.values()::indexAt)
                .mapToObj(link -> current.network().linkId(link) + ": " + pumped.label(pumped.on(link)))
                .collect(Collectors.joining(
                        ", ", "", count > LISTED_LINKS ? " and " + (count - LISTED_LINKS) + " more" : ""));
    }
}
