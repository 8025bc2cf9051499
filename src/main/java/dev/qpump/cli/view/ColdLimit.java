package dev.qpump.cli.view;

import dev.qpump.BadInputException;
import dev.qpump.limit.Limit;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code finite} shows of the limit of slow and cold driving. No failure to find it stops the command.
 *
 * @param verdict that of {@code pump}, unless that refuses the model
 * @param exact the limit, if it is proved to be a fraction
 * @param decimals the limit, if it is only known as decimals
 * @param excuse why there is neither
 */
public record ColdLimit(
        @Nullable Verdict verdict,
        @Nullable Current exact,
        @Nullable Estimate decimals,
        String excuse) {
    public static ColdLimit of(Model model, int digits) {
        Verdict verdict = null;
        try {
            Pump pump = Pump.of(model.itinerary());
            verdict = pump.verdict();
            if (verdict.hasCurrent()) {
                return new ColdLimit(verdict, pump.current(), null, "");
            }
            Limit limit = verdict == Verdict.UNDECIDED ? null : Limit.of(model);
            if (limit == null || !limit.hasValue()) {
                return new ColdLimit(verdict, null, null, "the protocol is " + verdict);
            }
            return limit.isExact()
                    ? new ColdLimit(verdict, limit.current(), null, "")
                    : new ColdLimit(verdict, null, limit.estimate(digits), "");
        } catch (BadInputException refusal) {
            return new ColdLimit(verdict, null, null, String.valueOf(refusal.getMessage()));
        }
    }

    Optional<String> distanceOf(Estimate current) {
        return Optional.ofNullable(exact)
                .map(current::distanceFrom)
                .or(() -> Optional.ofNullable(decimals).map(current::distanceTo))
                .map(BigDecimal::toPlainString);
    }

    /** Returns the line to print under the table, which may be empty. */
    String remark() {
        if (!excuse.isEmpty()) {
            return "no exact limit: " + excuse + "\n";
        }
        return verdict == Verdict.UNQUANTIZED
                ? "the protocol is unquantized: its limit depends on how the functions meet; see 'qpump limit'\n"
                : "";
    }
}
