package dev.qpump.pump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.certificate.Certificate;
import dev.qpump.certificate.CertifiedTransfer;
import dev.qpump.exact.RationalVector;
import dev.qpump.explore.Generators;
import dev.qpump.io.CertificateFile;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.NetworkBuilder;
import dev.qpump.testing.Literal;
import dev.qpump.trees.CycleBasis;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

@StatisticsReport(onFailureOnly = true)
class PumpProperties {
    @Provide
    Arbitrary<Itinerary> itineraries() {
        return Generators.networks().flatMap(Generators::itineraries);
    }

    @Provide
    Arbitrary<Itinerary> plainItineraries() {
        return Generators.plainNetworks().flatMap(Generators::itineraries);
    }

    @Provide
    Arbitrary<Network> networks() {
        return Generators.networks(5, 7)
                .filter(network -> network.barrierGroups().count() <= 4);
    }

    @Property(seed = "1", tries = 300)
    void theCurrentIsConservedAndEqualsTheLiteralFormula(@ForAll("itineraries") Itinerary itinerary) {
        Network network = itinerary.network();
        Current literal = Current.zero(network);
        for (Event event : itinerary.events()) {
            literal = literal.add(Literal.groupFlow(
                    network,
                    event.order().ranks(),
                    event.before().lowest().get(0),
                    event.after().lowest().get(0)));
        }
        Current current = Pump.of(itinerary).current();
        assertThat(current).isEqualTo(literal);
        assertThat(current.isConserved()).isTrue();
        Statistics.collect(current.isInteger());
        Statistics.coverage(coverage -> coverage.check(false).count(count -> count >= 20));
    }

    @Property(seed = "2")
    void withoutDegeneracyTheCurrentIsAnInteger(@ForAll("plainItineraries") Itinerary itinerary) {
        assertThat(Pump.of(itinerary).current().isInteger()).isTrue();
    }

    @Property(seed = "3")
    void theNodeTreeDistributionSumsToZeroBothWays(@ForAll("itineraries") Itinerary itinerary) {
        NodeTreeDistribution gamma = NodeTreeDistribution.of(itinerary);
        assertThat(gamma.current()).isEqualTo(Pump.of(itinerary).current());
        assertThat(gamma.gains().values()).allMatch(gains -> gains.sum().signum() == 0);
        assertThat(gamma.gains().values().stream().reduce(RationalVector.ZERO, RationalVector::add))
                .isEqualTo(RationalVector.ZERO);
    }

