package dev.qpump.symbolic.internal.sums;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.qpump.network.Network;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow.Quotient;
import dev.qpump.symbolic.internal.algebra.RingsNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Bareiss's elimination on the Laplacian with the target grounded gives each potential times the determinant. */
public final class EliminatedSums {
    private final Network network;
    private final int size;

    /** The Laplacian, with the source as a last column. */
    private final List<List<MultivariatePolynomial<Rational<BigInteger>>>> rows = new ArrayList<>();

    private EliminatedSums(Network network, int from, int to) {
        this.network = network;
        size = network.nodeCount();
        for (int node = 0; node < size; node++) {
            rows.add(
                    new ArrayList<>(Stream.generate(this::zero).limit(size + 1L).toList()));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            addEnd(link, network.from(link), network.to(link));
            addEnd(link, network.to(link), network.from(link));
        }
        rows.get(from).get(size).increment();
        rows.get(to).replaceAll(entry -> zero());
        rows.get(to).get(to).increment();
    }

    /** Returns the sums for a unit that moves from one node to another. */
    public static TreeSums of(Network network, int from, int to) {
        EliminatedSums system = new EliminatedSums(network, from, to);
        Polynomial total = RingsNumbers.polynomial(system.eliminate());
        List<Quotient> flows = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            var drop = system.potential(network.from(link)).subtract(system.potential(network.to(link)));
            flows.add(new Quotient(RingsNumbers.polynomial(drop.multiply(system.conductance(link))), total));
        }
        return new TreeSums(total, flows);
    }

    private void addEnd(int link, int node, int otherNode) {
        rows.get(node).get(node).add(conductance(link));
        rows.get(node).get(otherNode).subtract(conductance(link));
    }

    /** Returns the determinant. */
    private MultivariatePolynomial<Rational<BigInteger>> eliminate() {
        var determinant = zero().increment();
        for (int pivot = 0; pivot < size; pivot++) {
            var top = rows.get(pivot);
            for (int node = 0; node < size; node++) {
                if (node == pivot) {
                    continue;
                }
                var row = rows.get(node);
                for (int column = pivot + 1; column <= size; column++) {
                    var cross = row.get(column)
                            .clone()
                            .multiply(top.get(pivot))
                            .subtract(row.get(pivot).clone().multiply(top.get(column)));
                    row.set(column, MultivariateDivision.divideExact(cross, determinant));
                }
            }
            determinant = top.get(pivot);
        }
        return determinant;
    }

    private MultivariatePolynomial<Rational<BigInteger>> potential(int node) {
        return rows.get(node).get(size).clone();
    }

    private MultivariatePolynomial<Rational<BigInteger>> conductance(int link) {
        return zero().createMonomial(network.barrierGroups().of(link), 1)
                .multiply(RingsNumbers.rational(network.linkWeight(link)));
    }

    private MultivariatePolynomial<Rational<BigInteger>> zero() {
        return RingsNumbers.zero(TreeSums.variableCount(network));
    }
}
