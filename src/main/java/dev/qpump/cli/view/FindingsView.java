package dev.qpump.cli.view;

import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.output.internal.text.Words;
import dev.qpump.verify.Difference;
import dev.qpump.verify.Finding;
import dev.qpump.verify.Findings;
import java.io.IOException;

/** The result of {@code verify} or {@code check}, as text or JSON. */
public final class FindingsView {
    private static final int NAME_WIDTH = 14;
    private static final int STATUS_WIDTH = 9;

    private FindingsView() {}

    /** Writes the findings; in JSON their list has the given key. */
    public static void write(Findings findings, String key, Sink sink, boolean asJson) throws IOException {
        if (asJson) {
            Json json = Json.document(sink).field("holds", findings.hold());
            json.objects(key, findings.all(), finding -> write(json, finding));
            if (!findings.assumptions().isEmpty()) {
                json.field("assumptions", findings.assumptions());
            }
            json.finish();
            return;
        }
        sink.line(findings.toString());
        for (Finding finding : findings.all()) {
            sink.line("  " + Words.pad(finding.name(), NAME_WIDTH)
                    + Words.pad(finding.status().toString(), STATUS_WIDTH) + finding.detail());
            for (String fault : finding.faults()) {
                sink.line("      " + fault);
            }
            for (Difference difference : finding.differences()) {
                sink.line("      " + difference);
            }
        }
        for (String assumption : findings.assumptions()) {
            sink.line("assumption: " + assumption);
        }
    }

    private static void write(Json json, Finding finding) throws IOException {
        json.field("name", finding.name())
                .field("status", finding.status().toString())
                .field("detail", finding.detail());
        if (!finding.faults().isEmpty()) {
            json.field("faults", finding.faults());
        }
        if (!finding.differences().isEmpty()) {
            json.objects("differences", finding.differences(), difference -> {
                json.field("quantity", difference.quantity());
                if (difference.link() != null) {
                    json.field("link", difference.link());
                }
                json.field("claimed", difference.claimed()).field("found", difference.found());
            });
        }
    }
}