    @Property(seed = "4")
    void relabellingAndFlippingLinksChangeNothingElse(
            @ForAll("itineraries") Itinerary itinerary, @ForAll Random random) {
        Network network = itinerary.network();
        Assume.that(!itinerary.events().isEmpty());
        NetworkBuilder builder = Network.builder();
        for (int node : shuffled(network.nodeCount(), random)) {
            builder.node("n" + node, "E" + network.energyGroups().of(node), network.nodeWeight(node));
        }
        Current current = Pump.of(itinerary).current();
        Map<String, BigFraction> expected = new HashMap<>();
        for (int link : shuffled(network.linkCount(), random)) {
            boolean flipped = random.nextBoolean();
            builder.link(
                    "l" + link,
                    "n" + (flipped ? network.to(link) : network.from(link)),
                    "n" + (flipped ? network.from(link) : network.to(link)),
                    "W" + network.barrierGroups().of(link),
                    network.linkWeight(link));
            expected.put("l" + link, flipped ? current.on(link).negate() : current.on(link));
        }
        Network renamed = builder.build();
        Itinerary.Builder moves = Itinerary.startingAt(
                renamed, "E" + itinerary.events().get(0).before().lowest().get(0));
        for (Event event : itinerary.events()) {
            moves.moveTo(
                    "E" + event.after().lowest().get(0),
                    event.order().levels().stream()
                            .map(level -> "W" + level.get(0))
                            .toArray(String[]::new));
        }
        assertThat(Pump.of(moves.build()).current()).isEqualTo(Current.of(renamed, expected));
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    @Property(seed = "5")
    void theCurrentIsTheMeanOverTheResolutions(@ForAll("itineraries") Itinerary itinerary) {
        Resolutions resolutions = Resolutions.of(itinerary);
        Assume.that(resolutions.count().compareTo(BigInteger.valueOf(2000)) < 0);
        Map<Current, BigFraction> listed = new HashMap<>();
        for (Resolution resolution : resolutions) {
            assertThat(resolution.referenceCurrent().isInteger()
                            && resolution.referenceCurrent().isConserved())
                    .isTrue();
            listed.merge(resolution.referenceCurrent(), resolution.share(), BigFraction::add);
        }
        assertThat(resolutions).hasSize(resolutions.count().intValue());
        assertThat(listed.values().stream().reduce(BigFraction::add)).contains(BigFraction.ONE);
        assertThat(resolutions.distribution()).isEqualTo(listed);
        assertThat(resolutions.mean(listed)).isEqualTo(Pump.of(itinerary).current());
    }

    @Property(seed = "6", tries = 100)
    void theGlobalCountIsTheProductOverAllOrders(@ForAll("networks") Network network) {
        BigInteger expected = BigInteger.ONE;
        for (int group = 0; group < network.energyGroups().count(); group++) {
            expected =
                    expected.multiply(BigInteger.valueOf(network.energyGroups().size(group)));
        }
        for (int[] heights : Literal.permutations(network.barrierGroups().count())) {
            expected = expected.multiply(
                    BigInteger.valueOf(Literal.minimalTrees(network, heights).size()));
        }
        Map<BigInteger, BigInteger> factors = ResolutionCount.factors(network);
        assertThat(factors.keySet()).allMatch(base -> base.isProbablePrime(50));
        assertThat(factors.entrySet().stream()
                        .map(factor -> factor.getKey().pow(factor.getValue().intValueExact()))
                        .reduce(BigInteger.ONE, BigInteger::multiply))
                .isEqualTo(expected);
    }

    @Property(seed = "7", tries = 300)
    void aTieMattersExactlyIfSomeOrderChangesTheFlow(@ForAll("networks") Network network, @ForAll Random random) {
        Assume.that(network.energyGroups().count() > 1);
        int count = network.barrierGroups().count();
        int[] heights = random.ints(count, 0, 2).toArray();
        BarrierOrder tied = BarrierOrder.ofRanks(network, heights);
        long flows = Literal.permutations(count).stream()
                .map(order -> IntStream.range(0, count)
                        .map(group -> heights[group] * count + order[group])
                        .toArray())
                .map(broken -> Literal.groupFlow(network, broken, 0, 1))
                .distinct()
                .count();
        Moment time = Moment.at(BigFraction.ZERO);
        Itinerary itinerary =
                new Itinerary(network, List.of(Event.crossing(time, 0, 1, tied), Event.crossing(time, 1, 0, tied)));
        assertThat(Assessment.of(itinerary).verdict() == Verdict.FRAGILE).isEqualTo(flows > 1);
        Statistics.collect(flows > 1);
        Statistics.coverage(coverage -> coverage.check(true).count(times -> times >= 20));
    }

    @Property(seed = "8")
    void aCertificateHoldsAndFailsWhenAnyFlowGainsACycle(@ForAll("itineraries") Itinerary itinerary) {
        Certificate certificate = CertificateFile.certify(Pump.of(itinerary));
        assertThat(certificate.firstFault()).isEmpty();
        CycleBasis cycles = CycleBasis.of(itinerary.network());
        for (int k = 0; k < certificate.transfers().size(); k++) {
            for (int cycle = 0; cycle < cycles.size(); cycle++) {
                CertifiedTransfer right = certificate.transfers().get(k);
                Current extra = cycles.cycle(cycle).multiply(BigFraction.of(1, 7));
                Current flow = right.flow().add(extra);
                for (CertifiedTransfer wrong : List.of(
                        new CertifiedTransfer("", right.from(), right.to(), right.order(), flow, right.potentials()),
                        CertifiedTransfer.of("", right.from(), right.to(), right.order(), flow))) {
                    List<CertifiedTransfer> transfers = new ArrayList<>(certificate.transfers());
                    transfers.set(k, wrong);
                    assertThat(new Certificate(transfers, certificate.current().add(extra))
                                    .firstFault()
                                    .orElseThrow())
                            .contains("second law");
                }
            }
        }
    }
}
