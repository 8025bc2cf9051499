package dev.qpump.limit.internal.slopes;

import dev.qpump.protocol.Slope;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.Stage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A stage with the slopes of its gaps: at the distance x, a gap's factor is exp(-slope x). The unit of x is free, and
 * is chosen to give the stage's span the slope 1, so that stages which differ only in speed have the same slopes.
 *
 * @param stage the stage
 * @param meeting the number of its meeting
 * @param direction 1 if the protocol leaves the meeting through it, and -1 if it arrives
 * @param slopes the slope of each of its gaps
 */
public record SlopedStage(Stage stage, int meeting, int direction, Map<GroupGap, Slope> slopes) {
    /** Takes the slopes in any unit. */
    public static SlopedStage of(Stage stage, int meeting, int direction, Function<GroupGap, Slope> slopeOf) {
        Map<GroupGap, Slope> slopes = new LinkedHashMap<>();
        Slope unit = slopeOf.apply(stage.span());
        Stream.concat(stage.energyGaps().stream(), stage.barrierGaps().stream())
                .forEach(gap -> slopes.put(gap, slopeOf.apply(gap).divide(unit)));
        return new SlopedStage(stage, meeting, direction, slopes);
    }

    /** Returns the slope of one of the stage's gaps. */
    public Slope slope(GroupGap gap) {
        return Objects.requireNonNull(slopes.get(gap));
    }
}
