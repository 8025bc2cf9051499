package dev.qpump.sweep.internal.points;

import dev.qpump.LimitException;
import dev.qpump.limit.Limit;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Estimate;
import java.util.Optional;

/** The verdict at one value of the parameters, with the current as a fraction or else in decimals, if there is one. */
public record PointAnswer(Verdict verdict, Optional<Current> current, Optional<Estimate> estimate) {
    private static final int DIGITS = 9;

    /** The current is put on the swept network, which has the same links but may have other groups. */
    public static PointAnswer of(Model point, Network swept) {
        Pump pump = Pump.of(point.itinerary());
        Verdict verdict = pump.verdict();
        if (verdict.hasCurrent()) {
            return exact(verdict, pump.current(), swept);
        }
        PointAnswer verdictAlone = new PointAnswer(verdict, Optional.empty(), Optional.empty());
        try {
            Limit limit = Limit.of(point);
            if (!limit.hasValue()) {
                return verdictAlone;
            }
            return limit.isExact()
                    ? exact(verdict, limit.current(), swept)
                    : new PointAnswer(verdict, Optional.empty(), Optional.of(limit.estimate(DIGITS)));
        } catch (LimitException e) {
            // One limit that is out of reach must not cost the plateaus.
            return verdictAlone;
        }
    }

    private static PointAnswer exact(Verdict verdict, Current current, Network swept) {
        return new PointAnswer(verdict, Optional.of(Current.of(swept, current.values())), Optional.empty());
    }
}
