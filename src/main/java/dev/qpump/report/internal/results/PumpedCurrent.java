package dev.qpump.report.internal.results;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.limit.Limit;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.internal.svg.Markup;
import dev.qpump.protocol.Particles;
import dev.qpump.thermal.Estimate;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/** The current at zero temperature. Unless it is exact, its fractions are only rounded decimals. */
public record PumpedCurrent(Current values, boolean isExact) {
    /** The decimals to ask for, which leave room for a sum over the links of many states. */
    public static final int DIGITS = 9;

    private static final int SHOWN_DIGITS = 4;

    static PumpedCurrent of(Network network, Limit limit) {
        return limit.isExact() ? new PumpedCurrent(limit.current(), true) : rounded(network, limit.estimate(DIGITS));
    }

    public static PumpedCurrent rounded(Network network, Estimate estimate) {
        RationalVector.Builder values = RationalVector.builder();
        for (int link = 0; link < network.linkCount(); link++) {
            values.add(link, Fractions.of(estimate.values().get(link)));
        }
        return new PumpedCurrent(Current.of(network, values.build()), false);
    }

    PumpedCurrent perParticle(Particles particles) {
        return new PumpedCurrent(particles.perParticle(values), isExact);
    }

    /** Returns a link's value to draw or to {@link #label}. One too long for a label may be rounded. */
    public BigFraction on(int link) {
        return Entries.forDisplay(values.values(), link);
    }

    /** Returns one of the values for a label, marked if it is rounded. */
    public String label(BigFraction value) {
        return isExact
                ? Markup.fraction(value)
                : "\u2248" + Markup.decimal(value.bigDecimalValue(SHOWN_DIGITS, RoundingMode.HALF_EVEN));
    }
}
