package dev.qpump.report.internal.figures;

import dev.qpump.network.Current;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.output.internal.svg.Svg;
import dev.qpump.pump.Resolutions;
import dev.qpump.report.internal.results.ModelResults;
import dev.qpump.report.internal.results.Wording;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The distribution of the integer reference currents, as bars. */
final class ResolutionsFigure {
    private static final int MOST_BARS = 14;
    private static final int ROW = 30;

    private ResolutionsFigure() {}

    static CaptionedFigure draw(ModelResults results) {
        Resolutions resolutions = Resolutions.of(results.itinerary());
        List<Map.Entry<Current, BigFraction>> shares =
                List.copyOf(resolutions.distribution().entrySet());
        int bars = Math.min(shares.size(), MOST_BARS);
        Svg svg = new Svg(900, ROW * bars + 50)
                .text(480, 18, "end small", "reference current")
                .text(495, 18, "small", "share");
        for (int bar = 0; bar < bars; bar++) {
            double length = 320
                    * shares.get(bar)
                            .getValue()
                            .divide(shares.get(0).getValue())
                            .doubleValue();
            double y = 46.0 + ROW * bar;
            svg.text(480, y, "end", Markup.shorten(Wording.brief(shares.get(bar).getKey()), 70))
                    .add("<rect x='495' y='?' width='?' height='20' rx='2' fill='?'/>", y - 10, length, Svg.colour(0))
                    .text(
                            502 + length,
                            y,
                            "value",
                            Markup.fraction(shares.get(bar).getValue()));
        }
        return new CaptionedFigure(
                svg,
                "The pumped current is the mean of these integer currents, over all resolutions ("
                        + Markup.fraction(BigFraction.of(resolutions.count())) + ")."
                        + (shares.size() > bars ? " " + (shares.size() - bars) + " rarer ones are not drawn." : ""));
    }
}
