package dev.qpump.io.internal.networks;

import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, through the JDK's streaming parser, which gives line numbers. It reads no DTD and no outside entity. */
final class GraphMlReader {
    /** A key's id may be used again for another domain, as NetworkX does when it names keys after attributes. */
    private record Key(String id, String domain) {}

    /** The JDK counts even escapes against these. Without a DTD no entity is longer than its reference. */
    private static final List<String> ENTITY_LIMITS = List.of(
            "jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit", "jdk.xml.entityReplacementLimit");

    private static final List<String> USED = List.of("energy", "barrier", "weight");

    private final InputText source;
    private final XMLStreamReader xml;
    private final ModelAssembly assembly;
    private final AttributedGraph graph = new AttributedGraph();
    private final Map<Key, String> attributeNames = new HashMap<>();
    private final Map<Key, String> defaults = new LinkedHashMap<>();

    /** The names of the elements that are open, the innermost first. */
    private final Deque<String> open = new ArrayDeque<>();

    private Key lastKey = new Key("", "");
    private @Nullable Member member;
    private int graphs;

    private GraphMlReader(InputText source, XMLStreamReader xml, ModelAssembly assembly) {
        this.source = source;
        this.assembly = assembly;
        this.xml = xml;
    }

    static AttributedGraph read(InputText source, ModelAssembly assembly) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        ENTITY_LIMITS.forEach(limit -> factory.setProperty(limit, "0"));
        refuseEntities(source);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(declarationFirst(source.text())));
            return new GraphMlReader(source, xml, assembly).document();
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? source.name()
                    : source.place(e.getLocation().getLineNumber());
            throw FileProblem.at(
                    place, "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    /** The JDK's parser prints to standard error when it meets the end of the text inside a DTD. */
    private static void refuseEntities(InputText source) {
        int doctype = source.text().indexOf("<!DOCTYPE");
        if (doctype >= 0 && source.text().substring(doctype).split(">", 2)[0].contains("[")) {
            throw FileProblem.at(source.placeOf(doctype), "a DTD with entities is not read; remove it");
        }
    }

    /** XML allows no blanks before its declaration. They move behind it, so that later lines keep their numbers. */
    private static String declarationFirst(String text) {
        int start = text.length() - text.stripLeading().length();
        return text.startsWith("<?xml", start)
                ? text.substring(start).replaceFirst("\\?>", "?>" + text.substring(0, start))
                : text;
    }

    private AttributedGraph document() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                element(xml.getLocalName(), source.place(xml.getLocation().getLineNumber()));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            }
        }
        graph.nameNodes(assembly);
        return graph;
    }

    /** Data and defaults are read to their end here, and any other element stays open. */
    private void element(String name, String place) throws XMLStreamException {
        if (name.equals("data")) {
            data(required("key", place), text(), place);
            return;
        }
        if (name.equals("default") && "key".equals(open.peek())) {
            defaults.put(lastKey, text());
            return;
        }
        requireGraphMl(name, place);
        open.push(name);
        switch (name) {
            case "key" -> {
                lastKey = new Key(required("id", place), attribute("for", "all"));
                attributeNames.put(lastKey, attribute("attr.name", lastKey.id));
            }
            case "node" -> {
                if (graph.hasNode(required("id", place))) {
                    throw FileProblem.at(place, "duplicate node id '" + required("id", place) + "'");
                }
                start(graph.node(required("id", place), place), name);
            }
            case "edge" ->
                start(graph.link(required("source", place), required("target", place), place), name)
                        .set("id", attribute("id", ""));
            default -> {}
        }
    }

    private void requireGraphMl(String name, String place) {
        boolean xgmml =
                name.equals("att") || String.valueOf(xml.getNamespaceURI()).endsWith("XGMML");
        if (xgmml || (open.isEmpty() && !name.equals("graphml") && !name.equals("graph"))) {
            throw FileProblem.at(
                    place,
                    "this XML is " + (xgmml ? "XGMML" : name.toUpperCase(Locale.ROOT))
                            + ", which is not read; export GraphML instead");
        }
        if (name.equals("hyperedge") || (name.equals("graph") && graphs++ > 0)) {
            throw FileProblem.at(place, "a network is one graph, without nested graphs or hyperedges");
        }
    }

    /** A default for all domains comes first, so that one for this domain replaces it. */
    private Member start(Member started, String domain) {
        for (String scope : List.of("all", domain)) {
            defaults.forEach((key, value) -> {
                if (key.domain.equals(scope)) {
                    started.set(attributeNames.getOrDefault(key, key.id), value);
                }
            });
        }
        member = started;
        return started;
    }

    /** Data belongs to the element that holds it, so a port's is not its node's. An undeclared key is its own name. */
    private void data(String id, String value, String place) {
        String domain = String.valueOf(open.peek());
        if (member == null || !(domain.equals("node") || domain.equals("edge"))) {
            return;
        }
        String name = attributeNames.getOrDefault(new Key(id, domain), attributeNames.get(new Key(id, "all")));
        if (name != null) {
            member.set(name, value);
            return;
        }
        for (Map.Entry<Key, String> declared : attributeNames.entrySet()) {
            if (declared.getKey().id.equals(id)) {
                if (USED.stream().anyMatch(declared.getValue()::equalsIgnoreCase)) {
                    assembly.doubt(
                            "key",
                            place,
                            "the key '" + id + "' is declared for=\"" + declared.getKey().domain + "\", so this "
                                    + domain + "'s " + declared.getValue() + " is passed over");
                }
                return;
            }
        }
        member.set(id, value);
    }

    /** Returns the element's text, and passes over any markup that a drawing program has put into it. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                depth++;
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private String attribute(String name, String absent) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), absent);
    }

    private String required(String name, String place) {
        if (attribute(name, "").isEmpty()) {
            throw FileProblem.at(place, "<" + xml.getLocalName() + "> needs '" + name + "'");
        }
        return attribute(name, "");
    }
}
