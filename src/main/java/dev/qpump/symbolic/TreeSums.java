package dev.qpump.symbolic;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import dev.qpump.trees.SpanningTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tree polynomial, and for each link the same sum weighted by the tree's path from one node to another. */
record TreeSums(
        MultivariatePolynomial<Rational<BigInteger>> total,
        List<MultivariatePolynomial<Rational<BigInteger>>> numerators) {
    /** The limit on the trees times the links, for listing. */
    static final int MAX_LISTED = 500_000;

    /** The limit on the cube of the nodes times the square of the possible terms, for elimination. */
    static final double MAX_WORK = 2e10;

    /** Many groups need few trees, which are listed; many trees need few groups, and are never listed. */
    static TreeSums of(Network network, int from, int to) {
        double terms = 1;
        for (int group = 1; group < network.barrierGroups().count(); group++) {
            terms *= (network.nodeCount() - 1.0 + group) / group;
        }
        if (network.nodeCount() <= 1000
                && MinimalTrees.all(network).count().doubleValue() * network.linkCount() <= MAX_LISTED) {
            return byListing(network, from, to);
        }
        if (Math.pow(network.nodeCount(), 3) * (terms * terms + 1000) > MAX_WORK) {
            throw new LimitException("the formulas of this network are past the limit of what is expanded; "
                    + "--conductances evaluates them at any size");
        }
        return byElimination(network, from, to);
    }

    private static MultivariatePolynomial<Rational<BigInteger>> zero(Network network) {
        return MultivariatePolynomial.zero(Math.max(1, network.barrierGroups().count()), Rings.Q, MonomialOrder.LEX);
    }

    private static Monomial<Rational<BigInteger>> product(Network network, BigFraction factor, int... links) {
        int[] powers = new int[Math.max(1, network.barrierGroups().count())];
        BigFraction weight = factor;
        for (int link : links) {
            powers[network.barrierGroups().of(link)]++;
            weight = weight.multiply(network.linkWeight(link));
        }
        return new Monomial<>(
                powers,
                Rings.Q.mk(new BigInteger(Fractions.numerator(weight)), new BigInteger(Fractions.denominator(weight))));
    }

    static TreeSums byListing(Network network, int from, int to) {
        TreeSums sums = new TreeSums(
                zero(network),
                Stream.generate(() -> zero(network)).limit(network.linkCount()).toList());
        for (SpanningTree tree : MinimalTrees.all(network)) {
            sums.total.add(product(network, BigFraction.ONE, tree.links()));
            tree.path(from, to)
                    .toMap()
                    .forEach((id, sign) ->
                            sums.numerators.get(network.link(id)).add(product(network, sign, tree.links())));
        }
        return sums;
    }

    /** Bareiss's elimination on the Laplacian with the target grounded gives each potential times the determinant. */
    static TreeSums byElimination(Network network, int from, int to) {
        int size = network.nodeCount();
        List<List<MultivariatePolynomial<Rational<BigInteger>>>> rows = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            rows.add(new ArrayList<>(
                    Stream.generate(() -> zero(network)).limit(size + 1L).toList()));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            int[] ends = {network.from(link), network.to(link)};
            for (int k = 0; k < 4; k++) {
                if (ends[k / 2] != to) {
                    rows.get(ends[k / 2])
                            .get(ends[k % 2])
                            .add(product(network, BigFraction.of(k / 2 == k % 2 ? 1 : -1), link));
                }
            }
        }
        rows.get(to).get(to).increment();
        if (from != to) {
            rows.get(from).get(size).increment();
        }
        var determinant = zero(network).increment();
        for (int pivot = 0; pivot < size; pivot++) {
            var top = rows.get(pivot);
            for (int node = 0; node < size; node++) {
                var row = rows.get(node);
                for (int column = pivot + 1; column <= size && node != pivot; column++) {
                    var cross = row.get(column)
                            .clone()
                            .multiply(top.get(pivot))
                            .subtract(row.get(pivot).clone().multiply(top.get(column)));
                    row.set(column, MultivariateDivision.divideExact(cross, determinant));
                }
            }
            determinant = top.get(pivot);
        }
        List<MultivariatePolynomial<Rational<BigInteger>>> numerators = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            var drop = rows.get(network.from(link))
                    .get(size)
                    .clone()
                    .subtract(rows.get(network.to(link)).get(size));
            numerators.add(drop.multiply(product(network, BigFraction.ONE, link)));
        }
        return new TreeSums(determinant, numerators);
    }
}
