package dev.qpump.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.poly.multivar.MultivariateGCD;
import dev.qpump.explore.Generators;
import dev.qpump.network.Network;
import dev.qpump.symbolic.internal.algebra.LowestTerms;
import dev.qpump.symbolic.internal.algebra.RingsNumbers;
import dev.qpump.symbolic.internal.sums.EliminatedSums;
import dev.qpump.symbolic.internal.sums.ListedSums;
import dev.qpump.symbolic.internal.sums.TreeSums;
import dev.qpump.testing.Literal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

class SymbolicProperties {
    @Provide
    Arbitrary<Network> networks() {
        return Generators.networks();
    }

    @Property(seed = "1", tries = 80)
    void listingEliminationAndEvaluationAgree(@ForAll("networks") Network network, @ForAll Random random) {
        int from = random.nextInt(network.nodeCount());
        int to = random.nextInt(network.nodeCount());
        int groups = network.barrierGroups().count();
        TreeSums listed = ListedSums.of(network, from, to);
        TreeSums eliminated = EliminatedSums.of(network, from, to);
        assertThat(listed.total()).isEqualTo(eliminated.total());
        assertThat(LowestTerms.of(listed.flows())).isEqualTo(LowestTerms.of(eliminated.flows()));
        assertThat(SymbolicFlow.evaluate(network, from, to, Collections.nCopies(groups, BigFraction.ONE))
                        .flow())
                .isEqualTo(Literal.flow(network, new int[groups], new int[] {from}, new int[] {to}));
        List<BigFraction> conductances =
                random.ints(groups, 1, 50).mapToObj(k -> BigFraction.of(k, 7)).toList();
        SymbolicFlow formulas = SymbolicFlow.of(network, from, to);
        SymbolicFlow.Value value = SymbolicFlow.evaluate(network, from, to, conductances);
        assertThat(formulas.treePolynomial().at(conductances)).isEqualTo(value.treePolynomial());
        for (int link = 0; link < network.linkCount(); link++) {
            SymbolicFlow.Quotient flow = formulas.flows().get(link);
            assertThat(flow.numerator()
                            .at(conductances)
                            .divide(flow.denominator().at(conductances)))
                    .isEqualTo(value.flow().on(link));
        }
    }

    @Property(seed = "1", tries = 80)
    void noFormulaHasACommonFactor(@ForAll("networks") Network network, @ForAll Random random) {
        int from = random.nextInt(network.nodeCount());
        int to = random.nextInt(network.nodeCount());
        int variables = Math.max(1, network.barrierGroups().count());
        for (SymbolicFlow.Quotient flow : SymbolicFlow.of(network, from, to).flows()) {
            var above = RingsNumbers.zero(variables);
            var below = RingsNumbers.zero(variables);
            flow.numerator()
                    .terms()
                    .forEach(term -> above.add(RingsNumbers.monomial(term.coefficient(), term.powers())));
            flow.denominator()
                    .terms()
                    .forEach(term -> below.add(RingsNumbers.monomial(term.coefficient(), term.powers())));
            assertThat(MultivariateGCD.PolynomialGCD(above, below).isConstant()).isTrue();
        }
    }

    @Example
    void aNetworkWithoutLinksHasOneTreeAndNeedsNoConductance() {
        Network point = Network.builder().nodes("only").build();
        assertThat(SymbolicFlow.of(point, 0, 0).treePolynomial().at(List.of())).isEqualTo(BigFraction.ONE);
    }
}
