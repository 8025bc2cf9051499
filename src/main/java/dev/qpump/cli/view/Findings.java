package dev.qpump.cli.view;

import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code verify} or {@code check}: several tests of one subject.
 *
 * @param subject what was tested, in words
 * @param key the JSON key of the list of tests
 * @param findings the tests in order
 */
public record Findings(String subject, String key, List<Finding> findings) {
    private static final int NAME_WIDTH = 14;
    private static final int STATUS_WIDTH = 9;

    /** A quantity, on a link or not, that is other than claimed. */
    public record Difference(String quantity, @Nullable String link, String claimed, String found) {}

    /** One test: what it means or why it was skipped, and what it found wrong. */
    public record Finding(String name, boolean ran, String detail, List<String> faults, List<Difference> differences) {
        public static Finding of(String name, String meaning, List<String> faults) {
            return new Finding(name, true, meaning, faults, List.of());
        }

        public static Finding comparing(String name, String meaning, List<Difference> differences) {
            return new Finding(name, true, meaning, List.of(), differences);
        }

        public static Finding skipped(String name, String reason) {
            return new Finding(name, false, reason, List.of(), List.of());
        }

        boolean fails() {
            return !faults.isEmpty() || !differences.isEmpty();
        }

        String status() {
            return !ran ? "skipped" : fails() ? "fails" : "holds";
        }
    }

    /** Returns whether no test fails. */
    public boolean hold() {
        return findings.stream().noneMatch(Finding::fails);
    }

    public void write(Sink sink, boolean asJson) throws IOException {
        if (asJson) {
            Json json = Json.document(sink).field("holds", hold());
            json.objects(key, findings, finding -> write(json, finding)).finish();
            return;
        }
        sink.line(subject + (hold() ? " holds" : " FAILS"));
        for (Finding finding : findings) {
            sink.line("  " + Words.pad(finding.name, NAME_WIDTH) + Words.pad(finding.status(), STATUS_WIDTH)
                    + finding.detail);
            for (String fault : finding.faults) {
                sink.line("      " + fault);
            }
            for (Difference difference : finding.differences) {
                sink.line("      " + (difference.link == null ? difference.quantity : "link " + difference.link)
                        + ": claimed " + difference.claimed + ", found " + difference.found);
            }
        }
    }

    private static void write(Json json, Finding finding) throws IOException {
        json.field("name", finding.name).field("status", finding.status()).field("detail", finding.detail);
        if (!finding.faults.isEmpty()) {
            json.field("faults", finding.faults);
        }
        if (!finding.differences.isEmpty()) {
            json.objects("differences", finding.differences, difference -> {
                json.field("quantity", difference.quantity);
                if (difference.link != null) {
                    json.field("link", difference.link);
                }
                json.field("claimed", difference.claimed).field("found", difference.found);
            });
        }
    }
}
