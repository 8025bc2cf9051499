package dev.qpump.io.internal.networks;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.assembly.RateNames;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.HeadedTable;
import dev.qpump.io.internal.text.TextBlocks;
import dev.qpump.protocol.TimeFunction;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tables of nodes, of links and of keyframes. */
public final class NetworkTables {
    private record Frame(String value, String place) {}

    private NetworkTables() {}

    public static void readNodes(TextBlocks source, ModelAssembly assembly) {
        HeadedTable table = new HeadedTable(source, "id");
        table.requireColumns(List.of("id"), List.of("energy", "weight"));
        int id = table.column("id");
        int energy = table.column("energy");
        int weight = table.column("weight");
        assembly.locateWith(table::place);
        table.forEachRow(row -> assembly.node(row.required(id), row.value(energy), row.value(weight)));
    }

    /** Without a table of nodes, the links name them. */
    public static void readLinks(TextBlocks source, ModelAssembly assembly, boolean namesNodes) {
        HeadedTable table = new HeadedTable(source, "from");
        table.header().stream().filter(RateNames::includes).findFirst().ifPresent(name -> {
            throw FileProblem.at(table.place(), RateNames.remedy(name));
        });
        table.requireColumns(List.of("from", "to"), List.of("id", "barrier", "weight"));
        int from = table.column("from");
        int to = table.column("to");
        int id = table.column("id");
        int barrier = table.column("barrier");
        int weight = table.column("weight");
        assembly.locateWith(table::place);
        table.forEachRow(row -> {
            if (namesNodes) {
                assembly.mention(row.required(from), row.required(to));
            }
            assembly.link(
                    row.optional(id), row.required(from), row.required(to), row.value(barrier), row.value(weight));
        });
    }

    /** Defines a parameter for each column but the time. An empty cell is no keyframe. */
    public static void readProtocol(TextBlocks source, ModelAssembly assembly) {
        HeadedTable table = new HeadedTable(source, "t");
        int timeColumn = table.column("t");
        Map<Integer, Map<BigFraction, Frame>> columns = new TreeMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            if (column != timeColumn && !name.isEmpty() && !HeadedTable.isRemark(name)) {
                Map<BigFraction, Frame> frames = new LinkedHashMap<>();
                String place = table.place();
                FileProblem.within(
                        place,
                        () -> assembly.builder()
                                .parameters()
                                .defineInAnyCase(name, () -> keyframes(name, frames, place, assembly)));
                columns.put(column, frames);
            }
        }
        Set<BigFraction> times = new HashSet<>();
        table.forEachRow(row -> {
            BigFraction time = Fractions.parse(
                    Objects.requireNonNullElseGet(row.value(timeColumn), () -> row.required(timeColumn)));
            if (time.signum() < 0 || time.compareTo(BigFraction.ONE) > 0 || !times.add(time)) {
                throw new BadInputException(
                        "the time " + Fractions.format(time) + " is given twice, or is outside the period from 0 to 1");
            }
            String place = row.place();
            columns.forEach((column, frames) -> {
                String value = row.value(column);
                if (value != null) {
                    frames.put(time, new Frame(value, place));
                }
            });
        });
    }

    private static TimeFunction keyframes(
            String name, Map<BigFraction, Frame> frames, String place, ModelAssembly assembly) {
        if (frames.isEmpty()) {
            throw FileProblem.at(place, "the column '" + name + "' has no keyframes");
        }
        Map<BigFraction, TimeFunction> values = new LinkedHashMap<>();
        frames.forEach((time, frame) ->
                values.put(time, FileProblem.within(frame.place, () -> assembly.function(frame.value))));
        Frame last = frames.get(BigFraction.ONE);
        return FileProblem.within(last == null ? place : last.place, () -> TimeFunction.keyframes(values));
    }
}
