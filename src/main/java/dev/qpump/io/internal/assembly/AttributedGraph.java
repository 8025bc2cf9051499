package dev.qpump.io.internal.assembly;

import dev.qpump.BadInputException;
import dev.qpump.io.internal.text.FileProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A graph from another tool's file. Of its attributes, energy, barrier, weight and a link's id are used, in any case.
 */
public final class AttributedGraph {
    /** A node, which has one end, or a link. */
    public static final class Member {
        private final List<String> ends;
        private final Map<String, String> attributes = new HashMap<>();
        private Supplier<String> place;

        private Member(List<String> ends, Supplier<String> place) {
            this.ends = ends;
            this.place = place;
        }

        public void set(String name, String value) {
            attributes.put(name.toLowerCase(Locale.ROOT), value.strip());
        }

        public void locate(Supplier<String> newPlace) {
            place = newPlace;
        }

        private @Nullable String get(String name) {
            String value = attributes.get(name);
            return value == null || value.isEmpty() ? null : value;
        }
    }

    private final Map<String, Member> nodes = new LinkedHashMap<>();
    private final List<Member> links = new ArrayList<>();

    /** Returns the node, which is added if it is new. */
    public Member node(String id, Supplier<String> place) {
        return nodes.computeIfAbsent(id, key -> new Member(List.of(id), place));
    }

    public boolean hasNode(String id) {
        return nodes.containsKey(id);
    }

    public Member link(String from, String to, Supplier<String> place) {
        links.add(new Member(List.of(from, to), place));
        return links.get(links.size() - 1);
    }

    /** Links keep their ids only if all have different ones; NetworkX, for one, numbers each bundle from 0. */
    public void addTo(ModelAssembly assembly) {
        boolean named = links.stream()
                        .map(link -> link.get("id"))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == links.size();
        for (Member node : nodes.values()) {
            add(node, assembly, () -> assembly.node(node.ends.get(0), node.get("energy"), node.get("weight")));
        }
        for (Member link : links) {
            add(
                    link,
                    assembly,
                    () -> assembly.link(
                            named ? link.get("id") : null,
                            link.ends.get(0),
                            link.ends.get(1),
                            link.get("barrier"),
                            link.get("weight")));
        }
    }

    private static void add(Member member, ModelAssembly assembly, Runnable step) {
        assembly.locateWith(member.place);
        try {
            step.run();
        } catch (BadInputException e) {
            throw FileProblem.at(member.place.get(), e);
        }
    }
}
