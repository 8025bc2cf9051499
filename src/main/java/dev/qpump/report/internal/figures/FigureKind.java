package dev.qpump.report.internal.figures;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import dev.qpump.report.internal.results.ModelResults;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The figures of a report, in the order of the page. */
public enum FigureKind {
    NETWORK("The pumped current"),
    PROTOCOL("The protocol"),
    TREES("Lowest nodes and minimal trees"),
    HIERARCHY("The hierarchy"),
    LOOP("The loop round the cells"),
    RESOLUTIONS("The resolutions"),
    LIMIT("The approach to the limit");

    private final String heading;

    FigureKind(String heading) {
        this.heading = heading;
    }

    /** Returns the names that users know the figures by. */
    public static List<String> ids() {
        return Arrays.stream(values()).map(FigureKind::id).toList();
    }

    /** Returns the figure of that name, or throws {@link BadInputException}. */
    public static FigureKind named(String id) {
        if (!ids().contains(id)) {
            throw new BadInputException("unknown figure '" + id + "'" + Spelling.hint(id, ids()) + " (known: "
                    + String.join(", ", ids()) + ")");
        }
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String heading() {
        return heading;
    }

    /** Draws the figure, or throws {@link BadInputException} with what rules it out. */
    public CaptionedFigure draw(ModelResults results) {
        return switch (this) {
            case NETWORK -> NetworkFigure.draw(results);
            case PROTOCOL -> ProtocolFigure.draw(results);
            case TREES -> new SliderFigure(results).draw();
            case HIERARCHY -> DisconnectivityFigure.draw(results);
            case LOOP -> LoopFigure.draw(results);
            case RESOLUTIONS -> ResolutionsFigure.draw(results);
            case LIMIT -> LimitFigure.draw(results);
        };
    }
}
