package dev.qpump.io;

import dev.qpump.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Changes that apply to a model or a network while it is read. Immutable. */
public final class ReadOptions {
    /** The file as it is. */
    public static final ReadOptions NONE = new ReadOptions(Map.of(), false, false);

    private final Map<String, String> settings;
    private final boolean mergesReversedLinks;
    private final boolean ignoresWeights;

    private ReadOptions(Map<String, String> settings, boolean mergesReversedLinks, boolean ignoresWeights) {
        this.settings = settings;
        this.mergesReversedLinks = mergesReversedLinks;
        this.ignoresWeights = ignoresWeights;
    }

    /**
     * Also replaces a parameter, or fills a free symbol, by a number or an expression.
     *
     * @throws BadInputException if the name is already set
     */
    public ReadOptions set(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(settings);
        if (more.put(name, value) != null) {
            throw new BadInputException("'" + name + "' is set twice");
        }
        return new ReadOptions(Collections.unmodifiableMap(more), mergesReversedLinks, ignoresWeights);
    }

    /** Also makes one link of a link and its reverse, as {@code reversed_links: merge} does. */
    public ReadOptions mergeReversedLinks() {
        return new ReadOptions(settings, true, ignoresWeights);
    }

    /** Also passes over the stored weights, as {@code weights: ignore} does. */
    public ReadOptions ignoreWeights() {
        return new ReadOptions(settings, mergesReversedLinks, true);
    }

    /** Returns the values that are set, by name. */
    public Map<String, String> settings() {
        return settings;
    }

    /** Returns whether a link and its reverse become one. */
    public boolean mergesReversedLinks() {
        return mergesReversedLinks;
    }

    /** Returns whether stored weights are passed over. */
    public boolean ignoresWeights() {
        return ignoresWeights;
    }
}
