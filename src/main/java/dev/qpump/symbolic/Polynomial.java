package dev.qpump.symbolic;

import dev.qpump.symbolic.internal.algebra.TermPowers;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A polynomial in the conductances of the barrier groups.
 *
 * @param terms its non-zero terms, in descending lexicographic order
 */
public record Polynomial(List<Term> terms) {
    /**
     * One term.
     *
     * @param coefficient its number
     * @param powers the power of each group's conductance
     */
    public record Term(BigFraction coefficient, List<Integer> powers) {
        /** Copies the list, unless it is immutable. */
        public Term {
            powers = powers instanceof TermPowers ? powers : List.copyOf(powers);
        }
    }

    /** Copies the list. */
    public Polynomial {
        terms = List.copyOf(terms);
    }

    /** Returns the value at a conductance for each group. */
    public BigFraction at(List<BigFraction> conductances) {
        BigFraction sum = BigFraction.ZERO;
        for (Term term : terms) {
            BigFraction product = term.coefficient;
            for (int group = 0; group < term.powers.size(); group++) {
                int power = term.powers.get(group);
                if (power != 0) {
                    product = product.multiply(conductances.get(group).pow(power));
                }
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
