package dev.qpump.io.internal.assembly;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.IdTable;
import dev.qpump.io.ReadOptions;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.InputText;
import dev.qpump.io.internal.warnings.BothDirections;
import dev.qpump.io.internal.warnings.SimilarIds;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.TimeFunction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Receives the nodes and links of a model from any format, adds their drives, and keeps the doubts about them. */
public final class ModelAssembly {
    /** What YAML, Python, R and spreadsheets write for a value that is missing. */
    private static final Set<String> MISSING =
            Set.of("null", "Null", "NULL", "~", "None", "nan", "NaN", "<NA>", "#N/A");

    /** The longest of those, which spares most values the look-up. */
    private static final int LONGEST_MISSING = 4;

    private final ModelBuilder builder = Model.builder();
    private final Drives nodeDrives = new Drives("node");
    private final Drives linkDrives = new Drives("link");
    private final IdTable mentioned = new IdTable();
    private final SimilarIds similarIds = new SimilarIds();
    private final Map<String, String> idsByName = new HashMap<>();

    /** Each doubt, by its kind, as it was first met. */
    private final Map<String, String> doubts = new LinkedHashMap<>();

    private final Map<String, String> settings;

    private Set<String> parameters;
    private Supplier<String> place = () -> "";
    private @Nullable ReversedPairs reversedPairs;
    private boolean keepsReversedLinks;
    private boolean ignoresWeights;

    /** Where the first link of a network file or table was read. */
    private @Nullable String storedLinks;

    /** A file that was taken to be Windows-1252. */
    private @Nullable String guessedEncoding;

    private int nodeCount;
    private int linkCount;

    public ModelAssembly(ReadOptions options) {
        settings = options.settings();
        parameters = settings.keySet();
        reversedPairs = options.mergesReversedLinks() ? new ReversedPairs() : null;
        ignoresWeights = options.ignoresWeights();
    }

    public ModelBuilder builder() {
        return builder;
    }

    /** Works out the parameters, which must all be defined by now. */
    public void closeParameters() {
        Set<String> names = new HashSet<>(parameters);
        names.addAll(builder.parameters().values().keySet());
        parameters = names;
    }

    public Drives nodeDrives() {
        return nodeDrives;
    }

    public Drives linkDrives() {
        return linkDrives;
    }

    public void mergeReversedLinks() {
        reversedPairs = new ReversedPairs();
    }

    /** Takes links in both directions to be meant as parallel links. */
    public void keepReversedLinks() {
        keepsReversedLinks = true;
    }

    public void ignoreWeights() {
        ignoresWeights = true;
    }

    /** Says where the nodes and links that follow are read. */
    public void locateWith(Supplier<String> currentPlace) {
        place = currentPlace;
        builder.locateWith(currentPlace);
    }

    /** Returns the text, after noting whether its ids could be garbled. */
    public InputText opened(InputText text) {
        if (text.guessedEncoding()) {
            guessedEncoding = text.name();
        }
        return text;
    }

    /** Keeps a warning, unless there is already one of its kind. */
    public void doubt(String kind, String where, String warning) {
        doubts.putIfAbsent(kind, where + ": " + warning);
    }

    public List<String> doubts() {
        return List.copyOf(doubts.values());
    }

    /** Lets a node that is yet to be added answer to a name too. */
    public void name(String id, String name) {
        idsByName.put(name, id);
        nodeDrives.rename(name, id);
    }

    public Map<String, String> idsByName() {
        return Map.copyOf(idsByName);
    }

    public TimeFunction function(String expression) {
        return builder.parameters().parse(StoredNumbers.plain(expression));
    }

    /** Returns whether a text stands for no value. */
    public boolean isMissing(String text) {
        return text.length() <= LONGEST_MISSING && MISSING.contains(text) && !parameters.contains(text);
    }

    /** Reads a weight. */
    public BigFraction weight(@Nullable String text) {
        if (text == null || ignoresWeights || isMissing(text)) {
            return BigFraction.ONE;
        }
        if (parameters.contains(text)) {
            throw new BadInputException("a weight must be a number, and cannot be the parameter '" + text + "'");
        }
        return Fractions.parse(StoredNumbers.plain(text));
    }

    public void addNode(String id, @Nullable TimeFunction energy, BigFraction weight) {
        builder.node(id, nodeDrives.driven(id, energy), weight);
        nodeCount++;
    }

