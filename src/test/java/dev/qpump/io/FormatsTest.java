package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other tools write them, and as people save them. */
class FormatsTest {
    private static final Path FORMATS = Path.of("testdata/formats");
    private static final String THIRDS = "{\"1\":\"1\",\"2\":\"2/3\",\"3\":\"1/3\",\"4\":\"1/3\"}";

    @TempDir
    Path folder;

    private static String pumped(Cli run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().get("current").toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"networkx.graphml", "networkx.dot", "graphviz.gv", "tables.yaml", "pathsample.yaml"})
    void everyFormatGivesTheSameModel(String name) {
        assertThat(pumped(Cli.run("pump", FORMATS.resolve(name), "--format", "json")))
                .isEqualTo(THIRDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"networkx.edgelist", "networkx-columns.edges"})
    void anEdgeListTakesItsEnergiesFromTheDrive(String name) {
        String model = "import: " + FORMATS.resolve(name) + "\ndrive: {nodes: {1: [1, -1], 2: 0, 3: 2}}";
        assertThat(pumped(Cli.withInput(model, "pump", "-", "--format", "json")))
                .isEqualTo(THIRDS);
    }

    @ParameterizedTest
    @CsvSource({
        "geng-k4.g6, 16",
        "petersen.s6, 2000",
        "links.csv, 5",
        "networkx.graphml, 5",
        "graphviz.gv, 5",
        "networkx.edgelist, 5"
    })
    void aNetworkFileWorksInPlaceOfAModelAndOnStandardInput(String name, int trees) throws IOException {
        assertThat(Cli.run("trees", FORMATS.resolve(name), "--all").out())
                .isEqualTo(trees + " spanning trees\n")
                .isEqualTo(Cli.withInput(Files.readString(FORMATS.resolve(name)), "trees", "-", "--all")
                        .out());
    }

    @Test
    void aDatabaseWarnsWhereItsUnusedColumnsDifferWithinADecidingGroup() {
        assertThat(Cli.run("trees", FORMATS.resolve("pathsample")).out()).startsWith("2 minimal");
        assertThat(Cli.run("pump", FORMATS.resolve("pathsample.yaml")).err())
                .contains("transition states '2' and '3'", "symmetry");
        assertThat(Cli.run("flow", FORMATS.resolve("pathsample"), "--from", 1, "--to", 2)
                        .err())
                .isEmpty();
    }

    @Test
    void anEmptyColumnOfAProtocolIsNamed() throws IOException {
        Files.writeString(folder.resolve("steps.csv"), "t,E,W\n0,1,\n1/2,-1,\n");
        Cli result =
                Cli.run("pump", Files.writeString(folder.resolve("model.yaml"), "protocol: steps.csv\nnodes: [1]"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("steps.csv:1: the column 'W' has no keyframes");
    }

    private Cli withNodes(byte[] table) throws IOException {
        Files.write(folder.resolve("nodes.csv"), table);
        Files.copy(FORMATS.resolve("links.csv"), folder.resolve("links.csv"));
        Files.copy(FORMATS.resolve("steps.csv"), folder.resolve("steps.csv"));
        return Cli.run(
                "pump", Files.copy(FORMATS.resolve("tables.yaml"), folder.resolve("model.yaml")), "--format", "json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            UTF-8        @ \ufeffid,energy\\r\\n1,E\\r\\n2,0\\r\\n3,2.5\\r\\n
            UTF-16       @ id\\tenergy\\n1\\tE\\n2\\t0\\n3\\t2,5
            UTF-16LE     @ id,energy\\n1,Cos(2\u03c0 \u03c4)\\n2,\u22120.0D-3\\n3,2**2
            windows-1252 @ \u00c9nergies \u2013 2026;\\n;\\nID;Energy\\n1;1,5*cos(2*pi*tau)\\n;\\n2;0,0\\n\\n3;2,500
            UTF-8        @ sep=;\\n"id";"energy";\\n"1"; "max(E, -2)";\\n2;0;\\n3;2.5;
            UTF-8        @ ,id, energy ,weight\\n0,1,E,1\\n1,2,0\\n2,3,"2,5",
            UTF-8        @ id,energy,Remarks\\n1,e,low\\n2,0,\\n3,2.5,high
            UTF-8        @ id,energy\\r1,E\\rid,energy\\r2,0\\r3,2.5
            """)
    void aTableAsPeopleSaveItGivesTheCleanResult(String encoding, String table) throws IOException {
        assertThat(pumped(withNodes(table.translateEscapes().getBytes(Charset.forName(encoding)))))
                .isEqualTo(THIRDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            id,energy\\n1,E\\n2,0\\n3,2,5                @ nodes.csv:4: the cell '5' is under no column
            id,energy\\n1,E\\n2,0\\n3,"1,234"            @ nodes.csv:4: the comma in '1,234' is ambiguous
            id;energy\\n1;E\\n2;0,5\\n3;1.234            @ nodes.csv:4: '1.234' is ambiguous
            id;energy\\n1;max(0,5,E)\\n2;0\\n3;1         @ nodes.csv:2: in 'max(0,5,E)' a comma could be
            id,energy\\n1,(1.5)                          @ nodes.csv:2: '(1.5)' could be
            id,enrgy\\n1,E                               @ nodes.csv:1: unknown column 'enrgy'; did you mean 'energy'?
            name,energy\\n1,E                            @ nodes.csv:1: the table needs a header row with a column 'id'
            id,energy\\n1,E\\n\\n2                       @ nodes.csv:4: the row has 1 cells
            id,energy\\n"1",E\\n\\n2,"0                  @ nodes.csv:4: not valid CSV
            id,energy\\n1,E\\n"2",0\\n1,3                @ nodes.csv:4: duplicate node id '1'
            id,energy\\n1,E\\n2,0                        @ links.csv:4: unknown node '3'
            id,energy\\n1,E\\n2,F\\n3,2                  @ nodes.csv:3: the energy of node '2' uses the free symbol 'F'
            """)
    void anAmbiguousOrFaultyTableGetsItsLineAndCause(String table, String message) throws IOException {
        Cli run = withNodes(table.translateEscapes().getBytes("UTF-8"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void xmlReadsNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "123456");
        String graph = "<graphml><graph><node id='a'><data key='energy'>&x;</data></node></graph></graphml>";
        Path definitions = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY x '123456'>");
        for (String doctype :
                List.of("[<!ENTITY x SYSTEM '" + outside.toUri() + "'>]", "SYSTEM '" + definitions.toUri() + "'")) {
            Cli run = Cli.withInput("<!DOCTYPE graphml " + doctype + ">\n" + graph, "pump", "-");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out() + run.err()).doesNotContain("123456");
        }
    }

    @Test
    void dotHasWrappedStringsSubgraphsPortsAndComments() {
        String dot = """
                /* head */ digraph "G" { rankdir=LR // one
                # two
                  a [energy="cos(2*\\
                pi" + "*t)", label=<x<b>y</b>>, note="\\\\"]; subgraph s { node [energy=-.5] b c }
                  a:n -> {b c} -> a [barrier=0]; a -> b [barrier="sin(2*pi*t)"] }
                """;
        assertThat(pumped(Cli.withInput(dot, "pump", "-", "--format", "json")))
                .isEqualTo("{\"1\":\"-1/4\",\"3\":\"1/4\",\"5\":\"1/2\"}");
        assertThat(Cli.withInput("digraph {\n1 -> 2 [barrier=\"sin, key=0];\n2 -> 1 [barrier=\"0.1\"]; }", "pump", "-")
                        .err())
                .contains("standard input:3: not valid DOT");
    }

    @Test
    void dotDefaultsApplyToWhatFollowsThem() {
        String dot = "graph { a [energy=\"cos(2*pi*t)\"]; node [energy=0]; edge [barrier=0]\n a -- b [id=g, "
                + "barrier=\"sin(2*pi*t)\"]; b -- a [id=h] }";
        assertThat(pumped(Cli.withInput(dot, "pump", "-", "--format", "json"))).isEqualTo("{\"g\":\"1\",\"h\":\"1\"}");
        assertThat(Cli.withInput(dot.replace("sin(", "sinn("), "pump", "-").err())
                .contains("standard input:2: ", "did you mean 'sin'");
        assertThat(ModelFile.parse("strict " + dot).model().network().linkIds()).containsExactly("h");
    }
}
