package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.BarrierOrder;
import dev.qpump.protocol.Model;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --at}. */
final class TimeOption {
    @Option(
            names = "--at",
            paramLabel = "T",
            description = "The time, such as 1/4 or 0.3; 0 by default. Barrier groups that tie then count as one.")
    private @Nullable String time;

    boolean isGiven() {
        return time != null;
    }

    BigFraction time() {
        try {
            return time == null ? BigFraction.ZERO : Fractions.parse(time);
        } catch (BadInputException e) {
            throw e.at("--at");
        }
    }

    BarrierOrder orderIn(Model model) {
        return model.orderAt(time());
    }
}
