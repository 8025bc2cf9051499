package dev.qpump.cli.options;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.BarrierOrder;
import dev.qpump.protocol.Model;
import org.apache.commons.numbers.fraction.BigFraction;

/** The option {@code --at}. */
public final class TimeOption {
    private final Option<String> time;

    public TimeOption(Options options) {
        time = options.optional(
                "--at", "T", "The time, such as 1/4 or 0.3; 0 by default. Barrier groups that tie then count as one.");
    }

    public boolean isGiven() {
        return time.isGiven();
    }

    public BigFraction time() {
        try {
            return time.isGiven() ? Fractions.parse(time.get()) : BigFraction.ZERO;
        } catch (BadInputException e) {
            throw e.at("--at");
        }
    }

    public BarrierOrder orderIn(Model model) {
        return model.orderAt(time());
    }
}
