package dev.qpump.io.internal.text;

import dev.qpump.io.internal.text.DocumentValue.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds {@link DocumentValue}s from the events of one YAML document, which leaves every scalar as it was typed. */
final class YamlSyntax {
    /** The limit on the values that aliases stand for, which can double with each line. */
    static final long MAX_ALIASED = 1_000_000;

    private record Anchored(DocumentValue element, long size) {}

    private final InputText source;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;
    private long aliased;

    private YamlSyntax(InputText source) {
        this.source = source;
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        events = new ParserImpl(
                settings, new StreamReader(settings, source.text().replace('\u00a0', ' ')));
    }

    static DocumentValue parse(InputText source) {
        try {
            return new YamlSyntax(source).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            throw FileProblem.at(source.place(line), "not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            String place =
                    e instanceof ReaderException unreadable ? source.placeOf(unreadable.getPosition()) : source.name();
            throw FileProblem.at(place, "not valid YAML: " + e.getMessage());
        }
    }

    private DocumentValue document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw FileProblem.at(source.name(), "the file is empty");
        }
        DocumentValue root = element(events.next(), 0);
        events.next();
        Event next = events.next();
        if (next.getEventId() != Event.ID.StreamEnd) {
            throw FileProblem.at(source.place(line(next)), "a second YAML document starts here; a file holds one");
        }
        return root;
    }

    private static int line(Event event) {
        return event.getStartMark().isPresent() ? event.getStartMark().get().getLine() + 1 : 1;
    }

    private DocumentValue element(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return expand(alias);
        }
        long before = size++;
        DocumentValue element;
        if (event instanceof ScalarEvent scalar) {
            Kind kind = scalar.isPlain() && scalar.getValue().isEmpty() ? Kind.EMPTY : Kind.SCALAR;
            element = new DocumentValue(kind, source.name(), line(event), scalar.getValue(), List.of());
        } else {
            Kind kind = event.getEventId() == Event.ID.MappingStart ? Kind.MAP : Kind.LIST;
            element = new DocumentValue(kind, source.name(), line(event), "", children(event, depth));
        }
        if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
            anchors.put(node.getAnchor().get().getValue(), new Anchored(element, size - before));
        }
        return element;
    }

    private List<DocumentValue> children(Event start, int depth) {
        if (depth >= DocumentValue.MAX_DEPTH) {
            throw FileProblem.limit(
                    source.place(line(start)), "nested deeper than the limit of " + DocumentValue.MAX_DEPTH);
        }
        List<DocumentValue> children = new ArrayList<>();
        Event previous = start;
        // A list such as [0, 1,5, 2] has both, and its 1,5 may be one number.
        boolean commaWithinDigits = false;
        boolean spacedComma = false;
        for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
            if (next instanceof ScalarEvent scalar
                    && previous instanceof ScalarEvent earlier
                    && start.getEventId() == Event.ID.SequenceStart) {
                boolean adjacent = index(scalar.getStartMark()) == index(earlier.getEndMark()) + 1;
                commaWithinDigits |= adjacent
                        && earlier.getValue().matches("-?\\d+")
                        && scalar.getValue().matches("\\d+");
                spacedComma |= !adjacent;
            }
            previous = next;
            children.add(element(next, depth + 1));
        }
        if (commaWithinDigits && spacedComma) {
            throw FileProblem.at(
                    source.place(line(start)),
                    "in this list a comma between two digits could be a decimal comma; write a point, or a space after "
                            + "every comma");
        }
        return children;
    }

    private static int index(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getIndex() : 0;
    }

    private DocumentValue expand(AliasEvent alias) {
        Anchored anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) {
            throw FileProblem.at(
                    source.place(line(alias)),
                    "the alias *" + alias.getAlias().getValue() + " has no finished anchor before it");
        }
        size += anchored.size;
        aliased += anchored.size;
        if (aliased > MAX_ALIASED) {
            throw FileProblem.limit(
                    source.place(line(alias)), "aliases expand past the limit of " + MAX_ALIASED + " values");
        }
        return anchored.element;
    }
}
