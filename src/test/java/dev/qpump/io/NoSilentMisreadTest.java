package dev.qpump.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that could be taken for something else: each gives its right value, a warning or a refusal by name. */
class NoSilentMisreadTest {
    @TempDir
    Path folder;

    private static Cli run(String line) {
        return Cli.run((Object[]) line.replace("@", "testdata/inputs/").split(" ", -1));
    }

    private Cli trees(String name, String text) throws IOException {
        return Cli.run("trees", Files.writeString(folder.resolve(name), text.translateEscapes()), "--all");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trees @percent-counts.edges --all                | 3 spanning trees
            trees @konect.edges --all                        | 8 spanning trees
            trees @tab-names.edges --all                     | 3 spanning trees
            trees @nested.edges --list                       | 1
            trees @named-subgraph.dot --all                  | 5 spanning trees
            trees @reopened-subgraph.dot                     | 2 minimal spanning trees at t = 0
            trees @edge-key.dot --all                        | 3 spanning trees
            trees @comma-nodes.dot --all                     | 3 spanning trees
            trees @hash-indented.dot --all                   | 3 spanning trees
            trees @strict-repeat.dot --all                   | 3 spanning trees
            trees @gephi-edges.csv --all                     | 3 spanning trees
            trees @zero-weight.dot --all --ignore-weights    | 3 spanning trees
            trees @both-ways.edges --all --merge-reversed    | 3 spanning trees
            """)
    void theTreesAreThoseThatTheFileMeans(String line, String answer) {
        assertThat(run(line)).isEqualTo(new Cli(0, answer + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow @hex.yaml --from a --to b                     | {"2":"1"}
            pump @subgraph-attribute.dot                       | {"1":"1","2":"1"}
            pump @port.graphml                                 | {"1":"1","2":"1"}
            flow @igraph-names.graphml --from open --to closed | {"1":"2/3","2":"-1/3","3":"1/3"}
            flow @igraph-names.graphml --from n0 --to n1       | {"1":"2/3","2":"-1/3","3":"1/3"}
            """)
    void theCurrentIsTheOneThatTheFileMeans(String line, String current) {
        Cli run = run(line + " --format json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("current")).hasToString(current);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adjacency.txt   | 0 | looks like an adjacency matrix
            both-ways.edges | 0 | also appears reversed
            both-ways.edges | 0 | --merge-reversed
            letter-case.csv | 0 | the ids 'Open' and 'open' differ only in case,
            zero-weight.dot | 2 | --ignore-weights
            weights.gexf    | 2 | this is GEXF
            triangle.gml    | 2 | this is GML
            triangle.mtx    | 2 | this is Matrix Market
            """)
    void aDoubtfulFileSaysSoByNameAndOnStandardInput(String name, int status, String message) throws IOException {
        Path file = Path.of("testdata/inputs", name);
        for (Cli run :
                new Cli[] {Cli.run("trees", file, "--all"), Cli.withInput(Files.readString(file), "trees", "-", "--all")
                }) {
            assertThat(run.status()).isEqualTo(status);
            assertThat(run.err()).contains(message);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.txt   | 0 1 1 1\\n1 0 1 1\\n1 1 0 1\\n1 1 1 0               | adjacency matrix
            m.txt   | 0.0e0 1.0e0 2.0e0\\n1.0e0 0.0e0 1.0e0\\n2 1 0       | adjacency matrix
            m.txt   | 0 1 0 0 1\\n1 0 1 0 0\\n0 1 0 1 0\\n0 0 1 0 1\\n1 0 0 1 0 | adjacency matrix
            m.txt   | a b c\\na 0 1 1\\nb 1 0 1\\nc 1 1 0                 | adjacency matrix
            m.txt   | 0,1,1\\n1,0,1\\n1,1,0                              | adjacency matrix
            m.csv   | 0,1,1\\n1,0,1\\n1,1,0                              | adjacency matrix
            l.txt   | a b c\\nb a c\\nc a b                              | adjacency list
            l.txt   | 0 1 2\\n1 2\\n2                                    | adjacency list
            l.txt   | 1 2 3\\n2 4\\n4 3                                  | adjacency list
            c.txt   | 3 3\\n1 2\\n2 3\\n3 1                               | numbers of nodes and links
            r.txt   | "from" "to"\\n"1" "a" "b"\\n"2" "b" "c"             | row numbers
            p.net   | % made by hand\\n*Vertices 2\\n*Edges\\n1 2          | this is Pajek
            g.txt   | Creator "igraph"\\nVersion 1\\ngraph\\n[\\n]          | this is GML
            g.txt   | # a\\nb 1\\nc 1\\n# b\\nc 1                          | this is LGL
            g.txt   | # a\\nb\\nc                                        | this is LGL
            g.sif   | a pp b                                           | this is SIF
            g.xml   | <graph><node id='a'><att name='x'/></node></graph> | XGMML
            g.xml   | <gxl><graph><node id='a'/></graph></gxl>         | GXL
            g.json  | {"directed": false, "multigraph": false}         | NetworkX's JSON
            ts.data | 3.0 8.0 1 1 2                                    | half of a PATHSAMPLE database
            k.edges | % sym posweighted\\n1 2 5\\n2 3 7                   | KONECT
            t.edges | a\\tb 1.5\\nb\\tc 2                                  | mixes tabs and spaces
            s.csv   | from,to\\nslow state,b\\nb,slowstate                | differ only in case, spacing
            s.csv   | from,to\\n1,2\\n2,1.0                               | '1.0' and '1'
            s.dot   | graph { a -- b; A -- c }                         | differ only in case
            s.dot   | graph { a -- 2b }                                | Graphviz reads two
            r.dot   | digraph { a -> b [rate=2] }                      | detailed balance
            r.csv   | from,to,forward,backward\\na,b,1,2                | detailed balance
            r.edges | from to rate\\na b 1                              | detailed balance
            r.dot   | digraph { a -> b -> a }                          | also appears reversed
            n.csv   | from,to,barrier\\na,b,NA                          | missing value
            """)
    void otherFilesOfTheseKindsAreNamedToo(String name, String text, String message) throws IOException {
        assertThat(trees(name, text).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            e.txt   | 1 2 0.5\\n2 3 0.5\\n3 1 0.7                            | 3
            e.txt   | 1 2 1\\n2 3 1\\n3 1 1                                  | 3
            e.txt   | 1 2\\n2 3                                             | 1
            e.txt   | `# ring\\n1 2\\n2 3\\n# chord\\n3 1`                     | 3
            e.txt   | % sym unweighted\\n1 2\\n2 3\\n3 1                      | 3
            e.txt   | state 1\\tstate 2\\nstate 2\\topen\\t1 + x\\nopen\\tstate 1 | 3
            e.txt   | Source Target Weight\\na b 2\\nb c 2\\nc a 2            | 3
            e.txt   | a b {'x': 'it''s # }', 'y': [1, {'z': (2, 3)}]} # end | 1
            e.txt   | id\\tfrom\\tto\\nx\\ta\\tb\\ny\\ta\\tb                  | 2
            e.txt   | My links\\nfrom;to\\na;b                              | 1
            e.txt   | "from" "to"\\n"a b" c\\nc "d"\\nd "a b"                | 3
            e.txt   | source a\\na target\\nsource target                   | 3
            d.dot   | digraph { a -> b [barrier=1]; b -> a [barrier=2] }   | 2
            d.dot   | strict digraph { a -> b -> c -> a; a -> b }          | 3
            d.dot   | graph { subgraph s { a } { subgraph s { b } } c -- subgraph s { } a -- b } | 1
            """)
    void anOrdinaryFileGetsNoWarning(String name, String text, int trees) throws IOException {
        Cli run = trees(name, text);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith(trees + " spanning tree");
    }

    @Test
    void missingValuesAreSymbolsOfTheirOwn() {
        assertThat(ModelFile.read(Path.of("testdata/inputs/none.edges"))
                        .model()
                        .network()
                        .barrierGroups()
                        .count())
                .isEqualTo(3);
        assertThat(run("flow @none.edges --from 0 --to 1 --symbolic").out())
                .contains("g3")
                .doesNotContain("None");
        assertThat(ModelFile.parse("from,to,barrier\na,b,NaN\na,b,NaN").model().barrierOf(0))
                .isEmpty();
        assertThat(ModelFile.parse("parameters: {None: 2}\nnodes: [{id: a, energy: None}]")
                        .model()
                        .energyOf(0))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x10            | 16
            -0X1.8p3        | -12
            0o17            | 15
            0b11            | 3
            1_000.5         | 1000.5
            np.float64(0.5) | 0.5
            Fraction(1, 4)  | 0.25
            Decimal('0.1')  | 0.1
            """)
    void numbersOfProgrammingLanguagesKeepTheirValues(String written, double value) {
        assertThat(ModelFile.parse("a b {'barrier': " + written + "}")
                        .model()
                        .barriers()
                        .get(0)
                        .approximateAt(0))
                .isEqualTo(value);
    }

    @Test
    void reversedLinksMergeOnlyWhereTheyAgree() throws IOException {
        String model = "reversed_links: merge\nimport: "
                + Files.writeString(folder.resolve("k.edges"), "a b 1\nb c 2\nb a 1\nc a 3\nc b 2\n");
        assertThat(ModelFile.parse(model).model().network().linkIds()).containsExactly("1", "2", "4");
        assertThat(ModelFile.parse("reversed_links: keep\nimport: testdata/inputs/both-ways.edges")
                        .warnings())
                .isEmpty();
        assertThat(Cli.withInput("a b 1\nb a 2", "trees", "-", "--merge-reversed")
                        .err())
                .contains("standard input:2: the links between 'a' and 'b' cannot be merged");
    }

    @Test
    void aGraphMlKeyServesOnlyWhatItIsFor() {
        ModelFile file = ModelFile.parse("""
                <graphml><key id='w' for='node' attr.name='energy'/><key id='w' for='edge' attr.name='barrier'/>
                <key id='g' for='graph' attr.name='weight'><default>7</default></key><graph>
                <node id='a'><data key='w'>1</data><data key='g'>5</data></node>
                <edge source='a' target='a'><data key='w'>2</data></edge><data key='w'>9</data></graph></graphml>
                """);
        assertThat(file.model().energies()).hasToString("[1]");
        assertThat(file.model().barriers()).hasToString("[2]");
        assertThat(file.model().network()).hasToString("nodes a; links 1:a->a");
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("model:3: the key 'g' is declared for=\"graph\"");
    }

    @Test
    void aDriveReachesANodeByItsName() {
        assertThat(ModelFile.parse("import: testdata/inputs/igraph-names.graphml\ndrive: {nodes: {closed: 4}}")
                        .model()
                        .energies()
                        .get(1)
                        .approximateAt(0))
                .isEqualTo(5);
    }

    @Test
    void aGuessedEncodingIsPointedOutWhereItMakesAnId() throws IOException {
        byte[] text = "caf\u00e9 b".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(ModelFile.read(Files.write(folder.resolve("e.edges"), text)).warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252", "'caf\u00e9'");
    }

    @Test
    void aControlCharacterBesideATabIsABlank() {
        assertThat(ModelFile.parse("a\u0001\tb").model().network().nodeIds()).containsExactly("a", "b");
    }

    @Test
    void graphMlMayHaveManyEscapes() {
        String note = "<data key='note'>" + "&lt;".repeat(150_000) + "</data>";
        assertThat(ModelFile.parse("<graphml><graph><node id='a'>" + note + "</node></graph></graphml>")
                        .model()
                        .network()
                        .nodeIds())
                .containsExactly("a");
    }
}
