package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.Job;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.FindingsView;
import dev.qpump.io.SavedFile;
import dev.qpump.verify.Check;
import dev.qpump.verify.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The command {@code check}. */
final class CheckCommand extends Job {
    private final Option<Path> file = options.argument(
            "FILE",
            Path.class,
            "JSON or JSON Lines from 'cells', a certificate from 'verify' or a proof from 'prove';"
                    + " - reads standard input.");

    private final Option<List<Check.TableStep>> only = options.list(
            "--only", "STEP", Check.TableStep.class, "Run only these steps on a table: conservation, cycle, network.");

    CheckCommand() {
        super("Check a saved table of cells or walls, a certificate, or a proof.");
    }

    @Override
    protected int run(Output output, Console console) throws IOException {
        output.protect(file.get());
        SavedFile saved = file.get().toString().equals("-")
                ? SavedFile.read(console.in(), "standard input")
                : SavedFile.read(file.get());
        Findings findings = Check.of(saved, only.get().toArray(Check.TableStep[]::new));
        FindingsView.write(findings, "steps", output.sink(), output.isJson());
        return findings.hold() ? Exit.OK : Exit.CLAIM_FAILS;
    }
}
