package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.Winding;
import dev.qpump.explore.Generators;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.NodeTreeDistribution;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Resolutions;
import dev.qpump.pump.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** Coarse protocols, full of ties, touches and held values, against the definitions of the verdicts. */
@StatisticsReport(onFailureOnly = true)
class VerdictProperties {
    private static final int FRAMES = 4;

    interface Shape extends DoubleUnaryOperator {
        TimeFunction exact();

        List<Double> meetings(Shape other);
    }

    record Steps(List<Integer> values) implements Shape {
        @Override
        public double applyAsDouble(double time) {
            int frame = (int) (time * FRAMES);
            return value(frame) + (value(frame + 1) - value(frame)) * (time * FRAMES - frame);
        }

        private int value(int frame) {
            return values.get(frame % FRAMES);
        }

        @Override
        public TimeFunction exact() {
            return TimeFunction.keyframes(values.stream()
                    .map(value -> TimeFunction.of(BigFraction.of(value)))
                    .toList());
        }

        @Override
        public List<Double> meetings(Shape other) {
            List<Double> times = new ArrayList<>();
            for (int frame = 0; frame < FRAMES; frame++) {
                double start = value(frame) - ((Steps) other).value(frame);
                double end = value(frame + 1) - ((Steps) other).value(frame + 1);
                times.add((frame + (start * end < 0 ? start / (start - end) : 0)) / FRAMES);
                times.add((double) frame / FRAMES);
            }
            return times;
        }
    }

    /** A constant plus a sinusoid, shifted by a twelfth of the period so that sqrt(3) is everywhere. */
    record Wave(int level, int cosine, int sine) implements Shape {
        @Override
        public double applyAsDouble(double time) {
            double angle = 2 * Math.PI * (time - 1.0 / 12);
            return level + cosine * Math.cos(angle) + sine * Math.sin(angle);
        }

        @Override
        public TimeFunction exact() {
            return TimeFunction.parse(
                    level + " + " + cosine + "*cos(2*pi*(t - 1/12)) + " + sine + "*sin(2*pi*t - pi/6)");
        }

        @Override
        public List<Double> meetings(Shape shape) {
            Wave other = (Wave) shape;
            double ratio = (other.level - level) / Math.hypot(cosine - other.cosine, sine - other.sine);
            double phase = Math.atan2(sine - other.sine, cosine - other.cosine);
            return Math.abs(ratio) <= 1
                    ? List.of(turns(phase + Math.acos(ratio)), turns(phase - Math.acos(ratio)))
                    : List.of();
        }

        private static double turns(double angle) {
            return (angle / (2 * Math.PI) + 2 + 1.0 / 12) % 1;
        }
    }

    record Driven(Network network, List<Shape> energies, List<Shape> barriers) {
        Model model() {
            return Protocols.drive(
                    network,
                    group -> energies.get(group).exact(),
                    group -> barriers.get(group).exact());
        }

        Definition definition() {
            TreeSet<Double> times = new TreeSet<>((a, b) -> Math.abs(a - b) < 1e-9 ? 0 : Double.compare(a, b));
            times.add(0.0);
            for (List<Shape> shapes : List.of(energies, barriers)) {
                shapes.forEach(a -> shapes.forEach(b -> times.addAll(a.meetings(b))));
            }
            times.remove(1.0);
            return new Definition(
                    network,
                    List.copyOf(energies),
                    List.copyOf(barriers),
                    times.stream().mapToDouble(time -> time).toArray());
        }
    }

    private static Arbitrary<Driven> driven(Arbitrary<Shape> shapes) {
        return Generators.networks(4, 5)
                .filter(network -> network.energyGroups().count() > 1
                        && network.barrierGroups().count() > 1)
                .flatMap(network -> Combinators.combine(
                                shapes.list()
                                        .uniqueElements()
                                        .ofSize(network.energyGroups().count()),
                                shapes.list()
                                        .uniqueElements()
                                        .ofSize(network.barrierGroups().count()))
                        .as((energies, barriers) -> new Driven(network, energies, barriers)));
    }

    @Provide
    Arbitrary<Driven> steps() {
        return driven(Arbitraries.of(0, 1, 2, 3).list().ofSize(FRAMES).map(Steps::new));
    }

    @Provide
    Arbitrary<Driven> waves() {
        Arbitrary<Integer> small = Arbitraries.of(0, 1, -1, 2);
        return driven(Combinators.combine(small, small, small).as(Wave::new));
    }

    @Property(seed = "1", tries = 600)
    void keyframesGetTheVerdictAndCurrentOfTheDefinition(@ForAll("steps") Driven driven) {
        check(driven, Verdict.GOOD, Verdict.ROBUST, Verdict.FRAGILE, Verdict.UNQUANTIZED);
    }

    @Property(seed = "2", tries = 300)
    void sinusoidsGetTheVerdictAndCurrentOfTheDefinition(@ForAll("waves") Driven driven) {
        check(driven, Verdict.GOOD, Verdict.ROBUST, Verdict.UNQUANTIZED);
    }

