package dev.qpump.cli.commands;

import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.options.Option;
import dev.qpump.cli.progress.StageProgress;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.cli.view.FindingsView;
import dev.qpump.io.CertificateFile;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.io.Reliance;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.verify.Findings;
import dev.qpump.verify.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The command {@code verify}. */
final class VerifyCommand extends ModelJob {
    private final Option<Path> certificate = options.optional(
            "--certificate",
            "FILE",
            Path.class,
            "If the claim holds, save the transfers with their flows and potentials, for 'check'.");

    private final Option<Boolean> numeric =
            options.flag("--numeric", "Add a numerical route: the approach to the limit as the temperature falls.");

    VerifyCommand() {
        super("Test the model's 'expect:', or else the engine's answer, by every route that fits its size.");
    }

    @Override
    protected Set<Reliance> reliances() {
        return Set.of(Reliance.GROUPS);
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        if (file.claim().isAboutCells()) {
            file.warnings(Set.of(Reliance.EVERY_ORDER)).forEach(console::warn);
        }
        Verification verification;
        try (StageProgress progress = new StageProgress(console)) {
            verification = Verification.of(file.model(), file.claim(), progress::reached, routeOptions());
        }
        Findings findings = verification.findings();
        Pump pump = verification.pump().orElse(null);
        if (pump != null) {
            file.warnings(pump).forEach(console::warn);
            if (certificate.isGiven()) {
                save(findings.hold() ? pump : null, certificate.get(), file, console);
            }
        }
        FindingsView.write(findings, "routes", output.sink(), output.isJson());
        if (pump != null && leavesOpen(pump.verdict(), file.claim(), findings)) {
            return Exit.NO_ANSWER;
        }
        return findings.hold() ? Exit.OK : Exit.CLAIM_FAILS;
    }

    private Verification.Option[] routeOptions() {
        List<Verification.Option> chosen = new ArrayList<>();
        if (certificate.isGiven()) {
            chosen.add(Verification.Option.CURRENT);
        }
        if (numeric.isGiven()) {
            chosen.add(Verification.Option.NUMERIC);
        }
        return chosen.toArray(Verification.Option[]::new);
    }

    /** Returns whether there was nothing to compare, or the engine cannot decide what is claimed. */
    private static boolean leavesOpen(Verdict verdict, Claim claim, Findings findings) {
        if (findings.hold()) {
            return !verdict.hasCurrent() && !claim.isAboutProtocol() && !claim.isAboutCells();
        }
        return verdict == Verdict.UNDECIDED && claim.verdict() != Verdict.UNDECIDED;
    }

    private void save(@Nullable Pump confirmed, Path target, ModelFile file, Console console) throws IOException {
        if (confirmed == null) {
            console.note("no certificate is saved, as the claim does not hold");
            return;
        }
        try (Output saved = Output.open(target, "json", console)) {
            protectInputs(saved, file);
            CertificateFile.write(CertificateFile.certify(confirmed), saved.sink());
            saved.commit();
        }
    }
}
