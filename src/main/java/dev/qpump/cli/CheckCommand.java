package dev.qpump.cli;

import dev.qpump.certificate.Certificate;
import dev.qpump.cli.view.Findings;
import dev.qpump.cli.view.Findings.Finding;
import dev.qpump.cli.view.TableFaults;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.Selection;
import dev.qpump.internal.Plural;
import dev.qpump.io.SavedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check a saved table of cells or walls, or a certificate.")
final class CheckCommand extends Job {
    /** The steps for a table. */
    enum Step {
        CONSERVATION,
        CYCLE,
        NETWORK
    }

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "JSON or JSON Lines from 'cells', or a certificate from 'verify'; - reads standard input.")
    private Path file;

    @Option(
            names = "--only",
            paramLabel = "STEP",
            split = ",",
            description = "Run only these steps on a table: conservation, cycle, network.")
    private List<Step> only = new ArrayList<>();

    @Override
    int run(Output output, Console console) throws IOException {
        output.protect(file);
        SavedFile saved =
                file.toString().equals("-") ? SavedFile.read(console.in(), "standard input") : SavedFile.read(file);
        Findings findings = saved.table()
                .map(this::check)
                .orElseGet(() -> check(saved.certificate().orElseThrow()));
        findings.write(output.sink(), output.isJson());
        return findings.hold() ? Exit.OK : Exit.CLAIM_FAILS;
    }

    private static Findings check(Certificate certificate) {
        return new Findings(
                "the certificate of " + Plural.of(certificate.transfers().size(), "transfer"),
                "steps",
                List.of(Finding.of(
                        "kirchhoff",
                        "both laws for each flow, a closed cycle, and the sum",
                        certificate.firstFault().stream().toList())));
    }

    private Findings check(CellTable table) {
        TableFaults faults = new TableFaults(table.network());
        Selection selection = table.selection();
        boolean filtered =
                !selection.energies().isEmpty() || !selection.barriers().isEmpty() || selection.link() >= 0;
        return new Findings(
                "the table of " + Plural.of(table.rowCount(), table.isOfWalls() ? "wall" : "cell"),
                "steps",
                List.of(
                        step(
                                Step.CONSERVATION,
                                "every current is conserved",
                                () -> table.firstUnconserved().map(faults::describe)),
                        step(
                                Step.CYCLE,
                                "the rows cancel at every boundary cell" + (filtered ? " within the selection" : ""),
                                () -> table.firstOpenBoundary().map(faults::describe)),
                        step(
                                Step.NETWORK,
                                "the rows are those that the network gives",
                                () -> table.firstMismatch().map(faults::describe))));
    }

    private Finding step(Step step, String meaning, Supplier<Optional<List<String>>> fault) {
        String name = step.name().toLowerCase(Locale.ROOT);
        return only.isEmpty() || only.contains(step)
                ? Finding.of(name, meaning, fault.get().orElse(List.of()))
                : Finding.skipped(name, "not asked for");
    }
}
