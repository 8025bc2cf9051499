package dev.qpump.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.sweep.internal.halving.ValueSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class SweepProperties {
    private static final ParameterRange P = ParameterRange.parse("p=-2:2");
    private static final ParameterRange Q = ParameterRange.parse("q=-1:1");

    /** Each # becomes a small number. Groups merge at p = 0, at q = 0 and at p = q. */
    private static final List<String> ENERGIES = List.of(
            "cos(2*pi*(t - #/7))",
            "p*cos(2*pi*(t - #/7))",
            "sin(2*pi*t) + q",
            "#/9",
            "sign(sin(2*pi*(t - p/5)))/2",
            "p/2",
            "0");

    private static final List<String> BARRIERS = List.of(
            "0",
            "0",
            "p",
            "q",
            "#/5",
            "p*sin(2*pi*(t - #/11))",
            "sin(2*pi*(t - q/2)) + #/13",
            "abs(p)*cos(4*pi*t) - q",
            "mod(t + #/7, 1) - p",
            "max(q, tanh(3*p*cos(2*pi*t)))");

    private static final List<String> LEVELS = List.of("p", "q - #/7", "#/5 - 1/2");

    private static Model model(Random random) {
        ModelBuilder model = Model.builder().parameter("p", "0").parameter("q", "1/3");
        int nodes = 2 + random.nextInt(3);
        for (int node = 0; node < nodes; node++) {
            String energy = node < 2 ? List.of("cos(2*pi*t)", "p/3").get(node) : pick(ENERGIES, random);
            model.node("n" + node, model.parameters().parse(energy), BigFraction.of(1 + random.nextInt(2)));
        }
        for (int link = 0; link < nodes + 2; link++) {
            int from = link % nodes;
            int to = link < nodes ? (from + 1) % nodes : random.nextInt(nodes);
            List<TimeFunction> values = Stream.generate(() -> model.parameters().parse(pick(LEVELS, random)))
                    .limit(3)
                    .toList();
            TimeFunction barrier = switch (link == 0 ? 0 : 1 + random.nextInt(8)) {
                case 0 -> model.parameters().parse("sin(2*pi*t)");
                case 1 -> TimeFunction.keyframes(values);
                case 2 -> TimeFunction.steps(values);
                default -> model.parameters().parse(pick(BARRIERS, random));
            };
            model.link("l" + link, "n" + from, "n" + to, barrier, BigFraction.ONE);
        }
        return model.build();
    }

    private static String pick(List<String> templates, Random random) {
        return templates.get(random.nextInt(templates.size())).replace("#", String.valueOf(random.nextInt(7)));
    }

    /** The ends and the simplest value are where a fault is likeliest. */
    private static List<BigFraction> points(BigFraction from, BigFraction to, Random random) {
        ValueSpan span = new ValueSpan(from, to);
        return List.of(from, to, span.simplest(), span.at(BigFraction.of(random.nextInt(97), 97)));
    }

    private static void assertPumps(Model model, Map<String, BigFraction> values, Current current) {
        Pump pump = Pump.of(model.with(values).itinerary());
        assertThat(pump.verdict()).as("%s", values).isIn(Verdict.GOOD, Verdict.ROBUST);
        assertThat(pump.current().toMap()).as("%s", values).isEqualTo(current.toMap());
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyPointOfAPlateauHasItsCurrent(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(random);
        Staircase staircase = Sweep.of(model).staircase(P.withResolution(BigFraction.of(1, 1000)));
        List<ValueSpan> spans = new ArrayList<>();
        for (Plateau plateau : staircase.plateaus()) {
            points(plateau.from(), plateau.to(), random)
                    .forEach(p -> assertPumps(model, Map.of("p", p), plateau.current()));
            spans.add(new ValueSpan(plateau.from(), plateau.to()));
        }
        for (Gap gap : staircase.gaps()) {
            assertThat(gap.verdict())
                    .isEqualTo(Pump.of(model.with(Map.of("p", gap.at())).itinerary())
                            .verdict());
            spans.add(new ValueSpan(gap.from(), gap.to()));
        }
        spans.sort(Comparator.comparing(ValueSpan::from));
        BigFraction reached = P.low();
        for (ValueSpan span : spans) {
            assertThat(span.from()).isEqualTo(reached);
            reached = span.to();
        }
        assertThat(reached).isEqualTo(P.high());
        Statistics.collect(
                staircase.plateaus().size() > 1 && staircase.gaps().stream().noneMatch(Gap::isWide));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 60));
    }

    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF)
    void everyPointOfABoxHasItsCurrent(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = model(random);
        BigFraction cell = BigFraction.of(1, 8);
        PhaseDiagram diagram = Sweep.of(model).diagram(P.withResolution(cell), Q.withResolution(cell));
        BigFraction covered = diagram.shareOf(diagram.unproved());
        for (Region region : diagram.regions()) {
            for (Box box : region.boxes()) {
                BigFraction p = points(box.x0(), box.x1(), random).get(random.nextInt(4));
                BigFraction q = points(box.y0(), box.y1(), random).get(random.nextInt(4));
                assertPumps(model, Map.of("p", p, "q", q), region.current());
            }
            covered = covered.add(diagram.shareOf(region.boxes()));
        }
        assertThat(covered).isEqualTo(BigFraction.ONE);
        Statistics.collect(diagram.regions().size() > 1);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 50));
    }

    @Property(tries = 300, seed = "3")
    void theSimplestFractionHasTheLeastDenominator(
            @ForAll @IntRange(min = -3000, max = 3000) int start, @ForAll @IntRange(max = 45) int root) {
        ValueSpan span = new ValueSpan(BigFraction.of(start, 840), BigFraction.of(start + root * root, 840));
        List<BigFraction> inside = new ArrayList<>();
        for (int denominator = 1; inside.isEmpty(); denominator++) {
            long last = Fractions.floor(span.to().multiply(denominator)).longValueExact();
            for (long numerator = last;
                    BigFraction.of(numerator, denominator).compareTo(span.from()) >= 0;
                    numerator--) {
                inside.add(BigFraction.of(numerator, denominator));
            }
        }
        assertThat(span.simplest())
                .isEqualTo(inside.stream()
                        .min(Comparator.comparing(BigFraction::abs))
                        .orElseThrow());
    }
}
