import dev.qpump.io.ReadOptions;
import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.dot.DotReader;
import dev.qpump.io.internal.text.InputText;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** Prints the nodes and links of DOT files as qpump reads them, in the form in which .ci/dot has gvpr print them. */
public final class PrintDot {
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private PrintDot() {}

    public static void main(String[] files) {
        for (String file : files) {
            AttributedGraph graph = DotReader.read(InputText.read(Path.of(file)), new ModelAssembly(ReadOptions.NONE));
            graph.nodes().forEach(node -> print(file, "node", node, "energy", "weight"));
            graph.links().forEach(link -> print(file, "link", link, "barrier", "weight", "id"));
        }
    }

    private static void print(String file, String kind, Member member, String... attributes) {
        StringBuilder line = new StringBuilder(file + "\t" + kind + "\t" + String.join("\t", member.ends()));
        for (String name : attributes) {
            line.append('\t').append(Objects.requireNonNullElse(member.get(name), ""));
        }
        OUT.println(line);
    }
}
