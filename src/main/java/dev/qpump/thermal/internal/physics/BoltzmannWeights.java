package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Prefactors;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.ScaledDoubles;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The prefactors of a model's Boltzmann factors: each is a fraction times the exponential of a fraction. */
public record BoltzmannWeights(Network network, Prefactors prefactors) {
    public static BoltzmannWeights of(Model model) {
        return new BoltzmannWeights(model.network(), model.prefactors());
    }

    <T> List<T> ofNodes(Numbers<T> in) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> weight(in, network.nodeWeight(node), prefactors.nodeExponent(node)))
                .toList();
    }

    <T> List<T> ofLinks(Numbers<T> in) {
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> weight(in, network.linkWeight(link), prefactors.linkExponent(link)))
                .toList();
    }

    private static <T> T weight(Numbers<T> in, BigFraction factor, BigFraction exponent) {
        return exponent.signum() == 0 ? in.number(factor) : in.multiply(in.number(factor), in.exp(in.number(exponent)));
    }

    /** Returns the logarithm of the greatest ratio of two nodes' weights. */
    public double nodeSpread() {
        return nodeSpread(new ScaledDoubles());
    }

    private <T> double nodeSpread(Numbers<T> in) {
        List<T> values = ofNodes(in);
        return in.approximate(
                in.log(in.divide(Collections.max(values, in::compare), Collections.min(values, in::compare))));
    }

    /** Returns the size of the greatest exponent, which scales its rounding error. */
    public double exponentSize() {
        return Stream.concat(
                        IntStream.range(0, network.nodeCount()).mapToObj(prefactors::nodeExponent),
                        IntStream.range(0, network.linkCount()).mapToObj(prefactors::linkExponent))
                .mapToDouble(exponent -> exponent.signum() == 0 ? 0 : Math.abs(exponent.doubleValue()))
                .max()
                .orElse(0);
    }
}
