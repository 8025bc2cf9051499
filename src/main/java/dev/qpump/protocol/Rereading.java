package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.internal.Spelling;
import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Source;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a model's functions again from how they were typed, with some parameters or free symbols set. */
final class Rereading {
    private final Map<String, String> settings;
    private final Parameters parameters = new Parameters();
    private final IdentityHashMap<TimeFunction, TimeFunction> done = new IdentityHashMap<>();

    /** The parameters and free symbols met so far. */
    private final Set<String> names = new TreeSet<>();

    /** Takes the old parameters, and an expression for each name that is set. */
    Rereading(Map<String, TimeFunction> old, Map<String, String> settings) {
        this.settings = settings;
        names.addAll(old.keySet());
        old.forEach((name, definition) ->
                parameters.define(name, () -> settings.containsKey(name) ? set(name) : of(definition)));
        settings.keySet().stream()
                .filter(name -> !old.containsKey(name))
                .sorted()
                .forEach(name -> parameters.define(name, () -> set(name)));
    }

    private TimeFunction set(String name) {
        try {
            return parameters.parse(Objects.requireNonNull(settings.get(name)));
        } catch (BadInputException e) {
            throw e.at("the value of '" + name + "'");
        }
    }

    /** Returns the new parameters, among which are the symbols that were filled. */
    Map<String, TimeFunction> parameters() {
        return parameters.values();
    }

    /** Refuses a setting that none of the functions read so far has a use for. */
    void requireKnownNames() {
        for (String name : settings.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException(
                        "the model has no parameter or free symbol '" + name + "'" + Spelling.hint(name, names));
            }
        }
    }

    /** Returns the very same function if no setting touches it. */
    TimeFunction of(TimeFunction old) {
        Origin origin = old.origin();
        TimeFunction known = origin == null ? old : done.get(old);
        if (known == null) {
            known = Objects.requireNonNullElse(changed(Objects.requireNonNull(origin)), old);
            done.put(old, known);
        }
        return known;
    }

    private @Nullable TimeFunction changed(Origin origin) {
        if (origin instanceof Origin.Typed typed) {
            return changed(typed);
        }
        if (origin instanceof Origin.Named named) {
            TimeFunction definition = definition(named.name, named.definition);
            return areSame(List.of(definition), List.of(named.definition))
                    ? null
                    : definition.givenAs(new Origin.Named(named.name, definition));
        }
        List<TimeFunction> old = origin instanceof Origin.Table table ? table.values : ((Origin.Summed) origin).parts;
        List<TimeFunction> parts = old.stream().map(this::of).toList();
        if (areSame(parts, old)) {
            return null;
        }
        return origin instanceof Origin.Table table
                ? TimeTables.function(new Origin.Table(table.times, parts, table.holds))
                : parts.stream().reduce(TimeFunction::add).orElseThrow();
    }

    /** Equal values are not enough, as each function keeps how it was typed. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(List<TimeFunction> first, List<TimeFunction> second) {
        return IntStream.range(0, first.size()).allMatch(k -> first.get(k) == second.get(k));
    }

    private TimeFunction definition(String name, TimeFunction old) {
        names.add(name);
        return settings.containsKey(name) ? parameters.definitionOf(name) : of(old);
    }

    private @Nullable TimeFunction changed(Origin.Typed typed) {
        Map<String, TimeFunction> uses = new HashMap<>();
        Expression tree = substituted(typed.source().tree(), typed.uses(), uses);
        List<String> used = List.copyOf(uses.keySet());
        boolean untouched = uses.size() == typed.uses().size()
                && areSame(
                        used.stream().map(uses::get).toList(),
                        used.stream().map(typed.uses()::get).toList());
        return untouched
                ? null
                : TimeFunction.read(
                        new Source.Text(typed.source().text(), tree), name -> Objects.requireNonNull(uses.get(name)));
    }

    /** Puts the new definitions into a tree, and collects them. */
    private Expression substituted(Expression tree, Map<String, TimeFunction> old, Map<String, TimeFunction> uses) {
        UnaryOperator<Expression> inner = each -> substituted(each, old, uses);
        if (tree instanceof Expression.Parameter parameter) {
            return use(
                    parameter.name(),
                    definition(parameter.name(), Objects.requireNonNull(old.get(parameter.name()))),
                    uses);
        }
        if (tree instanceof Expression.Symbol symbol) {
            names.add(symbol.name());
            return settings.containsKey(symbol.name())
                    ? use(symbol.name(), parameters.definitionOf(symbol.name()), uses)
                    : tree;
        }
        if (tree instanceof Expression.Negation negation) {
            return new Expression.Negation(inner.apply(negation.operand()));
        }
        if (tree instanceof Expression.Reciprocal reciprocal) {
            return new Expression.Reciprocal(inner.apply(reciprocal.divisor()));
        }
        if (tree instanceof Expression.Addition addition) {
            return new Expression.Addition(addition.terms().stream().map(inner).toList());
        }
        if (tree instanceof Expression.Multiplication product) {
            return new Expression.Multiplication(
                    product.factors().stream().map(inner).toList());
        }
        if (tree instanceof Expression.Power power) {
            return new Expression.Power(inner.apply(power.base()), inner.apply(power.exponent()));
        }
        return tree instanceof Expression.Call call
                ? new Expression.Call(
                        call.function(), call.arguments().stream().map(inner).toList())
                : tree;
    }

    private static Expression use(String name, TimeFunction definition, Map<String, TimeFunction> uses) {
        uses.put(name, definition);
        return new Expression.Parameter(name, definition.source());
    }
}
