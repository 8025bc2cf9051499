package dev.qpump.io.internal.proof;

import dev.qpump.exact.RationalVector;
import dev.qpump.io.internal.saved.SavedNumbers;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.network.Network;
import dev.qpump.proof.Assumption;
import dev.qpump.proof.Proof;
import dev.qpump.proof.ProvedSegment;
import dev.qpump.proof.ProvedSegment.LinkBelow;
import dev.qpump.proof.internal.checking.TypedModel;
import dev.qpump.protocol.Model;
import dev.qpump.segments.internal.typed.Translator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a proof of format 1. It refuses what is malformed, and leaves to the checker what is untrue. */
public final class ProofReader {
    public static final String KIND = "proof";
    public static final List<String> KEYS = List.of("format", "kind", "current", "assumptions", "model", "segments");

    private static final List<String> SEGMENT_KEYS = List.of("from", "to", "jump", "lowest", "inequalities", "flows");

    private final Model model;
    private final Network network;
    private final SavedNumbers numbers = new SavedNumbers();

    /** Takes the proof's model, which is read as a stream as it may be very large. */
    public ProofReader(Model model) {
        this.model = model;
        network = model.network();
    }

    /** Reads the other keys. */
    public Proof read(DocumentValue.Fields fields) {
        return new Proof(
                model,
                each(fields, "assumptions", this::assumption),
                each(fields, "segments", this::segment),
                numbers.current(fields.required("current"), network));
    }

    private static <T> List<T> each(DocumentValue.Fields fields, String key, Function<DocumentValue, T> reader) {
        return fields.required(key).items("'" + key + "'").stream().map(reader).toList();
    }

    private Assumption assumption(DocumentValue item) {
        DocumentValue.Fields fields = item.fields("an assumption", List.of("nodes", "links"));
        if (fields.entries().size() != 1) {
            throw item.problem("an assumption has either 'nodes' or 'links'");
        }
        boolean ofLinks = fields.optional("links") != null;
        List<Integer> pair = ofLinks
                ? pair(fields.required("links"), "an assumption", network::link)
                : pair(fields.required("nodes"), "an assumption", network::node);
        return new Assumption(ofLinks, pair.get(0), pair.get(1));
    }

    private static List<Integer> pair(DocumentValue list, String what, Function<String, Integer> indexOf) {
        List<DocumentValue> ids = list.items(what);
        if (ids.size() != 2) {
            throw list.problem(what + " must be a list of two ids");
        }
        return List.of(ids.get(0).as("an id", indexOf), ids.get(1).as("an id", indexOf));
    }

    private ProvedSegment segment(DocumentValue item) {
        DocumentValue.Fields fields = item.fields("a segment", SEGMENT_KEYS);
        DocumentValue jump = fields.optional("jump");
        return FileProblem.within(
                item.place(),
                () -> new ProvedSegment(
                        SavedNumbers.number(fields.required("from"), "'from'"),
                        SavedNumbers.number(fields.required("to"), "'to'"),
                        jump == null ? null : jump.as("'jump'", this::expression),
                        each(fields, "lowest", id -> id.as("a node", network::node)),
                        each(fields, "inequalities", this::inequality),
                        each(fields, "flows", this::flow)));
    }

    private String expression(String text) {
        TypedModel.parse(text, model, new Translator(List.of()));
        return text;
    }

    private LinkBelow inequality(DocumentValue item) {
        List<Integer> links = pair(item, "an inequality", network::link);
        return new LinkBelow(links.get(0), links.get(1));
    }

    private ProvedSegment.Flow flow(DocumentValue item) {
        DocumentValue.Fields fields = item.fields("a flow", List.of("flow", "potentials"));
        SortedMap<Integer, RationalVector> potentials = new TreeMap<>();
        fields.required("potentials")
                .entries("'potentials'")
                .forEach((link, heights) ->
                        potentials.put(network.link(link), numbers.vector(heights, "potentials", network::node)));
        return new ProvedSegment.Flow(numbers.current(fields.required("flow"), network), potentials);
    }
}
