package dev.qpump.verify;

import java.util.List;
import java.util.Locale;

/**
 * What one route of a verification, or one step of a check, has found.
 *
 * @param name the route or step
 * @param status whether it holds
 * @param detail what it tests, or why it was skipped
 * @param faults what is wrong, in words
 * @param differences the quantities that are other than claimed
 */
public record Finding(String name, Status status, String detail, List<String> faults, List<Difference> differences) {
    /** The outcome. What is skipped neither confirms nor refutes. */
    public enum Status {
        /** It ran and found nothing wrong. */
        HOLDS,
        /** It found a fault or a difference. */
        FAILS,
        /** It does not fit the model, or is past a limit. */
        SKIPPED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the lists. */
    public Finding {
        faults = List.copyOf(faults);
        differences = List.copyOf(differences);
    }

    /** Returns the finding of a test that holds unless it has faults. */
    public static Finding of(String name, String meaning, List<String> faults) {
        return new Finding(name, faults.isEmpty() ? Status.HOLDS : Status.FAILS, meaning, faults, List.of());
    }

    /** Returns the finding of a comparison that holds unless it has differences. */
    public static Finding comparing(String name, String meaning, List<Difference> differences) {
        return new Finding(name, differences.isEmpty() ? Status.HOLDS : Status.FAILS, meaning, List.of(), differences);
    }

    /** Returns the finding of a test that did not run. */
    public static Finding skipped(String name, String reason) {
        return new Finding(name, Status.SKIPPED, reason, List.of(), List.of());
    }
}
