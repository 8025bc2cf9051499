package dev.qpump.io;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TimeFunction;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The CSV tables of nodes and of links. */
final class NetworkTables {
    private NetworkTables() {}

    static void readNodes(Source source, Assembly assembly) {
        Table table = new Table(source, List.of("id", "energy", "weight"), 1);
        assembly.locateWith(table::place);
        table.forEachRow(
                row -> assembly.node(row.required(0), function(row.optional(1), assembly), weight(row.optional(2))));
    }

    static void readLinks(Source source, Assembly assembly) {
        Table table = new Table(source, List.of("from", "to", "id", "barrier", "weight"), 2);
        assembly.locateWith(table::place);
        table.forEachRow(row -> assembly.link(
                row.optional(2),
                row.required(0),
                row.required(1),
                function(row.optional(3), assembly),
                weight(row.optional(4))));
    }

    private static @Nullable TimeFunction function(@Nullable String cell, Assembly assembly) {
        return cell == null ? null : assembly.function(cell);
    }

    private static BigFraction weight(@Nullable String cell) {
        return cell == null ? BigFraction.ONE : Fractions.parse(cell);
    }
}
