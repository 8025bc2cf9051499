package dev.qpump.verify.internal.tables;

import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Selection;
import dev.qpump.internal.Plural;
import dev.qpump.verify.Check.TableStep;
import dev.qpump.verify.Finding;
import dev.qpump.verify.Findings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs the chosen steps on a saved table. */
public final class TableSteps {
    private final CellTable table;
    private final List<TableStep> chosen;

    public TableSteps(CellTable table, List<TableStep> chosen) {
        this.table = table;
        this.chosen = chosen;
    }

    public Findings run() {
        TableFaults faults = new TableFaults(table.network());
        Selection selection = table.selection();
        boolean filtered =
                !selection.energies().isEmpty() || !selection.barriers().isEmpty() || selection.link() >= 0;
        List<Finding> steps = List.of(
                step(
                        TableStep.CONSERVATION,
                        "every current is conserved",
                        () -> table.firstUnconserved().map(faults::describe)),
                step(
                        TableStep.CYCLE,
                        "the rows cancel at every boundary cell" + (filtered ? " within the selection" : ""),
                        () -> table.firstOpenBoundary().map(faults::describe)),
                step(
                        TableStep.NETWORK,
                        "the rows are those that the network gives",
                        () -> table.firstMismatch().map(faults::describe)));
        String row = table.kind().noun();
        return new Findings("the table of " + Plural.of(table.rowCount(), row), steps, List.of());
    }

    private Finding step(TableStep step, String meaning, Supplier<Optional<List<String>>> fault) {
        String name = step.name().toLowerCase(Locale.ROOT);
        return chosen.contains(step)
                ? Finding.of(name, meaning, fault.get().orElse(List.of()))
                : Finding.skipped(name, "not asked for");
    }
}
