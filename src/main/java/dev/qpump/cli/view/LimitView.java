package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.limit.Contact;
import dev.qpump.limit.Limit;
import dev.qpump.limit.Passage;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Verdict;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The result of {@code limit}: the current, and how each meeting with the discriminant adds to it. */
public final class LimitView {
    private final String name;
    private final Network network;
    private final @Nullable Particles particles;
    private final Limit limit;

    /** The decimals of whatever is not exact. They are all computed first, so a refusal leaves no half result. */
    private final @Nullable Estimate total;

    private final @Nullable Estimate perParticle;
    private final Map<Passage, Estimate> parts = new HashMap<>();

    public LimitView(Model model, Limit limit, int digits) {
        name = model.name();
        network = model.network();
        particles = model.particles().orElse(null);
        this.limit = limit;
        total = limit.hasValue() && !limit.isExact() ? limit.estimate(digits) : null;
        perParticle = total != null && particles != null ? limit.estimatePerParticle(particles, digits) : null;
        for (Passage passage : limit.passages()) {
            if (!passage.finding().isExact()) {
                parts.put(passage, passage.estimate(digits));
            }
        }
    }

    public void text(Sink sink) throws IOException {
        if (!name.isEmpty()) {
            sink.line(name);
        }
        sink.line("verdict: " + limit.verdict() + " (" + meaning() + ")");
        if (limit.hasValue()) {
            currents(sink.line(""));
        }
        for (Passage passage : limit.passages()) {
            text(sink.line(""), passage);
        }
        if (limit.isExact() && !parts.isEmpty()) {
            sink.line("").line("What is irrational in these meetings is proved to cancel between them.");
        }
        for (Moment time : limit.doubts()) {
            sink.line("").line("at " + Words.time(time) + " a tie that may matter, or how it opens, cannot be settled");
        }
        if (!limit.hasValue()) {
            sink.line("").line("'qpump finite --beta B' gives a number at finite temperature.");
        }
    }

    private String meaning() {
        return limit.verdict() == Verdict.UNQUANTIZED
                ? "the limit depends on how the functions part; a small perturbation changes it"
                : limit.verdict().meaning();
    }

    private void currents(Sink sink) throws IOException {
        if (total == null) {
            new Currents().table(sink.line("current per cycle as beta -> infinity: exact"), limit.current());
        } else {
            sink.line("current per cycle as beta -> infinity: not shown to be a fraction; error " + total.error());
            new Currents().table(sink, network, total);
        }
        if (particles != null) {
            sink.line("").line("per particle");
            if (perParticle == null) {
                new Currents().table(sink, particles.perParticle(limit.current()));
            } else {
                new Currents().table(sink, particles.stations().network(), perParticle);
            }
        }
    }

    private void text(Sink sink, Passage passage) throws IOException {
        sink.line("meeting at " + Words.time(passage.time()) + ", at the distance u from it");
        for (Contact contact : passage.contacts()) {
            sink.line((contact.isAfter() ? "  after:  " : "  before: ")
                    + (contact.isBarrier() ? "barrier " : "energy ")
                    + group(contact, contact.upper()) + " is above " + group(contact, contact.lower()) + " by "
                    + slope(contact) + " " + power(contact.order()));
        }
        Estimate part = parts.get(passage);
        sink.line("  adds " + (part == null ? Currents.inline(passage.current()) : inline(part)));
        sink.line((part == null ? "  exactly, as " : "  in decimals, as ")
                + passage.finding().meaning());
    }

    private String inline(Estimate estimate) {
        List<String> entries = IntStream.range(0, network.linkCount())
                .filter(link -> estimate.values().get(link).signum() != 0)
                .mapToObj(link -> network.linkId(link) + ": "
                        + estimate.values().get(link).toPlainString())
                .toList();
        return entries.isEmpty() ? "nothing to these digits" : Words.list(entries);
    }

    private static String power(BigFraction order) {
        String exponent = Fractions.format(order);
        if (exponent.contains("/")) {
            return "u^(" + exponent + ")";
        }
        return exponent.equals("1") ? "u" : "u^" + exponent;
    }

    private static String slope(Contact contact) {
        BigDecimal slope = contact.slope().stripTrailingZeros();
        boolean isWhole = slope.scale() < 0 && slope.precision() - slope.scale() <= Contact.SLOPE_DIGITS;
        return isWhole ? slope.toPlainString() : slope.toString();
    }

    private String group(Contact contact, int group) {
        return (contact.isBarrier() ? network.barrierGroups() : network.energyGroups()).name(group);
    }

    public void json(Sink sink) throws IOException {
        Json json = Json.document(sink).field("verdict", limit.verdict().toString());
        json.field("exact", limit.isExact());
        if (!limit.hasValue()) {
            json.objects("doubts", limit.doubts(), time -> json.field("time", time))
                    .finish();
            return;
        }
        if (total == null) {
            json.field("current", limit.current());
        } else {
            json.field("current", total, network.linkIds());
        }
        if (particles != null) {
            perParticle(json, particles);
        }
        json.objects("meetings", limit.passages(), passage -> json(json, passage))
                .finish();
    }

    private void perParticle(Json json, Particles several) throws IOException {
        if (perParticle == null) {
            json.field("per_particle", several.perParticle(limit.current()));
            return;
        }
        List<String> ids = several.stations().network().linkIds();
        json.startObject("per_particle");
        for (int link = 0; link < ids.size(); link++) {
            json.field(ids.get(link), perParticle.values().get(link).toPlainString());
        }
        json.endObject();
    }

    private void json(Json json, Passage passage) throws IOException {
        json.field("time", passage.time());
        json.objects(
                "contacts",
                passage.contacts(),
                contact -> json.field("side", contact.isAfter() ? "after" : "before")
                        .field("of", contact.isBarrier() ? "barriers" : "energies")
                        .field("lower", group(contact, contact.lower()))
                        .field("upper", group(contact, contact.upper()))
                        .field("order", contact.order())
                        .field("slope", slope(contact)));
        json.field("exact", passage.finding().isExact())
                .field("finding", passage.finding().toString());
        Estimate part = parts.get(passage);
        if (part == null) {
            json.field("current", passage.current());
        } else {
            json.field("current", part, network.linkIds());
        }
    }
}
