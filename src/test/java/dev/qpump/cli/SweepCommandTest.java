package dev.qpump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

class SweepCommandTest {
    private static final String SPLIT = "testdata/sweeps/split.yaml --vary delta=-2:2";
    private static final String PLANE =
            "testdata/sweeps/channels.yaml --vary A=0:6 --vary phi=0:1 --resolution 0.1,0.02";

    private static Cli sweep(String input, String arguments) {
        return Cli.withInput(input, (Object[]) ("sweep " + arguments).split(" ", -1));
    }

    private static List<String> texts(Cli run) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())))
                .getElementsByTagName("text");
        List<String> texts = new ArrayList<>();
        for (int k = 0; k < nodes.getLength(); k++) {
            texts.add(nodes.item(k).getTextContent());
        }
        return texts;
    }

    @Test
    void aHalfThatExistsAtOnePointShowsInEveryFormat() throws Exception {
        JsonNode json = sweep("", SPLIT + " --format json").json();
        assertThat(json.at("/plateaus/0/from").asString()).isEqualTo("-2");
        assertThat(json.at("/plateaus/1/to")).isEqualTo(json.at("/gaps/1/from"));
        assertThat(json.at("/plateaus/2/current").toString()).isEqualTo("{\"gate\":\"1\",\"a\":\"1\"}");
        assertThat(json.at("/gaps/1").toString()).contains("\"at\":\"0\"", "\"verdict\":\"good\"", "\"a\":\"1/2\"");
        assertThat(sweep("", SPLIT + " --format csv --link a").out())
                .startsWith("kind,from,to,at,verdict,beta,a\nplateau,-2,")
                .contains(",0,good,,1/2\n");
        assertThat(sweep("", SPLIT + " --format latex").out())
                .contains("$0$ & good & $1$ & $\\frac{1}{2}$ & $\\frac{1}{2}$ \\\\");
        assertThat(texts(sweep("", SPLIT + " --format svg --link a")))
                .contains("1/2", "\u03b4", "current per cycle on link a");
    }

    @Test
    void aDiagramListsItsBoxesAndLabelsEachRegion() throws Exception {
        JsonNode json = sweep("", PLANE + " --format json").json();
        assertThat(json.at("/regions/1/current").isEmpty()).isTrue();
        assertThat(json.at("/regions/1/boxes/0").toString()).isEqualTo("[\"0\",\"15/16\",\"0\",\"1\"]");
        assertThat(json.at("/vary/1/resolution").asString()).isEqualTo("1/64");
        assertThat(sweep("", PLANE + " --format csv --link direct").out())
                .contains("region,A_from,A_to,phi_from,phi_to,direct\n", "\n2,0,0.9375,0,1,0\n");
        List<String> texts = texts(sweep("", PLANE + " --format svg"));
        // Once in the key, and once in each patch.
        assertThat(texts).filteredOn("3/4"::equals).hasSize(3);
        assertThat(texts).filteredOn("1/2"::equals).hasSize(2);
    }

    @Test
    void particlesAreShownOneAtATime() {
        String catenane = """
                particles: 2
                parameters: {w: 0}
                nodes:
                  - {id: A, energy: -cos(2*pi*t)}
                  - {id: B, energy: -cos(2*pi*(t - 1/3))}
                  - {id: C, energy: -cos(2*pi*(t - 2/3))}
                links:
                  - {id: AB, from: A, to: B, barrier: 3 - w*sin(2*pi*t + pi/4)}
                  - {id: BC, from: B, to: C, barrier: 3 - w*sin(2*pi*(t - 1/3) + pi/4)}
                  - {id: CA, from: C, to: A, barrier: 3 - w*sin(2*pi*(t - 2/3) + pi/4)}
                """;
        assertThat(sweep(catenane, "- --vary w=0.9:1.1 --format json")
                        .json()
                        .at("/plateaus/0/per_particle/AB")
                        .asString())
                .isEqualTo("-1/2");
        assertThat(sweep(catenane, "- --vary w=0.9:1.1 --format csv --link BC").out())
                .contains("plateau,0.9,1.1,,,,-1/2");
    }

    @Test
    void aWideGapSaysSoAndUsersTextStaysText() throws Exception {
        String model = """
                nodes: [{id: 1, energy: cos(2*pi*t)}, {id: 2, energy: 0}]
                links:
                  - {id: "=<i>&%", from: 1, to: 2, barrier: "x_1*cos(2*pi*t) + max(0, x_1 - 2)"}
                  - {from: 2, to: 1, barrier: 0}
                """;
        String sweep = "- --vary x_1=1:3 --link =<i>&% --format ";
        Cli json = sweep(model, sweep + "json");
        assertThat(json.status()).isZero();
        assertThat(json.json().at("/gaps/0/wide").asBoolean()).isTrue();
        assertThat(json.err()).contains("nothing could be proved on 1 gap");
        assertThat(texts(sweep(model, sweep + "svg"))).contains("not proved", "current per cycle on link =<i>&%");
        assertThat(sweep(model, sweep + "csv").out()).contains("'=<i>&%");
        assertThat(sweep(model, sweep + "latex").out()).contains("\\&\\%").doesNotContain("x_1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary A=0:1 --link drect                      | did you mean 'direct'
            --vary A=0:1 --vary A=0:2                      | varied twice
            --vary A=0:1 --vary phi=0:1 --vary x=0:1       | one parameter or two
            --vary A=0:1 --vary phi=0:1 --beta 2           | a single --vary
            --vary A=0:1 --vary phi=0:1 --resolution 1e-6  | limit of 4096 cells
            --vary A=0:1 --resolution 0                    | must be positive
            --vary A=0:1 --resolution 1e-99                | limit
            --vary A=1:0                                   | is empty
            """)
    void badUsageGetsStatus2AndItsCause(String arguments, String cause) {
        Cli run = sweep("", "testdata/sweeps/channels.yaml " + arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aWeightCannotBeVaried() {
        Cli run = sweep("""
                parameters: {w: 2}
                nodes: [{id: 1, energy: cos(2*pi*t), weight: w}, {id: 2, energy: 0}]
                links: [{from: 1, to: 2, barrier: 0}]
                """, "- --vary w=1:2");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("weight");
    }

    @Test
    void theReadmesFigureSaysWhatTheCommandDraws() throws Exception {
        Cli saved = new Cli(0, Files.readString(Path.of("docs/staircase.svg")), "");
        assertThat(texts(sweep("", "testdata/sweeps/channels.yaml --vary A=0:4 --beta 5,20 --format svg")))
                .contains("1/2", "2/3", "3/4", "\u03b2 = 20")
                .isEqualTo(texts(saved));
    }
}
