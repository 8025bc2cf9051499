package dev.qpump.verify;

import dev.qpump.internal.Plural;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The result of verifying a claim or checking a file.
 *
 * @param subject what was tested, in words
 * @param all the routes or steps in order
 * @param assumptions what a proof takes for granted, in words
 */
public record Findings(String subject, List<Finding> all, List<String> assumptions) {
    /** Copies the lists. */
    public Findings {
        all = List.copyOf(all);
        assumptions = List.copyOf(assumptions);
    }

    /** Returns whether no route or step fails. */
    public boolean hold() {
        return all.stream().noneMatch(finding -> finding.status() == Finding.Status.FAILS);
    }

    /**
     * Returns the route or step of a name.
     *
     * @throws NoSuchElementException if there is none
     */
    public Finding named(String name) {
        return all.stream()
                .filter(finding -> finding.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("there is no route or step '" + name + "'"));
    }

    /** Returns the subject, whether it holds, and on how many assumptions. */
    @Override
    public String toString() {
        if (!hold()) {
            return subject + " FAILS";
        }
        return subject + " holds"
                + (assumptions.isEmpty() ? "" : ", given " + Plural.of(assumptions.size(), "assumption"));
    }
}
