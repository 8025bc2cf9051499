package dev.qpump.segments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.RandomModels.Kind;
import dev.qpump.segments.internal.search.BoxAttempt;
import dev.qpump.segments.internal.search.BoxProver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

@StatisticsReport(onFailureOnly = true)
class CoverProperties {
    static boolean isStable(Pump pump) {
        return pump.verdict() == Verdict.GOOD || pump.verdict() == Verdict.ROBUST;
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void segmentsGiveTheCurrentOfTheEngine(@ForAll long seed, @ForAll Kind kind) {
        Model model = new RandomModels(seed).of(kind);
        Pump pump = Pump.of(model.itinerary());
        Assume.that(isStable(pump));
        Cover cover = Cover.of(model);
        assertThat(cover.current()).isEqualTo(pump.current());
        BigFraction reached = BigFraction.ZERO;
        for (Segment segment : cover.segments()) {
            assertThat(segment.from()).isEqualTo(reached).isLessThan(segment.to());
            reached = segment.to();
            if (segment.jump().isEmpty() && kind != Kind.CURVED && kind != Kind.MIXED) {
                assertThat(segment.lowest()).containsAll(model.lowestAt(middle(segment)));
            }
        }
        assertThat(reached).isEqualTo(BigFraction.ONE);
        Statistics.collect(pump.current().isZero());
        Statistics.coverage(zero -> zero.check(false).percentage(share -> share > 15));
    }

    private static BigFraction middle(Segment segment) {
        return segment.from().add(segment.to().subtract(segment.from()).divide(1009));
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void everyOrderThatKeepsTheInequalitiesGivesTheFlows(@ForAll long seed) {
        Model model = new RandomModels(seed).of(Kind.MIXED);
        Assume.that(isStable(Pump.of(model.itinerary())));
        for (Segment segment : Cover.of(model).segments()) {
            List<Integer> lowest = segment.lowest();
            List<Segment.Below> known = new ArrayList<>(segment.inequalities());
            for (Segment.Below below : known) {
                double time = middle(segment).doubleValue();
                assertThat(model.barriers().get(below.lower()).approximateAt(time))
                        .matches(lower -> segment.jump().isPresent()
                                || lower < model.barriers().get(below.upper()).approximateAt(time));
            }
            known.addAll(betweenConstants(model.barriers()));
            List<List<Integer>> orders = Orders.of(model.barriers().size()).stream()
                    .filter(order ->
                            known.stream().allMatch(pair -> order.indexOf(pair.lower()) < order.indexOf(pair.upper())))
                    .toList();
            assertThat(orders).isNotEmpty();
            for (int k = 1; k < lowest.size(); k++) {
                for (List<Integer> order : orders) {
                    assertThat(Orders.flow(model.network(), order, lowest.get(0), lowest.get(k)))
                            .isEqualTo(segment.flows().get(k - 1));
                }
            }
        }
    }

    private static List<Segment.Below> betweenConstants(List<TimeFunction> barriers) {
        List<Segment.Below> pairs = new ArrayList<>();
        for (int lower = 0; lower < barriers.size(); lower++) {
            for (int upper = 0; upper < barriers.size(); upper++) {
                Optional<BigFraction> low = barriers.get(lower).rationalValue();
                Optional<BigFraction> high = barriers.get(upper).rationalValue();
                if (low.isPresent() && high.isPresent() && low.get().compareTo(high.get()) < 0) {
                    pairs.add(new Segment.Below(lower, upper));
                }
            }
        }
        return pairs;
    }

    /** A box of one point takes the same steps as a cover, but gives up soon. */
    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void aProtocolOnTheDiscriminantHasNoCover(@ForAll long seed, @ForAll Kind kind) {
        Model model = new RandomModels(seed).of(kind);
        Verdict verdict = Pump.of(model.itinerary()).verdict();
        if (verdict == Verdict.FRAGILE || verdict == Verdict.UNQUANTIZED) {
            BoxAttempt attempt = BoxProver.of(model, List.of("unused"))
                    .start()
                    .narrow(List.of(BigFraction.ZERO), List.of(BigFraction.ONE));
            assertThat(attempt.isSafe()).isFalse();
            assertThat(attempt.obstacle()).isPresent();
        }
        Statistics.collect(verdict);
        Statistics.coverage(seen -> seen.check(Verdict.FRAGILE).count(count -> count > 3));
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void aSafeBoxHasOneCurrent(@ForAll long seed, @ForAll @IntRange(max = 64) int place) {
        Kind kind = Kind.values()[Math.floorMod(seed, Kind.PARTICLES.ordinal())];
        BigFraction point = BigFraction.of(place - 32, 16);
        BoxAttempt attempt = BoxProver.of(new RandomModels(seed).withParameter(kind, BigFraction.ZERO), List.of("A"))
                .start();
        BigFraction width = BigFraction.of(4);
        for (int halvings = 0; halvings < 10 && !attempt.isSafe(); halvings++) {
            width = width.divide(2);
            attempt = attempt.narrow(List.of(point), List.of(point.add(width)));
        }
        Assume.that(attempt.isSafe());
        for (BigFraction value : List.of(point, point.add(width.divide(3)), point.add(width))) {
            Pump pump =
                    Pump.of(new RandomModels(seed).withParameter(kind, value).itinerary());
            assertThat(pump.current().values()).isEqualTo(attempt.current());
        }
    }
}
