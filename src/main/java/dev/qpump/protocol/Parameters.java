package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Scope;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.parsing.Tokeniser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Named values, and the reader of expressions that use them. Parameters may refer to each other in any order, so
 * define them all before reading an expression. Not thread-safe.
 */
public final class Parameters {
    /** The limit on a chain of parameters that refer to each other. */
    public static final int MAX_CHAIN = 50;

    private final Map<String, Supplier<TimeFunction>> definitions = new LinkedHashMap<>();

    /** What each text that was read stands for. A parameter's name stands for its value, spelled as that name. */
    private final Map<String, TimeFunction> known = new HashMap<>();

    /** The parameters' values, spelled as they were defined. */
    private final Map<String, TimeFunction> values = new HashMap<>();

    /** The parameters that answer in any case, by their names in lower case. */
    private final Map<String, List<String>> anyCase = new HashMap<>();

    /** The parameters whose definitions are being read, the outermost first. */
    private final List<String> pending = new ArrayList<>();

    private final Map<String, Source> sources = new HashMap<>();
    private final Parser parser = new Parser(new Names());

    /** Starts without parameters. */
    public Parameters() {}

    /** Defines a parameter by an expression. */
    public Parameters define(String name, String expression) {
        return define(name, () -> parse(expression));
    }

    /**
     * Defines a parameter whose value is worked out on first use.
     *
     * @throws BadInputException if the name is taken, reserved or not a name
     */
    public Parameters define(String name, Supplier<TimeFunction> value) {
        if (!Tokeniser.isName(name) || Parser.isReserved(name)) {
            throw new BadInputException("'" + name + "' cannot name a parameter: "
                    + (Tokeniser.isName(name)
                            ? "it is reserved"
                            : "use letters, digits and _, starting with a letter"));
        }
        if (definitions.putIfAbsent(name, value) != null) {
            throw new BadInputException("duplicate parameter '" + name + "'");
        }
        known.clear();
        sources.clear();
        return this;
    }

    /** Defines a parameter that also answers to its name in another case, unless that could mean another parameter. */
    public Parameters defineInAnyCase(String name, Supplier<TimeFunction> value) {
        anyCase.computeIfAbsent(name.toLowerCase(Locale.ROOT), folded -> new ArrayList<>())
                .add(name);
        return define(name, value);
    }

    /** Returns the parameter that a name stands for, or else the name itself. */
    private String resolve(String name) {
        List<String> matches = anyCase.isEmpty() || defines(name) || Parser.isReserved(name)
                ? null
                : anyCase.get(name.toLowerCase(Locale.ROOT));
        return matches != null && matches.size() == 1 ? matches.get(0) : name;
    }

    /**
     * Returns the values as they were defined, by name in order of definition.
     *
     * @throws BadInputException if a definition is faulty
     */
    public Map<String, TimeFunction> values() {
        Map<String, TimeFunction> all = new LinkedHashMap<>();
        for (String name : definitions.keySet()) {
            all.put(name, definitionOf(name));
        }
        return Collections.unmodifiableMap(all);
    }

    /**
     * Reads a number or an expression. A name that is no parameter is a free symbol.
     *
     * @throws BadInputException if it is malformed, or not defined throughout the period
     */
    public TimeFunction parse(String expression) {
        TimeFunction function = shortDecimal(expression);
        if (function == null) {
            String text = resolve(expression.strip());
            function = definitions.containsKey(text) ? valueOf(text) : known.get(text);
            if (function == null) {
                function = TimeFunction.read(parser.parse(text), this::definitionOf);
                known.put(text, function);
            }
        }
        return function;
    }

    /** Returns whether a parameter has exactly this name. */
    public boolean defines(String name) {
        return definitions.containsKey(name);
    }

    TimeFunction definitionOf(String name) {
        TimeFunction named = valueOf(name);
        return values.getOrDefault(name, named);
    }

    private TimeFunction valueOf(String name) {
        TimeFunction value = known.get(name);
        if (value != null) {
            return value;
        }
        Supplier<TimeFunction> definition = definitions.get(name);
        if (definition == null) {
            return parse(name);
        }
        if (pending.contains(name)) {
            throw new LimitException("parameter '" + name + "' refers to itself ("
                    + String.join(" -> ", pending.subList(pending.indexOf(name), pending.size())) + " -> " + name
                    + "), which is past any limit on nesting");
        }
        if (pending.size() >= MAX_CHAIN) {
            throw new LimitException("parameters refer to each other deeper than the limit of " + MAX_CHAIN);
        }
        pending.add(name);
        try {
            TimeFunction defined = definition.get();
            values.put(name, defined);
            value = defined.givenAs(new Origin.Named(name, defined));
        } finally {
            pending.remove(pending.size() - 1);
        }
        known.put(name, value);
        return value;
    }

    /** Reads the plain decimals that fill large tables without allocating more than the result. */
    private static @Nullable TimeFunction shortDecimal(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = -1;
        int count = 0;
        long digits = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '.' && point < 0) {
                point = at;
            } else if (c < '0' || c > '9' || ++count > TimeFunction.SHORT_DIGITS) {
                return null;
            } else {
                digits = 10 * digits + (c - '0');
            }
        }
        return count == 0
                ? null
                : TimeFunction.decimal(start == 0 ? digits : -digits, point < 0 ? 0 : text.length() - point - 1);
    }

    /** What the parser may ask. */
    private final class Names implements Scope {
        @Override
        public String resolve(String name) {
            return Parameters.this.resolve(name);
        }

        @Override
        public boolean defines(String name) {
            return Parameters.this.defines(name);
        }

        @Override
        public Source definition(String name) {
            TimeFunction definition = definitionOf(name);
            return sources.computeIfAbsent(name, key -> definition.source());
        }
    }
}
