package dev.qpump.report;

import static dev.qpump.testing.Cli.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.io.ModelFile;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportContentTest {
    private static Report twoStates(String energy, String barrier) {
        return Report.of(Model.builder()
                .node("1", energy)
                .node("2", "0")
                .link("a", "1", "2", barrier)
                .link("b", "2", "1", "0")
                .build());
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void thePageGivesTheMarginAndMarksItOnTheApproach() {
        String page = twoStates("cos(2*pi*t)", "sin(2*pi*t)").html();
        double truth = Math.sqrt(2) / 4;
        assertThat(Double.parseDouble(
                        matches("Margin: at least ([\\d.]+),", page).get(0)))
                .isBetween(truth / 2, truth);
        assertThat(page).contains(">1/margin<").doesNotContain("Warning");
        assertThat(twoStates("cos(2*pi*t)", "tanh(20*sin(2*pi*t)) - 1").html()).contains("Warning");
    }

    @Test
    void anUnquantizedProtocolShowsItsLimit() {
        Report exact =
                Report.of(ModelFile.read(Path.of(example("through-keyframes"))).model());
        assertThat(exact.svg("network")).contains(">a: 1/2<");
        assertThat(exact.html()).contains("limit through the discriminant", "Table of passages", "\u2192 \u22121/2");
    }

    @Test
    void theFirstFigureOfSeveralParticlesIsTheirStations() {
        Model stations = Model.builder()
                .node("A", "-cos(2*pi*t)")
                .node("B", "-cos(2*pi*(t - 1/3))")
                .node("C", "-cos(2*pi*(t - 2/3))")
                .link("AB", "A", "B", "3 - sin(2*pi*t + pi/4)")
                .link("BC", "B", "C", "3 - sin(2*pi*(t - 1/3) + pi/4)")
                .link("CA", "C", "A", "3 - sin(2*pi*(t - 2/3) + pi/4)")
                .build();
        Report report = Report.of(Particles.on(stations, 2));
        assertThat(matches("halo value'>([^<]*)<", report.svg("network")))
                .containsExactly("AB: 1/2", "BC: 1/2", "CA: 1/2");
        assertThat(report.dot("network")).contains("AB: -1/2");
    }

    @Test
    void aJumpIsUprightAndNoCurveSlantsAcrossIt() {
        Report report = twoStates("sign(cos(2*pi*t) - 0.3)", "sign(sin(2*pi*t) + 0.1)");
        String protocol = report.svg("protocol");
        assertThat(matches("d='M([\\d.]+) [\\d.]+L\\1 [\\d.]+' stroke='#\\w+' class='jump'", protocol))
                .hasSize(4);
        assertThat(matches("d='(M[^']*)' stroke='#\\w+' class='curve'", protocol))
                .allSatisfy(
                        path -> assertThat(matches(" ([\\d.]+)", path).stream().distinct())
                                .hasSize(1));
        assertThat(matches("(rotate\\(-?\\d+\\.0\\))' fill", report.svg("loop")))
                .hasSize(4);
    }

    @Test
    void theHierarchyDoesNotMagnifyTheRoundingOfATime() {
        assertThat(twoStates("cos(2*pi*t) - 0.6", "sin(2*pi*t) - 0.8").svg("hierarchy"))
                .doesNotContain("E\u2212");
    }
}
