package dev.qpump.verify;

import dev.qpump.certificate.Certificate;
import dev.qpump.discriminant.CellTable;
import dev.qpump.internal.Plural;
import dev.qpump.io.SavedFile;
import dev.qpump.proof.Proof;
import dev.qpump.verify.internal.tables.TableSteps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Checks what qpump has saved: a table of cells or walls, a certificate, or a proof.
 *
 * <pre>{@code
 * boolean holds = Check.of(SavedFile.read(path)).hold();
 * }</pre>
 */
public final class Check {
    /** The steps that check a table. */
    public enum TableStep {
        /** Every current is conserved. */
        CONSERVATION,
        /** The rows cancel at every boundary cell. */
        CYCLE,
        /** The rows are those that the network gives. */
        NETWORK
    }

    private Check() {}

    /** Checks a file of any kind. A table gets only the given steps, if any are given. */
    public static Findings of(SavedFile file, TableStep... only) {
        return file.table()
                .map(table -> of(table, only))
                .or(() -> file.certificate().map(Check::of))
                .orElseGet(() -> of(file.proof().orElseThrow()));
    }

    /** Checks a table by the given steps or, if none is given, by all. */
    public static Findings of(CellTable table, TableStep... only) {
        return new TableSteps(table, List.of(only.length == 0 ? TableStep.values() : only)).run();
    }

    /** Checks a certificate. */
    public static Findings of(Certificate certificate) {
        Finding kirchhoff = Finding.of(
                "kirchhoff",
                "both laws for each flow, a closed cycle, and the sum",
                certificate.firstFault().stream().toList());
        return new Findings(
                "the certificate of " + Plural.of(certificate.transfers().size(), "transfer"),
                List.of(kirchhoff),
                List.of());
    }

    /** Checks a proof. The steps after one that fails are skipped. */
    public static Findings of(Proof proof) {
        Proof.Fault fault = proof.firstFault().orElse(null);
        List<Finding> steps = new ArrayList<>();
        for (Proof.Step step : Proof.Step.values()) {
            String name = step.name().toLowerCase(Locale.ROOT);
            if (fault == null || step.compareTo(fault.step()) < 0) {
                steps.add(Finding.of(name, meaning(step), List.of()));
            } else if (step == fault.step()) {
                steps.add(Finding.of(name, meaning(step), List.of(fault.description())));
            } else {
                steps.add(Finding.skipped(name, "an earlier step fails"));
            }
        }
        return new Findings(
                "the proof of " + Plural.of(proof.segments().size(), "segment"),
                steps,
                proof.assumptions().stream()
                        .map(assumption -> assumption.describe(proof.model().network()))
                        .toList());
    }

    private static String meaning(Proof.Step step) {
        return switch (step) {
            case COVER -> "the segments fill the period";
            case FUNCTIONS -> "the typed functions keep each segment's inequalities and lowest groups";
            case KIRCHHOFF -> "both laws for each flow, under every order that keeps the inequalities";
            case SUM -> "the flows join up, and add up to the current";
        };
    }
}
