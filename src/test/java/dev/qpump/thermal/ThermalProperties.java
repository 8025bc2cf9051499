package dev.qpump.thermal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.Generators;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.symbolic.SymbolicFlow;
import dev.qpump.thermal.Curvature.Corner;
import dev.qpump.thermal.internal.numbers.Apfloats;
import dev.qpump.thermal.internal.numbers.DoubleDoubles;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.physics.StarMesh;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;

class ThermalProperties {
    private static final BigFraction WARM = BigFraction.of(1, 8);

    @Provide
    Arbitrary<Model> models() {
        return Generators.networks(4, 6)
                .filter(network -> network.cycleCount() > 0
                        && network.energyGroups().count() > 1
                        && network.barrierGroups().count() > 1)
                .flatMap(Generators::protocols);
    }

    private static List<TimeFunction> constants(int count) {
        return IntStream.range(0, count)
                .mapToObj(group -> TimeFunction.of(BigFraction.of(2 * group)))
                .toList();
    }

    private static void assertWithin(BigDecimal value, BigDecimal expected, BigDecimal error, int terms) {
        assertThat(value).isCloseTo(expected, Offset.offset(error.multiply(BigDecimal.valueOf(terms))));
    }

    private static void assertConserved(Network network, Estimate current) {
        for (int node = 0; node < network.nodeCount(); node++) {
            BigDecimal net = BigDecimal.ZERO;
            for (int link = 0; link < network.linkCount(); link++) {
                int sign = (network.to(link) == node ? 1 : 0) - (network.from(link) == node ? 1 : 0);
                net = net.add(current.values().get(link).multiply(BigDecimal.valueOf(sign)));
            }
            assertWithin(net, BigDecimal.ZERO, current.error(), network.linkCount());
        }
    }

    @Property(seed = "1", tries = 20)
    void theCurrentIsConservedAndLongPeriodsApproachTheAdiabaticValue(@ForAll("models") Model model) {
        Estimate slow = Adiabatic.of(model).current(WARM, 10);
        assertConserved(model.network(), slow);
        assertConserved(
                model.network(), Periodic.of(model, WARM, BigFraction.ONE, 6, 0).current());
        Estimate longPeriod =
                Periodic.of(model, WARM, BigFraction.of(100_000_000_000L), 6, 0).current();
        for (int link = 0; link < slow.values().size(); link++) {
            assertWithin(longPeriod.values().get(link), slow.values().get(link), longPeriod.error(), 1);
        }
    }

    @Property(seed = "2", tries = 15)
    void nothingIsPumpedIfOnlyEnergiesOrOnlyBarriersMove(
            @ForAll("models") Model model, @ForAll @IntRange(min = 1, max = 30) int period) {
        Network network = model.network();
        for (Model half : List.of(
                Model.of(
                        "",
                        network,
                        model.energies(),
                        constants(model.barriers().size())),
                Model.of("", network, constants(model.energies().size()), model.barriers()))) {
            assertThat(Adiabatic.of(half).current(BigFraction.of(period), 10).values())
                    .allMatch(value -> value.signum() == 0);
            assertThat(Periodic.of(half, WARM, BigFraction.of(period), 6, 0)
                            .current()
                            .values())
                    .allMatch(value -> value.signum() == 0);
        }
    }

    @Property(seed = "3", tries = 40)
    void aLargeBetaGivesTheExactCurrent(@ForAll("models") Model model) {
        Pump pump = Pump.of(model.itinerary());
        Assume.that(pump.verdict() == Verdict.GOOD);
        assertThat(Adiabatic.of(model).current(BigFraction.of(50_000), 8).distanceFrom(pump.current()))
                .isLessThan(new BigDecimal("2e-8"));
    }

