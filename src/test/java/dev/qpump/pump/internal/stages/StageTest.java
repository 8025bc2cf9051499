package dev.qpump.pump.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.pump.Event;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Side;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class StageTest {
    private static final GroupGap ENERGIES = new GroupGap(false, 0, 1);
    private static final GroupGap BARRIERS = new GroupGap(true, 0, 1);
    private static final Network PAIR = Network.builder()
            .nodes("0")
            .node("1", null, BigFraction.of(4))
            .link("a", "0", "1", null, BigFraction.of(2))
            .link("b", "0", "1", null, BigFraction.of(3))
            .build();

    /** All barriers and the first energies are equal at the meeting, and part in the order of their numbers. */
    private static MeetingSide parting(Network network, int energies) {
        Side side = new Side(
                IntStream.range(0, energies).mapToObj(List::of).toList(),
                BarrierOrder.ofGroups(
                        network, IntStream.range(0, network.linkCount()).toArray()));
        Event event = new Event(Moment.at(BigFraction.ZERO), side, BarrierOrder.allTied(network), side);
        return new MeetingSide(new NetworkInPlay(event), event, side);
    }

    private static Stage stage(Network network, int orderOfBarriers) {
        return parting(network, 2)
                .stages(gap -> BigFraction.of(gap.isBarrier() ? orderOfBarriers : 2))
                .get(0);
    }

    private static RationalVector vector(long denominator, long... numerators) {
        return RationalVector.of(numerators, denominator);
    }

    /** Four fifths drain, and while the tie is closed three fifths of that take the link that will be the higher. */
    @Test
    void theExcessIsConstantUnlessTheTieOpensOnTheScaleOfTheEnergies() {
        assertThat(parting(PAIR, 2).gaps()).containsExactly(ENERGIES, BARRIERS);
        assertThat(stage(PAIR, 1).constantExcess()).contains(RationalVector.ZERO);
        assertThat(stage(PAIR, 3).constantExcess()).contains(vector(25, 12, -12));
        assertThat(stage(PAIR, 3).barrierGaps()).isEmpty();
        Stage together = stage(PAIR, 2);
        assertThat(together.constantExcess()).isEmpty();
        assertThat(together.barrierGaps()).containsExactly(BARRIERS);
        assertThat(together.weights()).containsExactly(BigFraction.of(1), BigFraction.of(4));
        assertThat(together.demand(1)).isEqualTo(vector(1, -1, 1));
        assertThat(together.sideFlow()).isEqualTo(vector(5, -4, 0));
    }

    @Test
    void energiesThatPartAtDifferentOrdersDrainInTurn() {
        MeetingSide side = parting(SmallNetworks.ring(3), 3);
        List<Stage> stages = side.stages(gap -> BigFraction.of(gap.equals(ENERGIES) ? 2 : 1));
        assertThat(stages)
                .map(Stage::weights)
                .containsExactly(
                        List.of(BigFraction.of(2), BigFraction.of(1)), List.of(BigFraction.of(1), BigFraction.of(1)));
        assertThat(stages).map(Stage::span).containsExactly(new GroupGap(false, 0, 2), ENERGIES);
        Stage atOnce = side.stages(gap -> BigFraction.ONE).get(0);
        assertThat(atOnce.energyGaps()).containsExactly(ENERGIES, new GroupGap(false, 1, 2));
        assertThat(atOnce.span()).isEqualTo(new GroupGap(false, 0, 2));
    }

    private static TreePolynomials.Coefficient term(List<Integer> exponents, int weight, long... excess) {
        return new TreePolynomials.Coefficient(
                exponents, BigFraction.of(weight), List.of(RationalVector.ZERO, vector(1, excess)));
    }

    /** With the conductances 2 and 3 x^4, the second link takes 3 x^4 / (2 + 3 x^4) from the first. */
    @Test
    void aPowerOfOneVariableIsInterpolatedWithoutTheTermsThatNoTreeHas() {
        TreePolynomials polynomials =
                new TreePolynomials(stage(PAIR, 2), Map.of(BARRIERS, new TreePolynomials.Power(0, 4)));
        assertThat(polynomials.points()).isEqualTo(5);
        assertThat(polynomials.work()).isEqualTo(5 * 5 * 2);
        assertThat(polynomials.coefficients()).containsExactly(term(List.of(0), 2), term(List.of(4), 3, -3, 3));
    }

    /** The conductances 1, x and x y^2 give the trees x, x y^2 and x^2 y^2. Only the last goes the long way round. */
    @Test
    void thePowerThatDividesEveryTreeIsLeftOut() {
        TreePolynomials polynomials = new TreePolynomials(
                stage(SmallNetworks.ring(3), 2),
                Map.of(
                        BARRIERS,
                        new TreePolynomials.Power(0, 1),
                        new GroupGap(true, 1, 2),
                        new TreePolynomials.Power(1, 2)));
        assertThat(polynomials.points()).isEqualTo(2 * 3);
        assertThat(polynomials.coefficients())
                .containsExactly(term(List.of(0, 0), 1), term(List.of(0, 2), 1), term(List.of(1, 2), 1, -1, -1, -1));
    }

    /** Two tied links and a lower one form a triangle. The population never enters the tied pair that hangs from it. */
    @Test
    void onlyRivalsThatThePopulationReachesAreInPlay() {
        Network network = SmallNetworks.joining(2, 3, 2, 3, 0, 1, 1, 2, 2, 0);
        NetworkInPlay inPlay = new NetworkInPlay(
                Event.crossing(Moment.at(BigFraction.ZERO), 0, 1, BarrierOrder.ofRanks(network, 1, 1, 1, 0, 1)));
        assertThat(inPlay.wholeRivalries()).hasSize(1);
        assertThat(inPlay.wholeRivalries().get(0)).containsExactlyInAnyOrder(2, 4);
        assertThat(inPlay.network().nodeCount()).isEqualTo(2);
        assertThat(inPlay.hasRivalsAmong(Set.of(2, 4))).isTrue();
        assertThat(inPlay.hasRivalsAmong(Set.of(0, 1, 2, 3))).isFalse();
        assertThat(inPlay.lift(vector(3, 1, 1))).isEqualTo(SmallNetworks.current(network, 3, 0, 0, 1, 1, 1));
    }
}
