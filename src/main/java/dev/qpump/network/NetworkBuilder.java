package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes, then the links between them, for one {@link Network}. Every method throws
 * {@link BadInputException} for an empty or duplicate id, an unknown node or a weight that is not positive.
 */
public final class NetworkBuilder {
    private static final int SHOWN = 6;

    private final Roster nodes = new Roster("node");
    private final Roster links = new Roster("link");
    private final IntList from = new IntList();
    private final IntList to = new IntList();
    private boolean built;

    NetworkBuilder() {}

    /** Adds nodes of weight 1, each in a group of its own. */
    public NetworkBuilder nodes(String... ids) {
        for (String id : ids) {
            node(id, null, BigFraction.ONE);
        }
        return this;
    }

    /** Adds a node of weight 1 to the named energy group. */
    public NetworkBuilder node(String id, String group) {
        return node(id, group, BigFraction.ONE);
    }

    /** Adds a node to the named energy group, or to a group of its own. */
    public NetworkBuilder node(String id, @Nullable String group, BigFraction weight) {
        requireOpen();
        nodes.add(id, group, weight);
        return this;
    }

    /** Adds a link of weight 1 in a group of its own. */
    public NetworkBuilder link(String id, String fromNode, String toNode) {
        return link(id, fromNode, toNode, null, BigFraction.ONE);
    }

    /** Adds a link of weight 1 to the named barrier group. */
    public NetworkBuilder link(String id, String fromNode, String toNode, String group) {
        return link(id, fromNode, toNode, group, BigFraction.ONE);
    }

    /** Adds a link to the named barrier group, or to a group of its own. */
    public NetworkBuilder link(String id, String fromNode, String toNode, @Nullable String group, BigFraction weight) {
        requireOpen();
        int tail = nodes.find(fromNode);
        int head = nodes.find(toNode);
        links.add(id, group, weight);
        from.add(tail);
        to.add(head);
        return this;
    }

    /** Returns the ids of the nodes so far. */
    public List<String> nodeIds() {
        return nodes.ids();
    }

    /** Returns the ids of the links so far. */
    public List<String> linkIds() {
        return links.ids();
    }

    /**
     * Returns the network. Nothing can be added afterwards.
     *
     * @throws BadInputException if there is no node, or if the network is disconnected, listing its parts
     */
    public Network build() {
        DisjointSets parts = parts();
        if (parts.size(0) < nodes.size()) {
            throw new BadInputException(describe(parts));
        }
        return connected();
    }

    private Network connected() {
        built = true;
        return new Network(nodes, links, from.toArray(), to.toArray(), nodes.groups(), links.groups());
    }

    /** Returns the connected part with the most nodes; of several that large, the one with the earliest node. */
    public Network buildLargestComponent() {
        DisjointSets parts = parts();
        int largest = 0;
        for (int node = 0; node < nodes.size(); node++) {
            largest = parts.size(node) > parts.size(largest) ? node : largest;
        }
        if (parts.size(largest) == nodes.size()) {
            return connected();
        }
        NetworkBuilder part = new NetworkBuilder();
        for (int node = 0; node < nodes.size(); node++) {
            if (parts.find(node) == parts.find(largest)) {
                part.node(nodes.id(node), nodes.groupName(node), nodes.weight(node));
            }
        }
        for (int link = 0; link < links.size(); link++) {
            if (parts.find(from.get(link)) == parts.find(largest)) {
                part.link(
                        links.id(link),
                        nodes.id(from.get(link)),
                        nodes.id(to.get(link)),
                        links.groupName(link),
                        links.weight(link));
            }
        }
        return part.build();
    }

    private void requireOpen() {
        if (built) {
            throw new IllegalStateException("the network is already built");
        }
    }

    private DisjointSets parts() {
        if (nodes.size() == 0) {
            throw new BadInputException("the network has no nodes");
        }
        DisjointSets parts = new DisjointSets(nodes.size());
        for (int link = 0; link < links.size(); link++) {
            parts.union(from.get(link), to.get(link));
        }
        return parts;
    }

    private String describe(DisjointSets parts) {
        Map<Integer, List<String>> idsByPart = new LinkedHashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            idsByPart
                    .computeIfAbsent(parts.find(node), root -> new ArrayList<>())
                    .add(nodes.id(node));
        }
        String listing = idsByPart.values().stream()
                .sorted(Comparator.comparingInt(ids -> -ids.size()))
                .limit(SHOWN)
                .map(ids -> ids.size() <= SHOWN
                        ? "{" + String.join(", ", ids) + "}"
                        : "{" + String.join(", ", ids.subList(0, SHOWN)) + ", ... " + ids.size() + " nodes}")
                .collect(Collectors.joining(", "));
        return "the network is disconnected, in " + idsByPart.size() + " parts: " + listing
                + (idsByPart.size() > SHOWN ? ", ..." : "");
    }
}
