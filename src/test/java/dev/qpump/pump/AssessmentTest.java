package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
    private static final Moment NOW = Moment.at(BigFraction.ZERO);
    private static final Network PAIR = SmallNetworks.parallel(2);
    private static final BarrierOrder TIED = BarrierOrder.allTied(PAIR);
    private static final BarrierOrder FIRST_LOW = BarrierOrder.ofGroups(PAIR, 0, 1);
    private static final BarrierOrder SECOND_LOW = BarrierOrder.ofGroups(PAIR, 1, 0);
    private static final List<List<Integer>> APART = List.of(List.of(0), List.of(1));
    private static final List<List<Integer>> TOGETHER = List.of(List.of(0, 1));

    private static Assessment of(Event... events) {
        return Assessment.of(new Itinerary(events[0].order().network(), List.of(events)));
    }

    private static Obstruction onPair(Verdict verdict, int firstRaised) {
        Current overFirst = SmallNetworks.current(PAIR, 1, 1, 0);
        Current overSecond = SmallNetworks.current(PAIR, 1, 0, 1);
        List<Obstruction.Alternative> raised = List.of(
                new Obstruction.Alternative(List.of(0), overSecond),
                new Obstruction.Alternative(List.of(1), overFirst));
        return new Obstruction(
                verdict,
                NOW,
                List.of(0, 1),
                List.of(0, 1),
                Population.onGroup(PAIR, 0),
                Population.onGroup(PAIR, 1),
                overFirst,
                overSecond,
                List.of(raised.get(firstRaised), raised.get(1 - firstRaised)));
    }

    @Test
    void barriersThatCrossAsTheEnergiesTouchAreShownWithBothFlows() {
        assertThat(of(new Event(NOW, new Side(APART, FIRST_LOW), TIED, new Side(APART, SECOND_LOW)))
                        .obstructions())
                .containsExactly(onPair(Verdict.UNQUANTIZED, 0));
    }

    @Test
    void aTieMustOpenOnASideOnWhichTheEnergiesPartToLeaveNoCurrent() {
        Side moves = new Side(APART, FIRST_LOW);
        Side staysTied = new Side(APART, TIED);
        Side staysLevel = new Side(TOGETHER, FIRST_LOW);
        assertThat(new Event(NOW, moves, TIED, staysTied).verdict()).isEqualTo(Verdict.UNQUANTIZED);
        assertThat(new Event(NOW, staysTied, TIED, moves).verdict()).isEqualTo(Verdict.UNQUANTIZED);
        assertThat(new Event(NOW, staysTied, TIED, staysLevel).verdict()).isEqualTo(Verdict.FRAGILE);
        assertThat(new Event(NOW, staysTied, TIED, staysTied, Set.of(0, 1)).verdict())
                .isEqualTo(Verdict.UNDECIDED);
        assertThat(new Event(NOW, moves, FIRST_LOW, moves).verdict()).isEqualTo(Verdict.GOOD);
    }

    private static Event level(Moment time, BarrierOrder order) {
        return new Event(time, new Side(TOGETHER, order), order, new Side(TOGETHER, order));
    }

    @Test
    void aJumpOfTheBarriersUnderLevelEnergiesMattersIfItChangesTheFlow() {
        assertThat(of(level(NOW, FIRST_LOW), level(NOW, SECOND_LOW)).obstructions())
                .containsExactly(onPair(Verdict.FRAGILE, 1));
        assertThat(of(level(NOW, FIRST_LOW), level(NOW, FIRST_LOW)).verdict()).isEqualTo(Verdict.GOOD);
        Network three = SmallNetworks.parallel(3);
        assertThat(of(
                        level(NOW, BarrierOrder.ofGroups(three, 0, 1, 2)),
                        level(NOW, BarrierOrder.ofGroups(three, 0, 2, 1))))
                .isEqualTo(new Assessment(Verdict.ROBUST, List.of()));
    }

    /** The first two links of a path tie, and so do the two that join its last nodes. */
    @ParameterizedTest
    @CsvSource({"2, ROBUST", "4, ROBUST", "5, ROBUST", "6, FRAGILE"})
    void aTieMattersOnlyIfItLiesBetweenLowestGroups(int lowest, Verdict verdict) {
        Network path = SmallNetworks.joining(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 4, 5);
        BarrierOrder order = BarrierOrder.ofRanks(path, 0, 0, 1, 2, 3, 3);
        Side side = new Side(IntStream.range(0, lowest).mapToObj(List::of).toList(), order);
        Assessment assessment = of(new Event(NOW, side, order, side));
        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(assessment.obstructions())
                .map(Obstruction::barrierGroups)
                .isEqualTo(verdict == Verdict.ROBUST ? List.of() : List.of(List.of(4, 5)));
    }
}
