package dev.qpump.sweep.internal.points;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.Spelling;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Prefactors;
import dev.qpump.protocol.internal.weights.LeftOutFactors;
import dev.qpump.sweep.ParameterRange;
import dev.qpump.sweep.internal.halving.ValueSpan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The models that one model becomes as some of its parameters run through their ranges. */
public final class ModelFamily {
    private final Model model;
    private final List<String> names;
    private final List<String> symbols = new ArrayList<>();
    private final Model symbolic;

    /** Refuses an unknown name, a symbol without a value, and a function that is faulty at the ends or in general. */
    public ModelFamily(Model model, List<ParameterRange> ranges) {
        this.model = model;
        names = ranges.stream().map(ParameterRange::name).toList();
        Set<String> known = new LinkedHashSet<>(model.parameters().keySet());
        known.addAll(model.freeSymbols());
        names.forEach(name -> requireKnown(name, known));
        List<ValueSpan> box = ranges.stream().map(ValueSpan::of).toList();
        requireDefinedAtSomePoints(box);
        // This complains of a symbol or a member that still has no value.
        Model general = at(box, ValueSpan::arbitrary);
        general.energies();
        general.barriers();
        Model freed = model;
        for (String name : names) {
            String symbol = model.parameters().containsKey(name) ? newSymbol(name, known) : name;
            symbols.add(symbol);
            freed = symbol.equals(name) ? freed : freed.with(name, symbol);
        }
        symbolic = freed;
        requireRationalRatios(symbolic.network(), model.prefactors());
    }

    /** Returns a name like the parameter's that is not yet known, and makes it known. */
    private static String newSymbol(String parameter, Set<String> known) {
        String symbol = parameter;
        while (!known.add(symbol)) {
            symbol += "_";
        }
        return symbol;
    }

    /** A cover knows only the rational weights, and may pass through any order of the groups. */
    private static void requireRationalRatios(Network network, Prefactors prefactors) {
        if (!prefactors.isNone()) {
            new LeftOutFactors(network, prefactors).withinGroups().ifPresent(pair -> {
                throw pair.refusal();
            });
        }
    }

    private static void requireKnown(String name, Set<String> known) {
        if (!known.contains(name)) {
            throw new BadInputException("unknown parameter '" + name + "'" + Spelling.hint(name, known)
                    + (known.isEmpty()
                            ? ": the model has none; define it under 'parameters' and use it in an energy or a barrier"
                            : " (known: " + String.join(", ", known) + ")"));
        }
    }

    /** Returns the network of the model as it was given. All members have its nodes and links. */
    public Network network() {
        return model.network();
    }

    /** Returns the model with a free symbol for each name. Its groups are equal at all times and for all values. */
    public Model symbolic() {
        return symbolic;
    }

    /** Returns those symbols. */
    public List<String> symbols() {
        return List.copyOf(symbols);
    }

    /** Returns one member. A complaint about it says which. */
    public Model at(List<BigFraction> values) {
        Map<String, BigFraction> settings = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(k -> settings.put(names.get(k), values.get(k)));
        try {
            return model.with(settings);
        } catch (BadInputException e) {
            throw e.at("at " + describe(values));
        }
    }

    private Model at(List<ValueSpan> box, Function<ValueSpan, BigFraction> point) {
        return at(box.stream().map(point).toList());
    }

    private String describe(List<BigFraction> values) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> names.get(k) + " = " + Fractions.format(values.get(k)))
                .collect(Collectors.joining(", "));
    }

    private void requireDefinedAtSomePoints(List<ValueSpan> box) {
        at(box, ValueSpan::from);
        at(box, ValueSpan::to);
        at(box, ValueSpan::simplest);
        at(box, ValueSpan::roundMiddle);
    }

    /**
     * Returns the complaint about a small box on which a function could not be shown to be defined. If a simple point
     * of the box shows the cause, that is thrown instead.
     */
    public BadInputException undefinedOn(List<ValueSpan> box, String function) {
        requireDefinedAtSomePoints(box);
        String place = IntStream.range(0, names.size())
                .mapToObj(k ->
                        names.get(k) + " = " + (float) box.get(k).roundMiddle().doubleValue())
                .collect(Collectors.joining(", "));
        return new BadInputException(
                "near " + place + " a function is undefined, or cannot be shown to be defined: " + function);
    }
}
