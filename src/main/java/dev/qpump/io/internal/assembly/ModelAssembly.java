package dev.qpump.io.internal.assembly;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.TimeFunction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Receives the nodes and links of a model from any format, and adds the drive to their stored values. */
public final class ModelAssembly {
    /** A function to add, and where it was given. */
    public record Drive(TimeFunction function, String place) {}

    private final ModelBuilder builder = Model.builder();
    private final Map<String, Drive> nodeDrives = new LinkedHashMap<>();
    private final Map<String, Drive> linkDrives = new LinkedHashMap<>();
    private final Map<String, String> unusedOfNodes = new HashMap<>();
    private final Map<String, String> unusedOfLinks = new HashMap<>();
    private final Set<String> mentioned = new HashSet<>();
    private int linkCount;

    public ModelBuilder builder() {
        return builder;
    }

    public Map<String, Drive> nodeDrives() {
        return nodeDrives;
    }

    public Map<String, Drive> linkDrives() {
        return linkDrives;
    }

    /** The entropy columns of a database by node id, which qpump does not use. */
    public Map<String, String> unusedOfNodes() {
        return unusedOfNodes;
    }

    public Map<String, String> unusedOfLinks() {
        return unusedOfLinks;
    }

    /** Says where the nodes and links that follow are read. */
    public void locateWith(Supplier<String> place) {
        builder.locateWith(place);
    }

    public TimeFunction function(String expression) {
        return builder.parameters().parse(expression);
    }

    public void addNode(String id, @Nullable TimeFunction energy, BigFraction weight) {
        builder.node(id, driven(id, energy, nodeDrives), weight);
    }

    /** A link without an id is numbered by its position. */
    public void addLink(
            @Nullable String id, String from, String to, @Nullable TimeFunction barrier, BigFraction weight) {
        linkCount++;
        String name = id == null ? Integer.toString(linkCount) : id;
        builder.link(name, from, to, driven(name, barrier, linkDrives), weight);
    }

    /** Adds a node from the texts of a table or of attributes. */
    public void node(String id, @Nullable String energy, @Nullable String weight) {
        addNode(id, energy == null ? null : function(energy), weight(weight));
    }

    public void link(@Nullable String id, String from, String to, @Nullable String barrier, @Nullable String weight) {
        addLink(id, from, to, barrier == null ? null : function(barrier), weight(weight));
    }

    private static BigFraction weight(@Nullable String text) {
        return text == null ? BigFraction.ONE : Fractions.parse(text);
    }

    /** Adds the nodes that only links name. */
    public void mention(String... ids) {
        for (String id : ids) {
            if (mentioned.add(id)) {
                addNode(id, null, BigFraction.ONE);
            }
        }
    }

    private static @Nullable TimeFunction driven(String id, @Nullable TimeFunction stored, Map<String, Drive> drives) {
        Drive drive = drives.isEmpty() ? null : drives.remove(id);
        if (drive == null) {
            return stored;
        }
        return stored == null ? drive.function : stored.add(drive.function);
    }

    public Model finish(String place, boolean largestComponent) {
        Model model;
        try {
            model = largestComponent ? builder.buildLargestComponent() : builder.build();
        } catch (BadInputException e) {
            String cause = String.valueOf(e.getMessage());
            throw FileProblem.at(
                    place,
                    cause.contains("disconnected")
                            ? cause + "; in a model file, 'component: largest' keeps the largest"
                            : cause);
        }
        requireUsed(nodeDrives, "node", model.network().nodeIds());
        requireUsed(linkDrives, "link", model.network().linkIds());
        return model;
    }

    private static void requireUsed(Map<String, Drive> left, String kind, Iterable<String> ids) {
        for (Map.Entry<String, Drive> drive : left.entrySet()) {
            throw FileProblem.at(
                    drive.getValue().place,
                    "the drive names the unknown " + kind + " '" + drive.getKey() + "'"
                            + Spelling.hint(drive.getKey(), ids));
        }
    }
}
