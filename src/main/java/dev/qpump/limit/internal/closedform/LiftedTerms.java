package dev.qpump.limit.internal.closedform;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.Numbering;
import dev.qpump.limit.internal.slopes.ExponentialVariables;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.Stage;
import dev.qpump.pump.internal.stages.TreePolynomials;
import dev.qpump.pump.internal.stages.TreePolynomials.Coefficient;
import dev.qpump.pump.internal.stages.TreePolynomials.Power;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tree polynomials of stages in given variables, with their flows on the whole network. It remembers them. */
final class LiftedTerms {
    private record Key(Stage stage, Map<GroupGap, Power> factors) {}

    /** Variables of one stage's own, which stand for the given powers. */
    private record Substitution(Map<GroupGap, Power> factors, List<Power> meanings) {}

    private final Map<Key, List<Coefficient>> known = new HashMap<>();

    /** Returns the terms. Several may have the same exponents. */
    List<Coefficient> of(SlopedStage sloped, ExponentialVariables variables, IntegrationAllowance allowance) {
        Stage stage = sloped.stage();
        Substitution byGap = byGap(sloped, variables);
        Substitution byVariable = byVariable(byGap);
        Substitution cheaper = work(stage, byVariable).compareTo(work(stage, byGap)) < 0 ? byVariable : byGap;
        allowance.spend(work(stage, cheaper).doubleValue());
        return known.computeIfAbsent(new Key(stage, cheaper.factors), LiftedTerms::interpolate).stream()
                .map(term -> new Coefficient(
                        substitute(term.exponents(), cheaper.meanings, variables.count()),
                        term.weight(),
                        term.excesses()))
                .toList();
    }

    private static BigInteger work(Stage stage, Substitution substitution) {
        return new TreePolynomials(stage, substitution.factors).work();
    }

    /** A variable for each gap keeps the degrees low, which is best for a few gaps with high exponents. */
    private static Substitution byGap(SlopedStage sloped, ExponentialVariables variables) {
        Map<GroupGap, Power> factors = new HashMap<>();
        List<Power> meanings = new ArrayList<>();
        for (GroupGap gap : sloped.stage().barrierGaps()) {
            factors.put(gap, new Power(meanings.size(), 1));
            meanings.add(variables.of(sloped, gap));
        }
        return new Substitution(factors, meanings);
    }

    /** Sharing the variables is best for many gaps with low exponents. */
    private static Substitution byVariable(Substitution byGap) {
        Numbering<Integer> used = new Numbering<>();
        byGap.meanings.forEach(power -> used.add(power.variable()));
        Map<GroupGap, Power> factors = new HashMap<>();
        byGap.factors.forEach((gap, own) -> {
            Power power = byGap.meanings.get(own.variable());
            factors.put(gap, new Power(used.indexOf(power.variable()), power.exponent()));
        });
        return new Substitution(
                factors,
                used.values().stream().map(variable -> new Power(variable, 1)).toList());
    }

    private static List<Coefficient> interpolate(Key key) {
        return new TreePolynomials(key.stage, key.factors)
                .coefficients().stream()
                        .map(term -> new Coefficient(term.exponents(), term.weight(), lift(key.stage, term.excesses())))
                        .toList();
    }

    private static List<RationalVector> lift(Stage stage, List<RationalVector> excesses) {
        return excesses.stream().map(each -> stage.inPlay().lift(each).values()).toList();
    }

    private static List<Integer> substitute(List<Integer> exponents, List<Power> meanings, int count) {
        int[] result = new int[count];
        for (int own = 0; own < meanings.size(); own++) {
            result[meanings.get(own).variable()] += meanings.get(own).exponent() * exponents.get(own);
        }
        return Arrays.stream(result).boxed().toList();
    }
}