    private static void check(Driven driven, Verdict... toOccur) {
        Itinerary itinerary = driven.model().itinerary();
        Pump pump = Pump.of(itinerary);
        Definition definition = driven.definition();
        assertThat(pump.verdict()).isEqualTo(definition.verdict());
        if (pump.verdict().hasCurrent()) {
            assertThat(pump.current())
                    .isEqualTo(definition.current())
                    .isEqualTo(NodeTreeDistribution.of(itinerary).current());
        }
        if (pump.verdict().compareTo(Verdict.ROBUST) <= 0) {
            assertThat(Winding.of(itinerary).current()).isEqualTo(pump.current());
        }
        if (pump.verdict() == Verdict.GOOD) {
            Resolutions resolutions = Resolutions.of(itinerary);
            assertThat(resolutions.mean(resolutions.distribution())).isEqualTo(pump.current());
        }
        Statistics.collect(pump.verdict());
        Statistics.coverage(coverage ->
                List.of(toOccur).forEach(verdict -> coverage.check(verdict).count(count -> count > 0)));
    }

    @Property(seed = "3", tries = 300)
    void aSmallPerturbationLeavesAGoodOrRobustAnswerAlone(
            @ForAll("steps") Driven driven, @ForAll("nudges") List<Wave> nudges) {
        Pump pump = Pump.of(driven.model().itinerary());
        boolean stable = pump.verdict().compareTo(Verdict.ROBUST) <= 0;
        if (stable) {
            Groups energies = driven.network.energyGroups();
            IntFunction<TimeFunction> nudge =
                    k -> TimeFunction.parse("1e-9*(" + nudges.get(k).exact() + ")");
            Pump perturbed = Pump.of(Protocols.drive(
                            driven.network,
                            group -> driven.energies.get(group).exact().add(nudge.apply(group)),
                            group -> driven.barriers.get(group).exact().add(nudge.apply(energies.count() + group)))
                    .itinerary());
            assertThat(perturbed.verdict()).isLessThanOrEqualTo(pump.verdict());
            assertThat(perturbed.current()).isEqualTo(pump.current());
        }
        Statistics.collect(stable && !pump.current().isZero());
        Statistics.coverage(coverage -> coverage.check(true).count(count -> count >= 5));
    }

    @Provide
    Arbitrary<List<Wave>> nudges() {
        Arbitrary<Integer> sizes = Arbitraries.integers().between(-9, 9);
        return Combinators.combine(sizes, sizes, sizes).as(Wave::new).list().ofSize(9);
    }

    @Property(seed = "4", tries = 150)
    void retimingChangesNothingReversalNegatesAndRepeatingDoubles(@ForAll("steps") Driven driven) {
        Pump pump = Pump.of(driven.model().itinerary());
        Pump retimed = replayed(driven, List.of(0, 1, 2, 3), List.of("1/13", "1/7", "0.6", "0.99"));
        Pump reversed = replayed(driven, List.of(0, 3, 2, 1), List.of("0", "1/4", "1/2", "3/4"));
        Pump repeated = replayed(
                driven,
                List.of(0, 1, 2, 3, 0, 1, 2, 3),
                IntStream.range(0, 8).mapToObj(k -> k + "/8").toList());
        assertThat(List.of(retimed, reversed, repeated))
                .extracting(Pump::verdict)
                .containsOnly(pump.verdict());
        if (pump.verdict().hasCurrent()) {
            assertThat(retimed.current()).isEqualTo(pump.current());
            assertThat(reversed.current()).isEqualTo(pump.current().negate());
            assertThat(repeated.current()).isEqualTo(pump.current().add(pump.current()));
        }
    }

    private static Pump replayed(Driven driven, List<Integer> frames, List<String> times) {
        return Pump.of(Protocols.drive(
                        driven.network,
                        group -> Protocols.keyframes(
                                times,
                                frames.stream()
                                        .map(((Steps) driven.energies.get(group)).values::get)
                                        .toList()),
                        group -> Protocols.keyframes(
                                times,
                                frames.stream()
                                        .map(((Steps) driven.barriers.get(group)).values::get)
                                        .toList()))
                .itinerary());
    }

    @Property(seed = "5", tries = 100)
    void nothingIsPumpedIfOnlyEnergiesOrOnlyBarriersMove(@ForAll("waves") Driven driven) {
        IntFunction<TimeFunction> fixed = group -> TimeFunction.of(BigFraction.of(group * 5 % 7));
        Model energiesMove = Protocols.drive(
                driven.network, group -> driven.energies.get(group).exact(), fixed);
        Model barriersMove = Protocols.drive(
                driven.network, fixed, group -> driven.barriers.get(group).exact());
        assertThat(Pump.of(energiesMove.itinerary()).current().isZero()).isTrue();
        assertThat(Pump.of(barriersMove.itinerary()).current().isZero()).isTrue();
    }
}
