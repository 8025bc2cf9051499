package dev.qpump.io.internal.networks;

import dev.qpump.io.internal.assembly.AttributedGraph;
import dev.qpump.io.internal.assembly.AttributedGraph.Member;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.Source;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, through the JDK's streaming parser, which gives line numbers. It reads no DTD and no outside entity. */
final class GraphMlReader {
    private record Key(String name, String domain) {}

    private final Source source;
    private final XMLStreamReader xml;
    private final AttributedGraph graph = new AttributedGraph();
    private final Map<String, Key> keys = new HashMap<>();
    private final Map<Key, String> defaults = new HashMap<>();
    private Key lastKey = new Key("", "");
    private @Nullable Member member;
    private int graphs;

    private GraphMlReader(Source source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    static AttributedGraph read(Source source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int start = source.text().length() - source.text().stripLeading().length();
        // The JDK's parser prints to standard error when it meets the end of the text inside a DTD.
        int subset = source.text().indexOf("<!DOCTYPE");
        if (subset >= 0 && source.text().substring(subset).split(">", 2)[0].contains("[")) {
            throw FileProblem.at(source.placeOf(subset), "a DTD with entities is not read; remove it");
        }
        try {
            String text = source.text().startsWith("<?xml", start)
                    ? source.text()
                            .substring(start)
                            .replaceFirst("\\?>", "?>" + source.text().substring(0, start))
                    : source.text();
            return new GraphMlReader(source, factory.createXMLStreamReader(new StringReader(text))).document();
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? source.name()
                    : source.place(e.getLocation().getLineNumber());
            throw FileProblem.at(
                    place, "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private AttributedGraph document() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                element(source.place(xml.getLocation().getLineNumber()));
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().matches("node|edge")) {
                member = null;
            }
        }
        return graph;
    }

    private void element(String place) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "key" -> {
                lastKey = new Key(attribute("attr.name", required("id", place)), attribute("for", "all"));
                keys.put(required("id", place), lastKey);
            }
            case "default" -> defaults.put(lastKey, text());
            case "node" -> {
                if (graph.hasNode(required("id", place))) {
                    throw FileProblem.at(place, "duplicate node id '" + required("id", place) + "'");
                }
                open(graph.node(required("id", place), () -> place), "node");
            }
            case "edge" ->
                open(graph.link(required("source", place), required("target", place), () -> place), "edge")
                        .set("id", attribute("id", ""));
            case "data" -> {
                String key = required("key", place);
                String value = text();
                if (member != null) {
                    member.set(keys.getOrDefault(key, new Key(key, "")).name, value);
                }
            }
            default -> {
                if (xml.getLocalName().equals("hyperedge")
                        || (xml.getLocalName().equals("graph") && graphs++ > 0)) {
                    throw FileProblem.at(place, "a network is one graph, without nested graphs or hyperedges");
                }
            }
        }
    }

    private Member open(Member opened, String domain) {
        defaults.forEach((key, value) -> {
            if (key.domain.equals(domain) || key.domain.equals("all")) {
                opened.set(key.name, value);
            }
        });
        member = opened;
        return opened;
    }

    /** Returns the element's text, and passes over any markup that a drawing program has put into it. */
    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            text.append(xml.isCharacters() ? xml.getText() : "");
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
