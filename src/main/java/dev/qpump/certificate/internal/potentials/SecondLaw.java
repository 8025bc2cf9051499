package dev.qpump.certificate.internal.potentials;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tests whether a link carries its weight times a drop in potential. The flow and the potentials each have one
 * denominator, and mostly the same one; cancelling it spares two long products for each link.
 */
public final class SecondLaw {
    private final Current flow;
    private final BigInteger flowDenominator;
    private final BigInteger dropDenominator;

    public SecondLaw(Current flow, BigInteger denominatorOfPotentials) {
        this.flow = flow;
        boolean cancel = flow.values().denominator().equals(denominatorOfPotentials);
        flowDenominator = cancel ? BigInteger.ONE : flow.values().denominator();
        dropDenominator = cancel ? BigInteger.ONE : denominatorOfPotentials;
    }

    /** Takes the drop as a numerator over the denominator of the potentials. */
    public boolean holdsOn(int link, BigInteger drop) {
        BigFraction weight = flow.network().linkWeight(link);
        BigInteger driven = drop.multiply(Fractions.numerator(weight).multiply(flowDenominator));
        BigInteger carried = flow.values()
                .numerator(link)
                .multiply(Fractions.denominator(weight).multiply(dropDenominator));
        return driven.equals(carried);
    }
}