    @Property(seed = "4", tries = 15)
    void gammaSumsToZeroBothWaysAndGivesTheCurrent(@ForAll("models") Model model) {
        Adiabatic.Distribution gamma = Adiabatic.of(model).distribution(WARM, 10);
        Estimate current = Adiabatic.of(model).current(WARM, 10);
        List<BigDecimal> gains = gamma.gains().values();
        int nodes = model.network().nodeCount();
        for (int k : IntStream.range(0, gains.size()).toArray()) {
            assertWithin(
                    IntStream.range(0, gains.size())
                            .filter(other -> other / nodes == k / nodes)
                            .mapToObj(gains::get)
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                    BigDecimal.ZERO,
                    current.error(),
                    nodes);
            assertWithin(
                    IntStream.range(0, gains.size())
                            .filter(other -> other % nodes == k % nodes)
                            .mapToObj(gains::get)
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                    BigDecimal.ZERO,
                    current.error(),
                    gains.size());
        }
        for (int link : IntStream.range(0, current.values().size()).toArray()) {
            BigDecimal literal = IntStream.range(0, gains.size())
                    .mapToObj(k -> gains.get(k)
                            .multiply(BigDecimal.valueOf(gamma.trees()
                                    .get(k / nodes)
                                    .path(0, k % nodes)
                                    .on(link)
                                    .intValue())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            assertWithin(literal, current.values().get(link), current.error(), gains.size() + 1);
        }
    }

    @Property(seed = "5", tries = 20)
    void theFluxOfTheCurvatureIsTheCurrentRoundItsEdge(@ForAll("models") Model model, @ForAll Random random) {
        List<Corner> polygon = Stream.generate(() -> new Corner(
                        BigFraction.of(2 * random.nextInt(-7, 21) + 1, 14),
                        BigFraction.of(2 * random.nextInt(49) + 1, 14)))
                .limit(random.nextInt(3, 6))
                .toList();
        Model edge = through(polygon, model);
        Estimate flux =
                Curvature.of(edge, BigFraction.of(2), BigFraction.ZERO, 0, 0).flux(polygon, 12);
        Estimate current = Adiabatic.of(edge).current(BigFraction.of(2), 12);
        for (int link = 0; link < flux.values().size(); link++) {
            assertWithin(flux.values().get(link), current.values().get(link), flux.error(), 2);
        }
    }

    @Property(seed = "8", tries = 20)
    void theCurvatureIsTheFluxOfASmallSquareOverItsArea(@ForAll("models") Model model) {
        Curvature curvature = Curvature.of(model, BigFraction.ONE, BigFraction.ZERO, 0, 0);
        BigFraction half = BigFraction.of(1, 20_000);
        Estimate flux = curvature.flux(half.negate(), half, half.negate(), half, 18);
        Estimate centre = curvature.at(BigFraction.ZERO, BigFraction.ZERO, 10);
        for (int link = 0; link < flux.values().size(); link++) {
            assertWithin(
                    flux.values().get(link).movePointRight(8).negate(),
                    centre.values().get(link),
                    new BigDecimal("1e-8"),
                    1);
        }
    }

    /** Drives the first energy group and the first barrier group through the corners, and holds the others. */
    private static Model through(List<Corner> polygon, Model model) {
        List<TimeFunction> energies = new ArrayList<>(constants(model.energies().size()));
        List<TimeFunction> barriers = new ArrayList<>(constants(model.barriers().size()));
        energies.set(
                0,
                TimeFunction.keyframes(polygon.stream()
                        .map(corner -> TimeFunction.of(corner.energy()))
                        .toList()));
        barriers.set(
                0,
                TimeFunction.keyframes(polygon.stream()
                        .map(corner -> TimeFunction.of(corner.barrier()))
                        .toList()));
        return Model.of("", model.network(), energies, barriers);
    }

    @Property(seed = "6", tries = 60)
    void starMeshEliminationGivesTheExactFlowForAnySpread(@ForAll("models") Model model, @ForAll Random random) {
        Network network = model.network();
        DoubleDoubles in = new DoubleDoubles();
        List<BigFraction> values = random.ints(model.barriers().size(), -4, 4)
                .mapToObj(k -> BigFraction.of(3).pow(500 * k + random.nextInt(2)))
                .toList();
        List<DoubleDoubles.Wide> flow = new StarMesh(network)
                .flow(
                        in,
                        IntStream.range(0, network.linkCount())
                                .mapToObj(link -> in.number(network.linkWeight(link)
                                        .multiply(values.get(
                                                network.barrierGroups().of(link)))))
                                .toList(),
                        IntStream.range(0, network.nodeCount())
                                .mapToObj(node -> in.of(node == 0 ? -1 : node == 1 ? 1 : 0))
                                .toList());
        SymbolicFlow.Value exact = SymbolicFlow.evaluate(network, 0, 1, values);
        assertThat(in.distance(
                        flow,
                        IntStream.range(0, flow.size())
                                .mapToObj(link -> in.number(exact.flow().on(link)))
                                .toList()))
                .isLessThan(1e-28);
    }

    @Property(seed = "7", tries = 60)
    void doubleDoublesAgreeWithApfloat(@ForAll @IntRange(min = -20_000, max = 20_000) int thousandths) {
        BigFraction x = BigFraction.of(thousandths, 1000);
        assertThat(mixture(new DoubleDoubles(), x))
                .isCloseTo(mixture(new Apfloats(50), x), Offset.offset(new BigDecimal("1e-28")));
    }

    private static <T> BigDecimal mixture(Numbers<T> in, BigFraction value) {
        T x = in.number(value);
        T large = in.exp(in.multiply(x, in.of(50)));
        return in.decimal(in.sum(List.of(
                in.sin(x),
                in.cos(x),
                in.tanh(x),
                in.root(in.abs(x), 3),
                in.divide(in.log(large), in.of(50)),
                in.power(in.pi(), -3))));
    }
}
