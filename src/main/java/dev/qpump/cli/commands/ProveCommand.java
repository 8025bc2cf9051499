package dev.qpump.cli.commands;

import dev.qpump.LimitException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.ModelJob;
import dev.qpump.cli.streams.Console;
import dev.qpump.cli.streams.Output;
import dev.qpump.io.ModelFile;
import dev.qpump.io.ProofFile;
import dev.qpump.proof.Assumption;
import dev.qpump.proof.Proof;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.NoCoverException;
import java.io.IOException;
import java.util.List;

/** The command {@code prove}. */
final class ProveCommand extends ModelJob {
    ProveCommand() {
        super("Save a proof of the current, from the typed functions to the fraction, for 'check'.");
    }

    @Override
    protected List<String> formats() {
        return List.of("json");
    }

    @Override
    protected int run(ModelFile file, Output output, Console console) throws IOException {
        Proof proof = prove(file.model(), console);
        for (Assumption assumption : proof.assumptions()) {
            console.note(
                    "the proof assumes that " + assumption.describe(file.model().network()));
        }
        ProofFile.write(proof, output.sink());
        return Exit.OK;
    }

    /** Where there is no proof, the engine's verdict tells whether there could be one. */
    private static Proof prove(Model model, Console console) {
        try {
            return Proof.of(model);
        } catch (NoCoverException e) {
            Verdict verdict = Pump.of(model.itinerary()).verdict();
            if (verdict == Verdict.GOOD || verdict == Verdict.ROBUST) {
                throw new LimitException(
                        "the protocol is " + verdict + ", but its proof is past a limit: " + e.getMessage());
            }
            console.note("the protocol is " + verdict + ", and only a good or robust one has a proof");
            throw e;
        }
    }
}
