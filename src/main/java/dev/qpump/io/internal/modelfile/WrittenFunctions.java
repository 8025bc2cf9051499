package dev.qpump.io.internal.modelfile;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Tokeniser;
import dev.qpump.protocol.internal.typed.AsTyped;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The functions of a model as the values of a model file, each as it was typed. Two things need a parameter of their
 * own there: keyframes or steps within a sum, and a table's column that an expression names in another case.
 */
final class WrittenFunctions {
    private final Model model;
    private final Map<String, Object> parameters = new LinkedHashMap<>();

    /** Every name in any expression. */
    private final Set<String> names = new HashSet<>();

    private final IdentityHashMap<TimeFunction, String> namesOfTables = new IdentityHashMap<>();

    WrittenFunctions(Model model) {
        this.model = model;
        Set<TimeFunction> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<TimeFunction> typed = Stream.of(
                        model.parameters().values().stream(),
                        IntStream.range(0, model.network().nodeCount())
                                .mapToObj(model::energyOf)
                                .flatMap(Optional::stream),
                        IntStream.range(0, model.network().linkCount())
                                .mapToObj(model::barrierOf)
                                .flatMap(Optional::stream))
                .flatMap(functions -> functions)
                .filter(function -> Double.isNaN(AsTyped.plainNumber(function)) && seen.add(function))
                .toList();
        names.addAll(model.parameters().keySet());
        model.parameters().keySet().forEach(name -> parameters.put(name, ""));
        typed.forEach(this::noteNames);
        typed.stream()
                .filter(function -> function.summands().size() > 1)
                .forEach(sum -> sum.summands().forEach(this::nameIfTable));
        model.parameters().forEach((name, function) -> parameters.put(name, value(function)));
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    /** Returns an expression, a map of keyframes, or a map with the key {@code steps}. */
    Object value(TimeFunction function) {
        List<TimeFunction> parts = function.summands();
        if (parts.size() > 1) {
            return parts.stream()
                    .map(part -> isTable(part) ? namesOfTables.get(part) : part.toString())
                    .collect(Collectors.joining(" + "));
        }
        return function.frames()
                .<Object>map(WrittenFunctions::byTime)
                .or(() -> function.steps().map(steps -> Map.of("steps", byTime(steps))))
                .orElseGet(function::toString);
    }

    private static Map<String, Object> byTime(SortedMap<BigFraction, TimeFunction> values) {
        Map<String, Object> written = new LinkedHashMap<>();
        values.forEach((time, value) -> written.put(Fractions.format(time), value.toString()));
        return written;
    }

    private static Optional<SortedMap<BigFraction, TimeFunction>> table(TimeFunction function) {
        return function.frames().or(function::steps);
    }

    private static boolean isTable(TimeFunction function) {
        return table(function).isPresent();
    }

    private void nameIfTable(TimeFunction part) {
        if (!namesOfTables.containsKey(part) && isTable(part)) {
            StringBuilder name = new StringBuilder("table" + (namesOfTables.size() + 1));
            while (!names.add(name.toString())) {
                name.append('_');
            }
            namesOfTables.put(part, name.toString());
            parameters.put(name.toString(), value(part));
        }
    }

    private void noteNames(TimeFunction function) {
        for (TimeFunction part : function.summands()) {
            table(part).ifPresentOrElse(values -> values.values().forEach(this::noteNames), () -> noteNamesIn(part));
        }
    }

    private void noteNamesIn(TimeFunction expression) {
        for (Tokeniser tokens = new Tokeniser(expression.toString()); tokens.kind() != Tokeniser.Kind.END; ) {
            String name = tokens.token();
            boolean isName = tokens.kind() == Tokeniser.Kind.NAME && !Parser.isReserved(name);
            tokens.advance();
            if (isName && names.add(name)) {
                model.parameters().keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .filter(parameter -> !model.freeSymbols().contains(name))
                        .ifPresent(parameter -> parameters.put(name, parameter));
            }
        }
    }
}
