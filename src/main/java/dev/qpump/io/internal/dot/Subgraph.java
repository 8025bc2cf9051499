package dev.qpump.io.internal.dot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graph or subgraph of DOT. One with a name keeps its nodes and its own defaults when it is opened again. */
final class Subgraph {
    /** What defaults can be given for. */
    enum Target {
        NODE,
        EDGE
    }

    private final @Nullable Subgraph parent;
    private final Map<String, Subgraph> named = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private final Set<String> nodes = new LinkedHashSet<>();

    Subgraph(@Nullable Subgraph parent) {
        this.parent = parent;
    }

    /** Returns the subgraph of that name directly inside this one, which is made if it is new. */
    Subgraph child(String name) {
        return named.computeIfAbsent(name, key -> new Subgraph(this));
    }

    int depth() {
        return parent == null ? 0 : 1 + parent.depth();
    }

    /** Returns the nodes in it and in its subgraphs, in order of mention. Later ones join this view. */
    Set<String> nodes() {
        return nodes;
    }

    void add(String node) {
        if (parent != null && nodes.add(node)) {
            parent.add(node);
        }
    }

    Map<String, String> ownDefaults(Target target) {
        return target == Target.NODE ? nodeDefaults : edgeDefaults;
    }

    /** Returns the defaults as they are now: its own, and for the rest those around it. */
    Map<String, String> defaults(Target target) {
        Map<String, String> all = parent == null ? new LinkedHashMap<>() : parent.defaults(target);
        all.putAll(ownDefaults(target));
        return all;
    }
}
