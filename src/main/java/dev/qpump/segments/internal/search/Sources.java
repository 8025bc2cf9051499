package dev.qpump.segments.internal.search;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Scope;
import dev.qpump.protocol.internal.parsing.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a model's functions again from their texts. */
final class Sources implements Scope {
    private final Map<String, TimeFunction> parameters;
    private final Map<String, Source> definitions = new HashMap<>();
    private final Parser parser = new Parser(this);

    Sources(Model model) {
        parameters = model.parameters();
    }

    @Override
    public String resolve(String name) {
        return name;
    }

    @Override
    public boolean defines(String name) {
        return parameters.containsKey(name);
    }

    @Override
    public Source definition(String name) {
        if (!definitions.containsKey(name)) {
            definitions.put(name, source(Objects.requireNonNull(parameters.get(name))));
        }
        return Objects.requireNonNull(definitions.get(name));
    }

    synchronized Source source(TimeFunction function) {
        if (function.frames().isEmpty()) {
            return parser.parse(function.toString());
        }
        SortedMap<BigFraction, Source> values = new TreeMap<>();
        function.frames().get().forEach((time, value) -> values.put(time, source(value)));
        return new Source.Frames(values);
    }

    double plainNumber(TimeFunction function) {
        boolean plain =
                function.isConstant() && function.toString().chars().allMatch(c -> c == '.' || Character.isDigit(c));
        return plain ? function.approximateAt(0) : Double.NaN;
    }
}
