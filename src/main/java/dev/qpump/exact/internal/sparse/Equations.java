package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.internal.IntList;
import java.math.BigInteger;
import java.util.Arrays;

/** The matrix by rows, with parallel terms added up. Equation i names unknown j just when equation j names i. */
final class Equations {
    /** The unknowns of each equation, its own first. */
    final int[][] unknowns;

    /** The size of each unknown's coefficient. The first of an equation is positive, and the others are negative. */
    final BigInteger[][] sizes;

    Equations(GroundedLaplacian terms) {
        unknowns = new int[terms.size][];
        sizes = new BigInteger[terms.size][];
        int[][] incident = terms.incidence();
        int[] places = new int[terms.size];
        for (int i = 0; i < terms.size; i++) {
            gather(terms, i, incident[i], places);
        }
    }

    /** Fills in one equation; {@code places} is zero before and after. */
    private void gather(GroundedLaplacian terms, int equation, int[] incident, int[] places) {
        IntList named = new IntList();
        named.add(equation);
        BigInteger[] sums = new BigInteger[incident.length + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int term : incident) {
            sums[0] = sums[0].add(terms.weights[term]);
            int other = terms.otherEnd(term, equation);
            if (other < terms.size) {
                if (places[other] == 0) {
                    places[other] = named.size();
                    named.add(other);
                }
                sums[places[other]] = sums[places[other]].add(terms.weights[term]);
            }
        }
        unknowns[equation] = named.toArray();
        sizes[equation] = Arrays.copyOf(sums, named.size());
        for (int unknown : unknowns[equation]) {
            places[unknown] = 0;
        }
    }

    int count() {
        return unknowns.length;
    }
}
