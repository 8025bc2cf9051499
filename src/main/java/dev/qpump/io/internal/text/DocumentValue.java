package dev.qpump.io.internal.text;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A value in a YAML or JSON document, with its line. Scalars stay text, so no number passes through a double. */
public final class DocumentValue {
    /** The limit on nesting, which keeps the recursive readers within the stack. */
    public static final int MAX_DEPTH = 50;

    /** The shapes that a value can have. */
    public enum Kind {
        EMPTY,
        SCALAR,
        LIST,
        MAP
    }

    private final Kind kind;
    private final String file;
    private final int line;
    private final String text;

    /** The items of a list, or the keys and values of a map in turn. */
    private final List<DocumentValue> children;

    public DocumentValue(Kind kind, String file, int line, String text, List<DocumentValue> children) {
        this.kind = kind;
        this.file = file;
        this.line = line;
        this.text = text;
        this.children = children;
    }

    /** Reads JSON if the file is named or starts like it, and else YAML. */
    public static DocumentValue parse(InputText source) {
        String start = source.text().stripLeading();
        boolean json = source.extension().equals("json")
                || (start.startsWith("{") && start.substring(1).stripLeading().startsWith("\""));
        return json ? JsonSyntax.parse(source) : YamlSyntax.parse(source);
    }

    public Kind kind() {
        return kind;
    }

    public String place() {
        return file + ":" + line;
    }

    public FileProblem problem(String cause) {
        return FileProblem.at(place(), cause);
    }

    public String text(String what) {
        require(Kind.SCALAR, what, "a single value");
        return text;
    }

    /** Converts a scalar, and gives any complaint this element's place. */
    public <T> T as(String what, Function<String, T> conversion) {
        try {
            return conversion.apply(text(what));
        } catch (BadInputException e) {
            throw FileProblem.at(place(), e);
        }
    }

    public BigFraction number(String what) {
        return as(what, Fractions::parse);
    }

    public List<DocumentValue> items(String what) {
        require(Kind.LIST, what, "a list");
        return children;
    }

    /** Returns a map whose keys are the user's own. Nothing at all counts as an empty map. */
    public Map<String, DocumentValue> entries(String what) {
        Map<String, DocumentValue> entries = new LinkedHashMap<>();
        if (kind != Kind.EMPTY) {
            require(Kind.MAP, what, "a map of keys and values");
        }
        for (int k = 0; k < children.size(); k += 2) {
            String key = children.get(k).text("a key");
            if (entries.put(key, children.get(k + 1)) != null) {
                throw children.get(k).problem("duplicate key '" + key + "' in " + what);
            }
        }
        return entries;
    }

    /** Returns a map that may have only the known keys. Those without a value are left out. */
    public Fields fields(String what, Collection<String> known) {
        for (int k = 0; kind == Kind.MAP && k < children.size(); k += 2) {
            String key = children.get(k).text("a key");
            if (!known.contains(key)) {
                String cause = isRestOfSplitValue(k)
                        ? "a comma inside {...} ends the value; put quotes round an expression with a "
                                + "comma, as in \"max(0, x)\", and write a decimal with a point"
                        : "unknown key '" + key + "' in " + what + Spelling.hint(key, known) + " (known: "
                                + String.join(", ", known) + ")";
                throw children.get(k).problem(cause);
            }
        }
        Map<String, DocumentValue> entries = entries(what);
        entries.values().removeIf(value -> value.kind == Kind.EMPTY);
        return new Fields(this, what, entries);
    }

    /** Returns whether a key is what YAML makes of the rest of {@code max(0, x)} or {@code 1,5} inside braces. */
    private boolean isRestOfSplitValue(int position) {
        if (position == 0 || children.get(position + 1).kind != Kind.EMPTY) {
            return false;
        }
        DocumentValue key = children.get(position);
        DocumentValue previous = children.get(position - 1);
        boolean startsWithDigit = !key.text.isEmpty() && Character.isDigit(key.text.charAt(0));
        return previous.line == key.line && (previous.text.contains("(") || startsWithDigit);
    }

    private void require(Kind expected, String what, String description) {
        if (kind != expected) {
            throw problem(kind == Kind.EMPTY ? what + " is empty" : what + " must be " + description);
        }
    }

    /** The entries of a map with a fixed set of keys. */
    public record Fields(DocumentValue owner, String what, Map<String, DocumentValue> entries) {
        public @Nullable DocumentValue optional(String key) {
            return entries.get(key);
        }

        /** Returns which of a few words a key has, or an empty text if it is absent. */
        public String choice(String key, String... words) {
            DocumentValue value = entries.get(key);
            String word = value == null ? "" : value.text("'" + key + "'");
            if (value != null && !List.of(words).contains(word)) {
                throw value.problem("'" + key + "' can only be '" + String.join("' or '", words) + "'");
            }
            return word;
        }

        public DocumentValue required(String key) {
            DocumentValue value = entries.get(key);
            if (value == null) {
                throw owner.problem(what + " needs '" + key + "'");
            }
            return value;
        }
    }
}
