package dev.qpump.output.internal.sweeps;

import dev.qpump.BadInputException;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.thermal.Estimate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The links whose values a table or a figure shows.
 *
 * @param network the network that has them: with particles, that of the stations unless a link of states was asked for
 * @param particles present if the values are means per particle
 * @param links the links, in ascending order
 */
public record ShownLinks(Network network, Optional<Particles> particles, List<Integer> links) {
    public static ShownLinks all(Model model) {
        Network network =
                model.particles().map(Particles::stations).orElse(model).network();
        return new ShownLinks(
                network,
                model.particles(),
                IntStream.range(0, network.linkCount()).boxed().toList());
    }

    /** Throws {@link BadInputException} for an unknown link. */
    public static ShownLinks only(Model model, String id) {
        if (model.network().linkIds().contains(id)) {
            return new ShownLinks(
                    model.network(), Optional.empty(), List.of(model.network().link(id)));
        }
        ShownLinks all = all(model);
        return all.keeping(List.of(all.network.link(id)));
    }

    private ShownLinks keeping(List<Integer> kept) {
        return new ShownLinks(network, particles, kept);
    }

    /** Leaves out the links that carry nothing in any of the currents and estimates, but keeps at least one. */
    ShownLinks carrying(List<Current> currents, List<Estimate> estimates) {
        List<List<BigFraction>> exact = distinctValues(currents);
        List<Integer> kept = IntStream.range(0, links.size())
                .filter(k -> exact.stream().anyMatch(values -> values.get(k).signum() != 0)
                        || estimates.stream()
                                .anyMatch(estimate ->
                                        value(estimate, links.get(k)).signum() != 0))
                .mapToObj(links::get)
                .toList();
        return keeping(kept.isEmpty() ? links.stream().limit(1).toList() : kept);
    }

    /** Keeps the first link that tells the most of the currents apart, and of those carries the most. */
    public ShownLinks mostTelling(List<Current> currents) {
        if (links.isEmpty()) {
            throw new BadInputException("the network has no link whose current could be drawn");
        }
        List<List<BigFraction>> exact = distinctValues(currents);
        Comparator<Integer> byVariety = Comparator.comparingLong(
                k -> exact.stream().map(values -> values.get(k)).distinct().count());
        Comparator<Integer> bySize = Comparator.comparing(
                k -> exact.stream().map(values -> values.get(k).abs()).reduce(BigFraction.ZERO, BigFraction::add));
        int best = IntStream.range(0, links.size())
                .boxed()
                .min(byVariety.thenComparing(bySize).reversed())
                .orElseThrow();
        return keeping(List.of(links.get(best)));
    }

    private List<List<BigFraction>> distinctValues(List<Current> currents) {
        return currents.stream().distinct().map(this::values).toList();
    }

    public List<String> ids() {
        return links.stream().map(network::linkId).toList();
    }

    /** Returns what the values are, in words. */
    public String quantity() {
        return particles.isPresent() ? "current per particle" : "current per cycle";
    }

    public List<BigFraction> values(Current current) {
        Current shown = particles.map(each -> each.perParticle(current)).orElse(current);
        return links.stream().map(shown::on).toList();
    }

    public List<BigDecimal> values(Estimate estimate) {
        return links.stream().map(link -> value(estimate, link)).toList();
    }

    private BigDecimal value(Estimate estimate, int link) {
        if (particles.isEmpty()) {
            return estimate.values().get(link);
        }
        BigDecimal sum = IntStream.range(0, estimate.values().size())
                .filter(stateLink -> particles.get().stationLink(stateLink) == link)
                .mapToObj(estimate.values()::get)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return sum.divide(BigDecimal.valueOf(particles.get().count()), RoundingMode.HALF_EVEN);
    }
}
