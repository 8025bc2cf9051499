package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.view.Findings;
import dev.qpump.cli.view.Findings.Finding;
import dev.qpump.io.CertificateFile;
import dev.qpump.io.Claim;
import dev.qpump.io.ModelFile;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Test the model's 'expect:' by every independent route that fits its size.")
final class VerifyCommand extends ModelJob {
    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "If the claim holds, save the transfers with their flows and potentials, for 'check'.")
    private @Nullable Path certificate;

    @Option(
            names = "--numeric",
            description = "Add a numerical route: the approach to the limit as the temperature falls.")
    private boolean numeric;

    @Override
    int run(ModelFile file, Output output, Console console) throws IOException {
        Claim claim = file.claim();
        boolean claimed = claim.isAboutProtocol() || claim.isAboutCells();
        if (!claimed && certificate == null) {
            throw new BadInputException("the model has no claim to verify; add 'expect:' with a 'verdict', a "
                    + "'current' or the summary of 'cells'");
        }
        List<Finding> routes = new ArrayList<>();
        Pump pump = null;
        if (claim.isAboutProtocol() || certificate != null) {
            Itinerary itinerary = file.model().itinerary();
            pump = Pump.of(itinerary);
            file.warnings(pump).forEach(console::warn);
            routes.addAll(new CurrentRoutes(file.model(), itinerary, pump, claim).run(numeric));
        }
        if (claim.isAboutCells()) {
            routes.addAll(new CellRoutes(file.model().network(), claim).run(console));
        }
        Findings findings = new Findings(claimed ? "the claim" : "the engine's answer", "routes", routes);
        if (pump != null && certificate != null) {
            save(findings.hold() ? pump : null, certificate, file, console);
        }
        findings.write(output.sink(), output.isJson());
        if (findings.hold()) {
            return Exit.OK;
        }
        return pump != null && pump.verdict() == Verdict.UNDECIDED && claim.verdict() != Verdict.UNDECIDED
                ? Exit.NO_ANSWER
                : Exit.CLAIM_FAILS;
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
