package dev.qpump.limit.internal.closedform;

import dev.qpump.exact.RationalVector;
import dev.qpump.limit.internal.slopes.ExponentialVariables;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.TreePolynomials.Coefficient;
import dev.qpump.pump.internal.stages.TreePolynomials.Power;
import dev.qpump.symbolic.Polynomial.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The excess current of one stage in given variables: the sum over the terraces of an excess flow times the change in
 * the terrace's share of the weight.
 *
 * @param direction 1 if the protocol leaves the meeting through the stage, and -1 if it arrives
 * @param trees the terms of the flows' numerators and denominator
 * @param terraces the weight of each terrace
 */
record StageForm(int direction, List<Coefficient> trees, List<Term> terraces) {
    static StageForm of(SlopedStage sloped, ExponentialVariables variables, List<Coefficient> trees) {
        List<BigFraction> weights = sloped.stage().weights();
        List<Integer> exponents = new ArrayList<>(Collections.nCopies(variables.count(), 0));
        List<Term> terraces = new ArrayList<>(List.of(new Term(weights.get(0), exponents)));
        for (GroupGap gap : sloped.stage().energyGaps()) {
            Power power = variables.of(sloped, gap);
            exponents.set(power.variable(), exponents.get(power.variable()) + power.exponent());
            terraces.add(new Term(weights.get(terraces.size()), exponents));
        }
        return new StageForm(sloped.direction(), trees, terraces);
    }

    /** Returns the weight of the trees. */
    List<Term> treeWeights() {
        return trees.stream()
                .map(term -> new Term(term.weight(), term.exponents()))
                .toList();
    }

    /** Tests at one point whether the sum of some forms is closed. False is certain, and true is very likely. */
    static boolean mayBeClosed(List<StageForm> forms, int variables) {
        for (int one = 0; one < variables; one++) {
            for (int other = 0; other < one; other++) {
                RationalVector curl = RationalVector.ZERO;
                for (StageForm form : forms) {
                    curl = curl.add(form.wedge(one, other)).subtract(form.wedge(other, one));
                }
                if (!curl.isZero()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the flows' derivative by one variable times the populations' by another, at the point. */
    private RationalVector wedge(int ofFlows, int ofPopulations) {
        List<BigFraction> treeChanges = shareChanges(treeWeights(), ofFlows);
        List<BigFraction> populationChanges = shareChanges(terraces, ofPopulations);
        RationalVector sum = RationalVector.ZERO;
        for (int term = 0; term < trees.size(); term++) {
            for (int terrace = 1; terrace < terraces.size(); terrace++) {
                BigFraction factor = treeChanges.get(term).multiply(populationChanges.get(terrace));
                if (factor.signum() != 0) {
                    Coefficient tree = trees.get(term);
                    sum = sum.add(tree.excesses().get(terrace).multiply(factor.divide(tree.weight())));
                }
            }
        }
        return sum.multiply(BigFraction.of(direction));
    }

    /**
     * Returns y d/dy of each term's share of their sum, where the variables are 2, 3, 4 and so on. That is the share
     * times the amount by which the term's exponent is above the mean.
     */
    private static List<BigFraction> shareChanges(List<Term> terms, int variable) {
        List<BigFraction> values = new ArrayList<>();
        BigFraction total = BigFraction.ZERO;
        BigFraction moment = BigFraction.ZERO;
        for (Term term : terms) {
            BigFraction value = term.coefficient();
            for (int each = 0; each < term.powers().size(); each++) {
                value = value.multiply(
                        BigFraction.of(each + 2).pow(term.powers().get(each)));
            }
            values.add(value);
            total = total.add(value);
            moment = moment.add(value.multiply(term.powers().get(variable)));
        }
        BigFraction mean = moment.divide(total);
        for (int k = 0; k < terms.size(); k++) {
            BigFraction aboveMean =
                    BigFraction.of(terms.get(k).powers().get(variable)).subtract(mean);
            values.set(k, values.get(k).divide(total).multiply(aboveMean));
        }
        return values;
    }
}
