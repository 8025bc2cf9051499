package dev.qpump.discriminant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.Itinerary;
import dev.qpump.trees.SmallNetworks;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class WindingTest {
    private static final Network PAIR = SmallNetworks.parallel(2);
    private static final Itinerary LOOP = Itinerary.startingAt(PAIR, "0")
            .moveTo("1", "l0", "l1")
            .moveTo("0", "l1", "l0")
            .build();
    private static final List<BigFraction> RISING = List.of(BigFraction.ZERO, BigFraction.ONE);

    @Test
    void aLoopRoundOneCellCrossesItOnceWithTheSignOfItsDirection() {
        Cell cell = new Cell(0, 1, BarrierTie.within(new int[] {0, 1}, 0));
        Current round = SmallNetworks.current(PAIR, 1, 1, -1);
        Winding backward = Winding.of(Itinerary.startingAt(PAIR, "0")
                .moveTo("1", "l1", "l0")
                .moveTo("0", "l0", "l1")
                .build());
        assertThat(Winding.of(LOOP).intersections()).containsExactly(new Winding.Intersection(cell, 1, round));
        assertThat(backward.intersections()).containsExactly(new Winding.Intersection(cell, -1, round));
        assertThat(backward.crossedCount()).isEqualTo(1);
        assertThat(backward.current()).isEqualTo(round.negate());
    }

    @Test
    void theDefaultApexIsTheFirstCorner() {
        Itinerary itinerary = Itinerary.startingAt(SmallNetworks.ring(3), "1")
                .moveTo("2", "l2", "l0", "l1")
                .moveTo("1", "l0", "l1", "l2")
                .build();
        assertThat(Winding.defaultApex(itinerary))
                .isEqualTo(new Winding.Point(
                        List.of(BigFraction.of(1), BigFraction.of(0), BigFraction.of(1)),
                        List.of(BigFraction.of(1), BigFraction.of(2), BigFraction.of(0))));
        Winding atRest = Winding.of(new Itinerary(PAIR, List.of()));
        assertThat(atRest.apex()).isEqualTo(new Winding.Point(RISING, RISING));
        assertThat(atRest.crossedCount()).isZero();
    }

    @Test
    void anApexIsNudgedOnlyIfItMustBeAndByLessThanAThousandth() {
        Winding.Point generic = new Winding.Point(
                List.of(BigFraction.of(1, 7), BigFraction.of(3, 5)),
                List.of(BigFraction.of(1, 3), BigFraction.of(9, 10)));
        assertThat(Winding.of(LOOP, generic, false).apex()).isEqualTo(generic);
        List<BigFraction> level = List.of(BigFraction.of(5), BigFraction.of(5));
        Winding nudged = Winding.of(LOOP, new Winding.Point(level, level), false);
        assertThat(nudged.current()).isEqualTo(SmallNetworks.current(PAIR, 1, 1, -1));
        for (List<BigFraction> values :
                List.of(nudged.apex().energies(), nudged.apex().barriers())) {
            assertThat(values)
                    .doesNotHaveDuplicates()
                    .allSatisfy(value -> assertThat(value.subtract(5).abs()).isLessThan(BigFraction.of(1, 1000)));
        }
    }

    @Test
    void anApexNeedsOneValueForEachGroup() {
        List<BigFraction> one = List.of(BigFraction.ONE);
        for (Winding.Point apex : List.of(new Winding.Point(one, RISING), new Winding.Point(RISING, one))) {
            assertThatThrownBy(() -> Winding.of(LOOP, apex, false))
                    .hasMessage("the apex needs 2 energies and 2 barriers, one for each group");
        }
    }

    private static Itinerary whileAllTie(Network network) {
        BarrierOrder tied = BarrierOrder.allTied(network);
        return Itinerary.startingAt(network, "0")
                .moveTo("1", tied)
                .moveTo("0", tied)
                .build();
    }

    @Test
    void aRobustProtocolHasAnIndexAndAFragileOneHasNone() {
        assertThat(Winding.of(whileAllTie(SmallNetworks.joining(0, 1, 1, 2)))
                        .current()
                        .isZero())
                .isTrue();
        assertThatThrownBy(() -> Winding.of(whileAllTie(PAIR)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is fragile");
    }
}
