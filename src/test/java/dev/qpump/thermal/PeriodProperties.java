package dev.qpump.thermal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.explore.Generators;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;

@StatisticsReport(onFailureOnly = true)
class PeriodProperties {
    @Provide
    Arbitrary<Network> networks() {
        return Generators.networks(4, 5)
                .filter(network -> network.cycleCount() > 0
                        && network.energyGroups().count() > 1
                        && network.barrierGroups().count() > 1);
    }

    @Provide
    Arbitrary<Model> models() {
        return networks().flatMap(Generators::protocols);
    }

    private static LiteralSteps steps(Network network, int beta, BigFraction period, Random random) {
        IntFunction<int[][]> levels =
                groups -> Stream.generate(() -> random.ints(3, 0, 4).toArray())
                        .limit(groups)
                        .toArray(int[][]::new);
        return new LiteralSteps(
                network,
                levels.apply(network.energyGroups().count()),
                levels.apply(network.barrierGroups().count()),
                beta,
                period);
    }

    private static void assertClose(Estimate found, List<BigDecimal> expected, BigDecimal slack) {
        for (int link = 0; link < expected.size(); link++) {
            assertThat(found.values().get(link))
                    .isCloseTo(expected.get(link), Offset.offset(found.error().add(slack)));
        }
        Statistics.collect(expected.stream().anyMatch(value -> value.abs().doubleValue() > 1e-3));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 20));
    }

    @Property(seed = "1", tries = 20)
    void stepsGiveTheCurrentOfTheLiteralMasterEquation(@ForAll("networks") Network network, @ForAll Random random) {
        int beta = random.nextInt(1, 16);
        LiteralSteps literal = steps(network, beta, BigFraction.of(10).pow(random.nextInt(-2, beta)), random);
        Periodic found = Periodic.of(literal.model(), BigFraction.of(beta), literal.period(), random.nextInt(4, 15), 0);
        assertClose(found.current(), literal.current(), BigDecimal.ZERO);
    }

    @Property(seed = "2", tries = 15)
    void slowStepsGiveTheLiteralCurrentOfAVeryLongPeriod(@ForAll("networks") Network network, @ForAll Random random) {
        int beta = random.nextInt(1, 8);
        LiteralSteps literal = steps(network, beta, BigFraction.of(10).pow(20), random);
        assertClose(
                Adiabatic.of(literal.model()).current(BigFraction.of(beta), 20), literal.current(), BigDecimal.ZERO);
    }

    /** The rates span up to 10^180 here, so any cancellation would show in doubles. */
    @Property(seed = "3", tries = 12)
    void doublesAgreeWithDoubleDoublesInTheCold(@ForAll("models") Model model, @ForAll Random random) {
        BigFraction beta = BigFraction.of(random.nextInt(3, 12));
        BigFraction period = BigFraction.of(10).pow(random.nextInt(2 * beta.intValue(), 8 * beta.intValue()));
        Estimate fine = Periodic.of(model, beta, period, 11, 0).current();
        assertClose(Periodic.of(model, beta, period, 6, 0).current(), fine.values(), fine.error());
    }
}
