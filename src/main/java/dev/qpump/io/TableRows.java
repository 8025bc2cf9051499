package dev.qpump.io;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Inequality;
import dev.qpump.io.internal.modelfile.ClaimReader;
import dev.qpump.io.internal.saved.SavedNetwork;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.List;

/** Reads the rows of a table of cells or walls. */
public final class TableRows {
    private static final List<String> KEYS =
            List.of("energies", "below", "barriers", "above", "current", "inequalities", "cells");

    private TableRows() {}

    /**
     * Returns the cell of one row, given as JSON.
     *
     * @throws BadInputException if it is no cell of the network
     */
    public static Cell cell(String row, Network network) {
        try {
            return cell(JsonSyntax.parse("the row", row).fields("a row", KEYS), network);
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }

    static void add(DocumentValue row, long line, CellTable table) {
        Network network = table.network();
        DocumentValue.Fields fields = row.fields("a row", KEYS);
        DocumentValue inequalities = fields.optional("inequalities");
        try {
            table.add(
                    line,
                    cell(fields, network),
                    ClaimReader.current(fields.required("current"), network),
                    inequalities == null
                            ? null
                            : inequalities.items("'inequalities'").stream()
                                    .map(item -> inequality(item, network))
                                    .toList(),
                    ClaimReader.count(fields.optional("cells")));
        } catch (BadInputException e) {
            throw FileProblem.at(row.place(), e);
        }
    }

    private static Cell cell(DocumentValue.Fields row, Network network) {
        Groups groups = network.barrierGroups();
        List<Integer> energies = pair(row.required("energies"), network.energyGroups());
        List<Integer> barriers = pair(row.required("barriers"), groups);
        List<Integer> below = SavedNetwork.groups(row.required("below"), groups);
        List<Integer> above = SavedNetwork.groups(row.required("above"), groups);
        if (below.size() + 2 + above.size() != groups.count()) {
            throw row.owner().problem("a cell must name every barrier group exactly once");
        }
        return new Cell(
                energies.get(0), energies.get(1), BarrierTie.of(below, barriers.get(0), barriers.get(1), above));
    }

    private static Inequality inequality(DocumentValue element, Network network) {
        List<Integer> pair = pair(element, network.barrierGroups());
        return new Inequality(pair.get(0), pair.get(1));
    }

    private static List<Integer> pair(DocumentValue names, Groups groups) {
        List<Integer> pair = SavedNetwork.groups(names, groups);
        if (pair.size() != 2) {
            throw names.problem("a pair must name two groups");
        }
        return pair;
    }
}
