package dev.qpump.symbolic.internal.sums;

import dev.qpump.LimitException;
import dev.qpump.network.Network;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow.Quotient;
import dev.qpump.trees.MinimalTrees;
import java.util.List;

/**
 * The formulas before they are brought to lowest terms.
 *
 * @param total the tree polynomial
 * @param flows for each link a sum over trees, weighted by their paths from one node to another, over the plain sum
 */
public record TreeSums(Polynomial total, List<Quotient> flows) {
    /** The limit on the trees times the links, for listing. */
    private static final int MAX_LISTED = 500_000;

    /** With more nodes even counting the trees is slow, and they are not listed. */
    private static final int MAX_LISTED_NODES = 1000;

    /** The limit on the cube of the nodes times the square of the possible terms, for elimination. */
    private static final double MAX_WORK = 2e10;

    /** What a product of polynomials costs beyond its terms, counted in products of terms. */
    private static final double PRODUCT_OVERHEAD = 1000;

    /** Many groups need few trees, which are listed; many trees need few groups, and are never listed. */
    public static TreeSums of(Network network, int from, int to) {
        if (network.nodeCount() <= MAX_LISTED_NODES
                && MinimalTrees.all(network).count().doubleValue() * network.linkCount() <= MAX_LISTED) {
            return ListedSums.of(network, from, to);
        }
        double terms = possibleTerms(network);
        if (Math.pow(network.nodeCount(), 3) * (terms * terms + PRODUCT_OVERHEAD) > MAX_WORK) {
            throw new LimitException("the formulas of this network are past the limit of what is expanded; "
                    + "--conductances evaluates them at any size");
        }
        return EliminatedSums.of(network, from, to);
    }

    /** Returns one for each barrier group. Rings needs a variable even where the network has no link. */
    static int variableCount(Network network) {
        return Math.max(1, network.barrierGroups().count());
    }

    /** Returns the number of ways to share a tree's links among the groups, a binomial coefficient. */
    private static double possibleTerms(Network network) {
        double terms = 1;
        for (int group = 1; group < network.barrierGroups().count(); group++) {
            terms *= (network.nodeCount() - 1.0 + group) / group;
        }
        return terms;
    }
}
