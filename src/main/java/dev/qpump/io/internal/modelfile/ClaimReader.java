package dev.qpump.io.internal.modelfile;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.Spelling;
import dev.qpump.io.Claim;
import dev.qpump.io.internal.saved.SavedNumbers;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads the {@code expect:} part of a model file. */
final class ClaimReader {
    private ClaimReader() {}

    static Claim read(DocumentValue element, Model model) {
        DocumentValue.Fields fields =
                element.fields("'expect'", List.of("verdict", "current", "cells", "nonzero_cells", "walls", "values"));
        DocumentValue verdict = fields.optional("verdict");
        DocumentValue current = fields.optional("current");
        DocumentValue values = fields.optional("values");
        return new Claim(
                verdict == null ? null : verdict(verdict),
                current == null ? null : claimedCurrent(current, model),
                count(fields.optional("cells")),
                count(fields.optional("nonzero_cells")),
                count(fields.optional("walls")),
                values == null ? null : ascending(values));
    }

    private static List<BigFraction> ascending(DocumentValue values) {
        return values.items("'values'").stream()
                .map(value -> value.number("a value"))
                .sorted()
                .toList();
    }

    /** With particles, one who names the stations' links is told the states'. */
    private static Current claimedCurrent(DocumentValue current, Model model) {
        Network network = model.network();
        model.particles().filter(particles -> particles.count() > 1).ifPresent(particles -> {
            Set<String> ofStations = Set.copyOf(particles.stations().network().linkIds());
            if (network.linkCount() > 0
                    && current.entries("a current").keySet().stream().anyMatch(ofStations::contains)) {
                throw current.problem(
                        "with particles, a current is claimed on the links between their states, such as '"
                                + network.linkId(0) + "'; 'qpump pump' lists them");
            }
        });
        return current(current, network);
    }

    private static Verdict verdict(DocumentValue element) {
        List<String> names =
                Arrays.stream(Verdict.values()).map(Verdict::toString).toList();
        String name = element.text("the verdict").toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw element.problem("unknown verdict '" + name + "'" + Spelling.hint(name, names) + " (known: "
                    + String.join(", ", names) + ")");
        }
        return Verdict.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static Current current(DocumentValue element, Network network) {
        RationalVector.Builder values = RationalVector.builder();
        element.entries("a current").forEach((id, value) -> {
            int link = FileProblem.within(value.place(), () -> network.link(id));
            values.add(link, value.number("the current on '" + id + "'"));
        });
        return Current.of(network, values.build());
    }

    private static @Nullable BigInteger count(@Nullable DocumentValue element) {
        return element == null ? null : element.as("a count", text -> SavedNumbers.count(Fractions.parse(text)));
    }
}
