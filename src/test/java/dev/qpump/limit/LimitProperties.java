package dev.qpump.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qpump.limit.internal.closedform.ExactIntegration;
import dev.qpump.limit.internal.numerical.RoundedSum;
import dev.qpump.limit.internal.slopes.ExpandedMeeting;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.Partings;
import dev.qpump.protocol.Prefactors;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Adiabatic;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.fraction.BigFraction;

class LimitProperties {
    private static final int COLD = 30_000;
    private static final List<String> WAVES = List.of(
            "0",
            "1",
            "cos(2*pi*t)",
            "sin(2*pi*t)",
            "cos(4*pi*t)",
            "sin(4*pi*t)",
            "(1 - sin(2*pi*t))",
            "cos(2*pi*t)^3",
            "abs(cos(2*pi*t))",
            "(cos(2*pi*t) - 3/5)",
            "(sin(2*pi*t) - 4/5)");

    static TimeFunction keyframes(Random random) {
        return TimeFunction.keyframes(
                random.ints(4, -2, 3).mapToObj(LimitProperties::whole).toList());
    }

    /** Keyframes that also jump, half of the time. */
    static TimeFunction withJumps(Random random) {
        TimeFunction steps = TimeFunction.steps(
                random.ints(4, 0, 2).mapToObj(LimitProperties::whole).toList());
        return random.nextBoolean() ? keyframes(random) : keyframes(random).add(steps);
    }

    static TimeFunction waves(Random random) {
        String size = List.of("1", "-1", "2", "-1/2", "sqrt(2)").get(random.nextInt(5));
        return TimeFunction.parse(size + "*" + WAVES.get(random.nextInt(WAVES.size())));
    }

    private static TimeFunction whole(int value) {
        return TimeFunction.of(BigFraction.of(value));
    }

    /** Returns a connected multigraph in which some members share a function, and some have weights. */
    static Model model(Random random, Function<Random, TimeFunction> functions) {
        int nodes = 2 + random.nextInt(4);
        List<TimeFunction> pool =
                Stream.generate(() -> functions.apply(random)).limit(2L * nodes).toList();
        int heaviest = random.nextBoolean() ? 1 : 3;
        ModelBuilder model = Model.builder();
        for (int node = 0; node < nodes; node++) {
            model.node("n" + node, pool.get(random.nextInt(pool.size())), BigFraction.of(1 + random.nextInt(heaviest)));
        }
        for (int link = 1, links = nodes + 1 + random.nextInt(3); link < links; link++) {
            int from = link < nodes ? link : random.nextInt(nodes);
            model.link(
                    "l" + link,
                    "n" + from,
                    "n" + random.nextInt(link < nodes ? link : nodes),
                    pool.get(random.nextInt(pool.size())),
                    BigFraction.of(1 + random.nextInt(heaviest)));
        }
        return model.build();
    }

    static Model first(Random random, Function<Random, TimeFunction> functions, Predicate<Verdict> wanted) {
        return Stream.generate(() -> model(random, functions))
                .filter(model -> wanted.test(Pump.of(model.itinerary()).verdict()))
                .findFirst()
                .orElseThrow();
    }

    private static Function<Random, TimeFunction> anyKind(Random random) {
        return random.nextBoolean() ? LimitProperties::keyframes : LimitProperties::waves;
    }

    private static List<ExpandedMeeting> meetings(Model model) {
        Partings partings = Partings.of(model);
        return IntStream.range(0, partings.itinerary().events().size())
                .mapToObj(event ->
                        ExpandedMeeting.of(partings, event, Prefactors.NONE).orElseThrow())
                .toList();
    }

    /** The limit takes the pump's word, so this also expands every event and adds up the stages. */
    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void theLimitIsThePumpedCurrentWhereThereIsOne(@ForAll Random random) {
        Model model = first(random, anyKind(random), verdict -> verdict.hasCurrent() && verdict != Verdict.GOOD);
        Current pumped = Pump.of(model.itinerary()).current();
        assertThat(Limit.of(model).current()).isEqualTo(pumped);
        Current sum = Current.zero(model.network());
        for (ExpandedMeeting meeting : meetings(model)) {
            assertThat(meeting.varying()).isEmpty();
            sum = sum.add(meeting.halfMoves()).add(meeting.constantExcess());
        }
        assertThat(sum).isEqualTo(pumped);
    }

    /** Straight pieces are their own expansions, so the current converges exponentially. */
    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void keyframesApproachTheLimit(@ForAll Random random) {
        Function<Random, TimeFunction> kind =
                random.nextInt(3) > 0 ? LimitProperties::keyframes : LimitProperties::withJumps;
        Model model = first(random, kind, Verdict.UNQUANTIZED::equals);
        assertClose(
                Adiabatic.of(model).current(BigFraction.of(2000), 7),
                Limit.of(model).estimate(7),
                2e-7);
    }

    /** A stage of the order p is off by about beta^(-1/p); the first order has the largest factor in front. */
    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void sinusoidsApproachTheLimit(@ForAll Random random) {
        Model model = first(random, LimitProperties::waves, Verdict.UNQUANTIZED::equals);
        Limit limit = Limit.of(model);
        double order = limit.passages().stream()
                .flatMap(passage -> passage.contacts().stream())
                .filter(contact -> !contact.isBarrier())
                .mapToDouble(contact -> contact.order().doubleValue())
                .max()
                .orElseThrow();
        assertClose(
                Adiabatic.of(model).current(BigFraction.of(COLD), 4),
                limit.estimate(4),
                1e-3 + Math.pow(COLD, -1 / order));
    }

    @Property(seed = "2", tries = 15, shrinking = ShrinkingMode.OFF)
    void exactIntegrationAgreesWithQuadrature(@ForAll Random random) {
        Function<Random, TimeFunction> kind = anyKind(random);
        List<Estimate[]> pairs = new ArrayList<>();
        while (pairs.isEmpty()) {
            Model model = first(random, kind, Verdict.UNQUANTIZED::equals);
            Current none = Current.zero(model.network());
            for (ExpandedMeeting meeting : meetings(model)) {
                var excess = new ExactIntegration().sum(meeting.varying()).excess();
                if (excess.isPresent() && !meeting.varying().isEmpty()) {
                    RoundedSum rounding = new RoundedSum(meeting.varying().size());
                    pairs.add(new Estimate[] {
                        rounding.of(Current.of(model.network(), excess.get()), List.of(), 12),
                        rounding.of(none, meeting.varying(), 12)
                    });
                }
            }
        }
        pairs.forEach(pair -> assertClose(pair[0], pair[1], 1.1e-12));
    }

    /** Whatever logarithms the way out makes, the way back takes them away. */
    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void aRetracedPathPumpsExactlyNothing(@ForAll Random random) {
        Function<Random, TimeFunction> thereAndBack = source -> {
            int[] values = source.ints(3, -2, 3).toArray();
            return TimeFunction.keyframes(IntStream.of(0, 1, 2, 1)
                    .mapToObj(frame -> whole(values[frame]))
                    .toList());
        };
        assertThat(Limit.of(first(random, thereAndBack, Verdict.UNQUANTIZED::equals))
                        .current()
                        .isZero())
                .isTrue();
    }

    static void assertClose(Estimate actual, Estimate expected, double tolerance) {
        for (int link = 0; link < expected.values().size(); link++) {
            assertThat(actual.values().get(link))
                    .isCloseTo(expected.values().get(link), within(BigDecimal.valueOf(tolerance)));
        }
    }
}
