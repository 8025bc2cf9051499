package dev.qpump.thermal.internal.physics;

import dev.qpump.network.Network;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The Boltzmann factors of a network at one temperature. Energies and barriers are given by group. */
public final class Boltzmann<T> {
    private final Numbers<T> in;
    private final Network network;
    private final T minusBeta;
    private final List<T> nodeWeights;
    private final List<T> linkWeights;

    public Boltzmann(Numbers<T> in, Network network, BigFraction beta) {
        this.in = in;
        this.network = network;
        minusBeta = in.number(beta.negate());
        nodeWeights = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> in.number(network.nodeWeight(node)))
                .toList();
        linkWeights = IntStream.range(0, network.linkCount())
                .mapToObj(link -> in.number(network.linkWeight(link)))
                .toList();
    }

    private List<T> factors(List<T> values) {
        return values.stream()
                .map(value -> in.exp(in.multiply(minusBeta, value)))
                .toList();
    }

    public List<T> conductances(List<T> barriers) {
        List<T> factors = factors(barriers);
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> in.multiply(
                        linkWeights.get(link),
                        factors.get(network.barrierGroups().of(link))))
                .toList();
    }

    /** Returns each node's factor, not normalised. */
    public List<T> occupancies(List<T> energies) {
        List<T> factors = factors(energies);
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> in.multiply(
                        nodeWeights.get(node),
                        factors.get(network.energyGroups().of(node))))
                .toList();
    }

    public List<T> normalised(List<T> weights) {
        T scale = in.divide(in.of(1), in.sum(weights));
        return weights.stream().map(weight -> in.multiply(weight, scale)).toList();
    }

    /** Returns how fast each node's population changes while the energies change at the given rates. */
    public List<T> populationRates(List<T> energies, List<T> slopes) {
        List<T> shares = normalised(occupancies(energies));
        List<T> own = IntStream.range(0, shares.size())
                .mapToObj(node -> slopes.get(network.energyGroups().of(node)))
                .toList();
        T mean = in.sum(IntStream.range(0, shares.size())
                .mapToObj(node -> in.multiply(shares.get(node), own.get(node)))
                .toList());
        return IntStream.range(0, shares.size())
                .mapToObj(
                        node -> in.multiply(in.multiply(minusBeta, shares.get(node)), in.subtract(own.get(node), mean)))
                .toList();
    }
}
