package dev.qpump.io.internal.assembly;

import dev.qpump.BadInputException;
import dev.qpump.io.internal.text.FileProblem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A graph from another tool's file. Of its attributes, energy, barrier, weight and a link's id are used, in any case.
 */
public final class AttributedGraph {
    /** A node, which has one end, or a link. */
    public static final class Member {
        private final List<String> ends;
        private final Map<String, String> attributes = new LinkedHashMap<>();
        private String place;

        private Member(List<String> ends, String place) {
            this.ends = ends;
            this.place = place;
        }

        public List<String> ends() {
            return ends;
        }

        public void set(String name, String value) {
            attributes.put(name, value.strip());
        }

        public void locate(String newPlace) {
            place = newPlace;
        }

        /** Returns the value under a name, or else under that name in another case; null if it is absent or empty. */
        public @Nullable String get(String name) {
            String value = attributes.getOrDefault(name, "");
            for (Map.Entry<String, String> other : attributes.entrySet()) {
                if (value.isEmpty() && other.getKey().equalsIgnoreCase(name)) {
                    value = other.getValue();
                }
            }
            return value.isEmpty() ? null : value;
        }
    }

    private final Map<String, Member> nodes = new LinkedHashMap<>();
    private final List<Member> links = new ArrayList<>();

    /** Returns the node, which is added if it is new. */
    public Member node(String id, String place) {
        return nodes.computeIfAbsent(id, key -> new Member(List.of(id), place));
    }

    public boolean hasNode(String id) {
        return nodes.containsKey(id);
    }

    /** Adds a link. Its nodes may be added later. */
    public Member link(String from, String to, String place) {
        links.add(new Member(List.of(from, to), place));
        return links.get(links.size() - 1);
    }

    public Collection<Member> nodes() {
        return nodes.values();
    }

    public List<Member> links() {
        return links;
    }

    /** Lets nodes answer to their {@code name}, where that can mean only one node. */
    public void nameNodes(ModelAssembly assembly) {
        Map<String, List<String>> idsByName = new HashMap<>();
        nodes.forEach((id, node) -> {
            String name = node.get("name");
            if (name != null && !name.equals(id)) {
                idsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(id);
                if (hasNode(name)) {
                    assembly.doubt(
                            "name",
                            node.place,
                            "'" + name + "' is the name of the node '" + id
                                    + "' and the id of another, which is the one that it means");
                }
            }
        });
        idsByName.forEach((name, ids) -> {
            if (ids.size() == 1 && !hasNode(name)) {
                assembly.name(ids.get(0), name);
            }
        });
    }

    /** Links keep their ids only if all have different ones; NetworkX, for one, numbers each bundle from 0. */
    public void addTo(ModelAssembly assembly) {
        long distinctIds = links.stream()
                .map(link -> link.get("id"))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        for (Member node : nodes.values()) {
            add(node, assembly, () -> assembly.node(node.ends.get(0), node.get("energy"), node.get("weight")));
        }
        for (Member link : links) {
            String id = distinctIds == links.size() ? link.get("id") : null;
            add(
                    link,
                    assembly,
                    () -> assembly.link(
                            id, link.ends.get(0), link.ends.get(1), link.get("barrier"), link.get("weight")));
        }
        links.stream()
                .filter(link -> link.get("barrier") == null)
                .findFirst()
                .ifPresent(link -> doubtRates(link, assembly));
    }

    /** A link without a barrier may have been given its rates instead. */
    private static void doubtRates(Member link, ModelAssembly assembly) {
        link.attributes.keySet().stream()
                .filter(RateNames::includes)
                .forEach(name -> assembly.doubt("rates", link.place, RateNames.remedy(name)));
    }

    private static void add(Member member, ModelAssembly assembly, Runnable step) {
        assembly.locateWith(() -> member.place);
        try {
            step.run();
        } catch (BadInputException e) {
            throw FileProblem.at(member.place, e);
        }
    }
}
