package dev.qpump.report;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.io.ModelFile;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.testing.Cli;
import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    @ParameterizedTest
    @CsvSource({
        "weights, 7, 11/30",
        "self-link-and-bridge, 7, self",
        "robust-tie, 6, only a good one has resolutions",
        "through-touching, 6, meets the cell",
        "fixed-barriers, 6, winds no cell",
        "cells-k4, 1, free symbol"
    })
    void thePageHasEveryFigureThatTheModelAllowsAndSaysWhyNotTheOthers(String name, int figures, String text) {
        String page = Cli.run("report", example(name)).out();
        assertThat(page.split("<svg ", -1)).hasSize(figures + 1);
        assertThat(page.split("Not shown: ", -1)).hasSize(7 - figures + 1);
        assertThat(page).contains(text).doesNotContain("NaN", "Infinity", " src=", "href='");
    }

    @Test
    void usersTextStaysText() throws Exception {
        String id = "</script><i a='\\\"&\\\\";
        Report report = Report.of(ModelFile.parse("""
                name: "%1$s"
                nodes: [{id: "%1$s", energy: cos(2*pi*t)}, {id: "?\\x01", energy: 0}]
                links:
                  - {id: "%1$s", from: "%1$s", to: "?\\x01", barrier: sin(2*pi*t)}
                  - {from: "%1$s", to: "?\\x01", barrier: 0}
                """.formatted(id)).model());
        assertThat(report.html()).doesNotContain("<i ", "</script><i");
        for (String figure : Report.FIGURES) {
            Document svg = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(report.svg(figure))));
            assertThat(svg.getDocumentElement().getTextContent()).contains("</scr");
        }
        assertThat(report.dot("network")).contains("[label=\"</script><i a='\\\"&amp;\\\\: 1\"]");
        assertThat(report.dot("hierarchy")).contains("s0 -> s1;", "&amp;").doesNotContain("\1");
    }

    private static ModelBuilder gate(String amplitude) {
        return Model.builder()
                .node("1", amplitude + "*cos(2*pi*t)")
                .node("2", "0")
                .link("gate", "1", "2", "sin(2*pi*t)")
                .link("back", "2", "1", "0");
    }

    @Test
    void moreTreesThanADoubleCountsAreShownRounded() {
        ModelBuilder model = gate("1");
        for (int node = 0; node < 310; node++) {
            model.node("n" + node, "5");
            for (int link = 0; link < 10; link++) {
                model.link(node + "." + link, "2", "n" + node, "0");
            }
        }
        assertThat(Report.of(model.build()).html()).contains("<td>\u22481E+310");
    }

    @Test
    void aCurrentBelowEveryDoubleIsNotShownAsZero() {
        Model model = ModelFile.parse("""
                nodes: [{id: 1, energy: cos(2*pi*t)}, {id: 2, energy: 0}]
                links:
                  - {from: 1, to: 2, barrier: sin(2*pi*t)}
                  - {from: 2, to: 1, barrier: 0}
                  - {from: 2, to: 1, barrier: 0, weight: 1e-400}
                """).model();
        assertThat(Report.of(model).svg("network")).contains("3: \u22481E\u2212400");
    }

    @Test
    void energiesWhoseRangeOverflowsADoubleAreDrawn() {
        assertThat(Report.of(gate("1e308").build()).svg("protocol"))
                .contains(">1E+308<")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void theReadmesPictureIsWhatTheCommandWrites() {
        assertThat(Path.of("docs/triangle.svg"))
                .hasContent(Cli.run("report", example("triangle-thirds"), "--format", "svg")
                        .out());
    }
}
