package dev.qpump.verify;

import dev.qpump.certificate.Certificate;
import dev.qpump.discriminant.CellTable;
import dev.qpump.internal.Plural;
import dev.qpump.io.SavedFile;
import dev.qpump.verify.internal.tables.TableSteps;
import java.util.List;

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
                .orElseGet(() -> of(file.certificate().orElseThrow()));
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
}
