package dev.qpump.symbolic;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.network.Population;
import dev.qpump.symbolic.internal.algebra.LowestTerms;
import dev.qpump.symbolic.internal.sums.TreeSums;
import dev.qpump.trees.MinimalTrees;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The vector potential, equation (A-Kirchhoff-general), with the variable g(k+1) = exp(-beta W) for barrier group k. A
 * link's conductance is its weight times its group's variable.
 *
 * @param network the network
 * @param treePolynomial the sum over the spanning trees of the product of their conductances
 * @param flows the unit flow on each link, in lowest terms
 */
public record SymbolicFlow(Network network, Polynomial treePolynomial, List<Quotient> flows) {
    /**
     * A rational function in lowest terms, with whole coefficients and a positive leading one below.
     *
     * @param numerator the polynomial above
     * @param denominator the polynomial below
     */
    public record Quotient(Polynomial numerator, Polynomial denominator) {}

    /**
     * The formulas at given conductances.
     *
     * @param treePolynomial the value of the tree polynomial
     * @param flow the unit flow
     */
    public record Value(BigFraction treePolynomial, Current flow) {}

    /** Copies the list. */
    public SymbolicFlow {
        flows = List.copyOf(flows);
    }

    /**
     * Expands the flow of a unit from one node to another.
     *
     * @throws LimitException if the polynomials are too large
     */
    public static SymbolicFlow of(Network network, int from, int to) {
        TreeSums sums = TreeSums.of(network, from, to);
        return new SymbolicFlow(network, sums.total(), LowestTerms.of(sums.flows()));
    }

    /**
     * Evaluates the formulas without expanding them, so for a network of any size.
     *
     * @throws BadInputException unless each barrier group has a positive conductance
     */
    public static Value evaluate(Network network, int from, int to, List<BigFraction> conductances) {
        if (conductances.size() != network.barrierGroups().count()
                || conductances.stream().anyMatch(value -> value.signum() <= 0)) {
            throw new BadInputException("each of the " + network.barrierGroups().count()
                    + " barrier groups needs one positive conductance");
        }
        NetworkBuilder builder = Network.builder().nodes(network.nodeIds().toArray(new String[0]));
        for (int link = 0; link < network.linkCount(); link++) {
            BigFraction conductance = network.linkWeight(link)
                    .multiply(conductances.get(network.barrierGroups().of(link)));
            builder.link(
                    network.linkId(link),
                    network.nodeId(network.from(link)),
                    network.nodeId(network.to(link)),
                    null,
                    conductance);
        }
        Network weighted = builder.build();
        MinimalTrees trees = MinimalTrees.all(weighted);
        Current flow = trees.flow(Population.onNodes(weighted, from), Population.onNodes(weighted, to));
        return new Value(trees.totalWeight(), Current.of(network, flow.values()));
    }
}
