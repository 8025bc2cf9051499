package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Grid;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Adiabatic.Distribution;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The result of {@code finite}, beside the limit if there is one. */
public final class FiniteView {
    private static final List<String> LIMIT = List.of("limit", "adiabatic");

    /** One beta and one period, which is null for adiabatic driving. */
    public record FiniteRow(
            BigFraction beta,
            @Nullable BigFraction period,
            Estimate current,
            List<Estimate> populations,
            @Nullable Distribution gamma) {
        String periodText() {
            return period == null ? "adiabatic" : Fractions.format(period);
        }
    }

    private final Network network;
    private final @Nullable Particles particles;
    private final ColdLimit limit;
    private final List<FiniteRow> results;

    public FiniteView(Model model, ColdLimit limit, List<FiniteRow> results) {
        network = model.network();
        particles = model.particles().orElse(null);
        this.limit = limit;
        this.results = results;
    }

    /** CSV holds one table: the populations or the distribution if they were asked for, and else the currents. */
    public void write(Sink sink, String format) throws IOException {
        if (format.equals("json")) {
            json(sink);
            return;
        }
        Grid details = details(results.get(0));
        if (details == null || format.equals("text")) {
            currents().write(sink, format);
        }
        if (format.equals("text")) {
            sink.text(limit.remark());
            if (particles != null) {
                perParticle(particles).write(sink.text("\nper particle\n"), format);
            }
            sink.text(details == null ? "" : "\n");
        }
        if (details != null) {
            details.write(sink, format);
        }
    }

    private Grid currents() {
        Grid grid = new Grid(List.of("beta", "period"), network.linkIds(), List.of("error", "distance"));
        for (FiniteRow result : results) {
            grid.add(
                    List.of(Fractions.format(result.beta), result.periodText()),
                    result.current,
                    List.of(
                            result.current.error().toString(),
                            limit.distanceOf(result.current).orElse("")));
        }
        Current exact = limit.exact();
        Estimate decimals = limit.decimals();
        if (exact != null) {
            grid.add(LIMIT, fractions(exact), List.of("0", "0"));
        } else if (decimals != null) {
            grid.add(LIMIT, decimals, List.of(decimals.error().toString(), "0"));
        }
        return grid;
    }

    private static List<String> fractions(Current current) {
        return Entries.texts(current.values(), current.network().linkCount());
    }

    private Grid perParticle(Particles of) {
        Grid grid = new Grid(List.of("beta", "period"), of.stations().network().linkIds(), List.of("error"));
        for (FiniteRow result : results) {
            Estimate mean = result.current.perParticle(of);
            grid.add(
                    List.of(Fractions.format(result.beta), result.periodText()),
                    mean,
                    List.of(mean.error().toString()));
        }
        Current exact = limit.exact();
        if (exact != null) {
            grid.add(LIMIT, fractions(of.perParticle(exact)), List.of("0"));
        }
        return grid;
    }

    private @Nullable Grid details(FiniteRow result) {
        Distribution gamma = result.gamma;
        Grid grid = new Grid(List.of(gamma == null ? "t" : "tree"), network.nodeIds(), List.of());
        for (int k = 0; k < result.populations.size(); k++) {
            grid.add(
                    List.of(Fractions.format(BigFraction.of(k, result.populations.size()))),
                    result.populations.get(k),
                    List.of());
        }
        for (int tree = 0; gamma != null && tree < gamma.trees().size(); tree++) {
            grid.add(List.of(String.join(" ", gamma.trees().get(tree).linkIds())), gains(gamma, tree), List.of());
        }
        return gamma == null && result.populations.isEmpty() ? null : grid;
    }

    private Estimate gains(Distribution gamma, int tree) {
        return new Estimate(
                gamma.gains().values().subList(tree * network.nodeCount(), (tree + 1) * network.nodeCount()),
                gamma.gains().error());
    }

    private void json(Sink sink) throws IOException {
        Json json = Json.document(sink);
        Verdict verdict = limit.verdict();
        Current exact = limit.exact();
        Estimate decimals = limit.decimals();
        if (verdict != null) {
            json.field("verdict", verdict.toString());
        }
        if (exact != null) {
            json.field("limit", exact);
        } else if (decimals != null) {
            json.startObject("limit_estimate")
                    .field("current", decimals, network.linkIds())
                    .endObject();
        }
        if (results.size() == 1) {
            json(json, results.get(0));
        } else {
            json.objects("rows", results, result -> json(json, result));
        }
        json.finish();
    }

    private void json(Json json, FiniteRow result) throws IOException {
        json.field("beta", result.beta)
                .field("period", result.periodText())
                .field("current", result.current, network.linkIds());
        Optional<String> distance = limit.distanceOf(result.current);
        if (distance.isPresent()) {
            json.field("distance", distance.get());
        }
        if (particles != null) {
            List<String> links = particles.stations().network().linkIds();
            json.startObject("per_particle")
                    .field("current", result.current.perParticle(particles), links)
                    .endObject();
        }
        int samples = result.populations.size();
        if (samples > 0) {
            json.objects(
                    "populations",
                    IntStream.range(0, samples).boxed().toList(),
                    k -> json.field("time", BigFraction.of(k, samples))
                            .field("nodes", result.populations.get(k), network.nodeIds()));
        }
        Distribution gamma = result.gamma;
        if (gamma != null) {
            json.objects(
                    "gamma",
                    IntStream.range(0, gamma.trees().size()).boxed().toList(),
                    tree -> json.field("tree", gamma.trees().get(tree).linkIds())
                            .field("nodes", gains(gamma, tree), network.nodeIds()));
        }
    }
}
