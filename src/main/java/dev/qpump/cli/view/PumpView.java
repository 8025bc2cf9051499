package dev.qpump.cli.view;

import dev.qpump.internal.Plural;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.pump.Move;
import dev.qpump.pump.Obstruction;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.Margin;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code pump}: the current and its transfers, or why there is none. */
public final class PumpView {
    private final String name;
    private final Network network;
    private final Pump pump;
    private final @Nullable Margin margin;
    private final @Nullable Particles particles;

    public PumpView(Model model, Pump pump, @Nullable Margin margin) {
        this.margin = margin;
        name = model.name();
        network = model.network();
        this.pump = pump;
        particles = model.particles().orElse(null);
    }

    public void text(Sink sink) throws IOException {
        if (!name.isEmpty()) {
            sink.line(name);
        }
        sink.line("verdict: " + pump.verdict() + " (" + pump.verdict().meaning() + ")");
        if (pump.verdict().hasCurrent()) {
            if (margin != null) {
                sink.line("margin: " + margin);
            }
            if (particles != null) {
                sink.line("").line("current per particle and cycle");
                new Currents().table(sink, particles.perParticle(pump.current()));
            }
            sink.line("").line("current per cycle");
            new Currents().table(sink, pump.current());
            sink.line("").line(pump.transfers().isEmpty() ? "no transfers: the population never moves" : "transfers");
            for (Transfer transfer : pump.transfers()) {
                Move move = transfer.move();
                sink.line("  " + Words.time(move.time()) + ": "
                        + Words.set(move.from().nodeIds()) + " -> "
                        + Words.set(move.to().nodeIds()) + " over "
                        + Plural.of(transfer.treeCount(), "minimal tree"));
                sink.line("    adds " + Currents.inline(transfer.current()));
            }
        }
        for (Obstruction obstruction : pump.obstructions()) {
            text(sink, obstruction);
        }
        if (!pump.verdict().hasCurrent()) {
            sink.line("");
            if (pump.verdict() == Verdict.UNQUANTIZED) {
                sink.line("'qpump limit' gives the limit, which depends on how the functions part.");
            }
            sink.line("'qpump finite --beta B' gives a number at finite temperature.");
        }
    }

    private void text(Sink sink, Obstruction obstruction) throws IOException {
        sink.line("")
                .line("at " + Words.time(obstruction.time()) + " the energy groups " + Words.set(energies(obstruction))
                        + (obstruction.verdict() == Verdict.UNDECIDED ? " may be" : " are")
                        + " lowest together while the barrier groups "
                        + Words.set(barriers(obstruction.barrierGroups())) + " tie");
        sink.line("  a unit that moves " + Words.set(obstruction.from().nodeIds()) + " -> "
                + Words.set(obstruction.to().nodeIds()) + " carries");
        if (obstruction.verdict() != Verdict.UNDECIDED) {
            sink.line("    just before: " + Currents.inline(obstruction.before()));
            sink.line("    just after:  " + Currents.inline(obstruction.after()));
        }
        if (obstruction.before().equals(obstruction.after())) {
            for (Obstruction.Alternative alternative : obstruction.alternatives()) {
                sink.line("    with " + Words.set(barriers(alternative.highest())) + " highest: "
                        + Currents.inline(alternative.flow()));
            }
        }
    }

    public void json(Sink sink) throws IOException {
        Json json = Json.document(sink).field("verdict", pump.verdict().toString());
        if (pump.verdict().hasCurrent()) {
            json.field("current", pump.current());
            if (particles != null) {
                json.field("per_particle", particles.perParticle(pump.current()));
            }
            json.objects(
                    "transfers",
                    pump.transfers(),
                    transfer -> json.field("time", transfer.move().time())
                            .field("from", transfer.move().from().nodeIds())
                            .field("to", transfer.move().to().nodeIds())
                            .field("trees", transfer.treeCount())
                            .field("current", transfer.current()));
        }
        if (margin != null) {
            MarginView.json(json, margin, network);
        }
        if (!pump.obstructions().isEmpty()) {
            json.objects(
                    pump.verdict().hasCurrent() ? "fragile_meetings" : "obstructions",
                    pump.obstructions(),
                    obstruction -> json(json, obstruction));
        }
        json.finish();
    }

    private void json(Json json, Obstruction obstruction) throws IOException {
        json.field("time", obstruction.time())
                .field("energies", energies(obstruction))
                .field("barriers", barriers(obstruction.barrierGroups()))
                .field("from", obstruction.from().nodeIds())
                .field("to", obstruction.to().nodeIds());
        if (obstruction.verdict() != Verdict.UNDECIDED) {
            json.field("before", obstruction.before()).field("after", obstruction.after());
        }
        json.objects(
                "alternatives",
                obstruction.alternatives(),
                alternative ->
                        json.field("highest", barriers(alternative.highest())).field("current", alternative.flow()));
    }

    private List<String> energies(Obstruction obstruction) {
        return Words.names(network.energyGroups(), obstruction.energyGroups());
    }

    private List<String> barriers(List<Integer> groups) {
        return Words.names(network.barrierGroups(), groups);
    }
}