    /** A link without an id is numbered by its position. */
    public void addLink(
            @Nullable String id, String from, String to, @Nullable TimeFunction barrier, BigFraction weight) {
        linkCount++;
        if (reversedPairs == null || !reversedPairs.completesPair(from, to, barrier, weight, place.get())) {
            String name = id == null ? Integer.toString(linkCount) : id;
            builder.link(name, from, to, linkDrives.driven(name, barrier), weight);
        }
    }

    /** Adds a node from the texts of a table or of attributes. */
    public void node(String id, @Nullable String energy, @Nullable String weight) {
        addNode(id, storedValue(energy), storedWeight(weight));
        similarIds.add(id);
    }

    /** Adds a link from the texts of a table or of attributes. */
    public void link(@Nullable String id, String from, String to, @Nullable String barrier, @Nullable String weight) {
        if (storedLinks == null) {
            storedLinks = place.get();
        }
        addLink(id, from, to, storedValue(barrier), storedWeight(weight));
    }

    /** Adds the nodes that only links name. */
    public void mention(String... ids) {
        for (String id : ids) {
            if (mentioned.addIfNew(id)) {
                node(id, null, null);
            }
        }
    }

    private @Nullable TimeFunction storedValue(@Nullable String text) {
        return text == null || isMissing(text) || isNotAvailable(text) ? null : function(text);
    }

    /** R's missing value could also be meant as a symbol. */
    private boolean isNotAvailable(String text) {
        boolean missing = (text.equals("NA") || text.equals("N/A")) && !parameters.contains(text);
        if (missing) {
            doubt("NA", place.get(), "'" + text + "' is read as a missing value; if it is a symbol, rename it");
        }
        return missing;
    }

    private BigFraction storedWeight(@Nullable String text) {
        BigFraction weight = weight(text);
        if (weight.signum() <= 0) {
            throw new BadInputException("a weight is a prefactor and must be positive, not " + text + "; if the "
                    + "weights serve a layout or are lengths, --ignore-weights or 'weights: ignore' passes over them");
        }
        return weight;
    }

    /** Returns the model of all nodes, or of the largest part. Complaints get the given place. */
    public Model finish(String where, boolean largestComponent) {
        if (reversedPairs != null) {
            reversedPairs.requireAllMerged();
        }
        similarIds.warning().ifPresent(warning -> doubt("ids", where, warning));
        Model model = FileProblem.within(where, builder::buildLargestComponent);
        if (model.network().nodeCount() < nodeCount && !largestComponent) {
            refuseDisconnected(where);
        }
        nodeDrives.requireAllUsed(model.network().nodeIds());
        linkDrives.requireAllUsed(model.network().linkIds());
        if (storedLinks != null && reversedPairs == null && !keepsReversedLinks && BothDirections.holdIn(model)) {
            doubt("directions", storedLinks, BothDirections.WARNING);
        }
        if (guessedEncoding != null) {
            doubtLetters(model.network(), guessedEncoding);
        }
        return settings.isEmpty() ? model : withSettings(model, where);
    }

    private Model withSettings(Model model, String where) {
        Map<String, String> plain = new LinkedHashMap<>(settings);
        plain.replaceAll((name, value) -> StoredNumbers.plain(value));
        String assignments = settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
        String file = where.replaceFirst(":\\d+$", "");
        return FileProblem.within(file + ", with " + assignments, () -> model.withExpressions(plain));
    }

    private void doubtLetters(Network network, String file) {
        Stream.concat(network.nodeIds().stream(), network.linkIds().stream())
                .filter(id -> id.chars().anyMatch(c -> c > '~'))
                .findFirst()
                .ifPresent(id -> doubt(
                        "encoding",
                        file,
                        "is not UTF-8, and is read as Windows-1252; if the id '" + id
                                + "' is garbled, save it as UTF-8"));
    }

    /** The builder's own complaint lists the parts. A doubt about the reading may well be their cause. */
    private void refuseDisconnected(String where) {
        try {
            builder.build();
        } catch (BadInputException e) {
            String remedy = doubts.isEmpty()
                    ? "in a model file, 'component: largest' keeps the largest"
                    : "note " + String.join("; note ", doubts.values());
            throw FileProblem.at(where, e.getMessage() + "; " + remedy);
        }
    }
}
