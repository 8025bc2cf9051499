package dev.qpump.io.internal.networks;

import dev.qpump.network.Network;
import dev.qpump.protocol.Prefactor;
import dev.qpump.protocol.Prefactors;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The prefactors of a PATHSAMPLE database, by line. A factor that all share cancels from every rate, so they are given
 * out relative to the first minimum's.
 *
 * @param minima those of min.data
 * @param transitionStates those of ts.data
 */
public record HarmonicPrefactors(List<Prefactor> minima, List<Prefactor> transitionStates) {
    /** Returns the prefactors of the part of the database that a network holds. */
    public Prefactors whole(Network network) {
        Prefactor first = minima.get(0);
        Prefactor inverse =
                new Prefactor(first.rational().reciprocal(), first.exponent().negate());
        return select(network, factor -> factor.equals(first) ? Prefactor.ONE : factor.multiply(inverse));
    }

    /** Returns them without their rational parts, which the network has as its weights. */
    public Prefactors irrationalParts(Network network) {
        BigFraction shift = minima.get(0).exponent();
        return select(
                network,
                factor -> new Prefactor(BigFraction.ONE, factor.exponent().subtract(shift)));
    }

    private Prefactors select(Network network, UnaryOperator<Prefactor> change) {
        return Prefactors.of(
                select(minima, network.nodeIds(), change), select(transitionStates, network.linkIds(), change));
    }

    private static List<Prefactor> select(List<Prefactor> byLine, List<String> ids, UnaryOperator<Prefactor> change) {
        return ids.stream()
                .map(id -> change.apply(byLine.get(Integer.parseInt(id) - 1)))
                .toList();
    }
}
