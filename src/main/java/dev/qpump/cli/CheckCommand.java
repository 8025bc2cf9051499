package dev.qpump.cli;

import dev.qpump.cli.view.FindingsView;
import dev.qpump.io.SavedFile;
import dev.qpump.verify.Check;
import dev.qpump.verify.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check a saved table of cells or walls, a certificate, or a proof.")
final class CheckCommand extends Job {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "JSON or JSON Lines from 'cells', a certificate from 'verify' or a proof from 'prove';"
                    + " - reads standard input.")
    private Path file;

    @Option(
            names = "--only",
            paramLabel = "STEP",
            split = ",",
            description = "Run only these steps on a table: conservation, cycle, network.")
    private List<Check.TableStep> only = new ArrayList<>();

    @Override
    int run(Output output, Console console) throws IOException {
        output.protect(file);
        SavedFile saved =
                file.toString().equals("-") ? SavedFile.read(console.in(), "standard input") : SavedFile.read(file);
        Findings findings = Check.of(saved, only.toArray(Check.TableStep[]::new));
        FindingsView.write(findings, "steps", output.sink(), output.isJson());
        return findings.hold() ? Exit.OK : Exit.CLAIM_FAILS;
    }
}
