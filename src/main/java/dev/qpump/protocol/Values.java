package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.internal.Numbering;
import dev.qpump.internal.Spelling;
import dev.qpump.network.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The energies of the nodes, or the barriers of the links, and the groups that equal functions form. */
final class Values {
    private static final int REMEMBERED_PLACES = 1000;

    private final String quantity;
    private final String owner;
    private final Set<TimeFunction> periodic = new HashSet<>();

    /** Where the first members without a value were given, by id. */
    private final Map<String, String> places = new LinkedHashMap<>();

    private List<@Nullable TimeFunction> functions = new ArrayList<>();

    Values(String quantity, String owner) {
        this.quantity = quantity;
        this.owner = owner;
    }

    void requirePeriodic(String id, @Nullable TimeFunction function) {
        if (function != null && !function.isConstant() && !periodic.contains(function)) {
            if (!isPeriodic(function.curve())) {
                throw new BadInputException(
                        describe(id) + " is not periodic: '" + function + "' differs at t = 0 and t = 1");
            }
            periodic.add(function);
        }
    }

    private static boolean isPeriodic(Curve curve) {
        try {
            Form jump = Calculus.at(curve.form(0), BigFraction.ZERO)
                    .subtract(Calculus.at(curve.form(curve.pieceCount() - 1), BigFraction.ONE));
            return jump.hasSymbols() || Signs.of(jump) == 0;
        } catch (Unresolved e) {
            return true;
        }
    }

    void add(String id, @Nullable TimeFunction function, Supplier<String> place) {
        functions.add(function);
        if ((function == null || function.hasSymbols()) && places.size() < REMEMBERED_PLACES) {
            places.put(id, place.get());
        }
    }

    /** Keeps the values of the members that remain, which are in their old order. */
    void retain(List<String> all, List<String> remaining) {
        List<@Nullable TimeFunction> kept = new ArrayList<>();
        for (int member = 0; member < all.size() && kept.size() < remaining.size(); member++) {
            if (all.get(member).equals(remaining.get(kept.size()))) {
                kept.add(functions.get(member));
            }
        }
        functions = kept;
    }

    @Nullable
    TimeFunction of(int member) {
        return functions.get(member);
    }

    /** Returns a label for each member, and puts the labels that a symbol or parameter names into the map. */
    int[] labels(Map<Integer, String> names) {
        Numbering<Object> distinct = new Numbering<>(functions.size());
        Set<Integer> mixed = new HashSet<>();
        int[] labels = new int[functions.size()];
        for (int member = 0; member < labels.length; member++) {
            TimeFunction function = functions.get(member);
            int known = distinct.size();
            int label = distinct.add(function == null ? Integer.valueOf(member) : function);
            String spelling = function == null ? null : function.spelling();
            if (label == known
                    && spelling != null
                    && Tokens.isName(spelling)
                    && !ExpressionParser.isReserved(spelling)) {
                names.put(label, spelling);
            } else if (label < known && !names.isEmpty() && !Objects.equals(names.get(label), spelling)) {
                mixed.add(label);
            }
            labels[member] = label;
        }
        names.keySet().removeAll(mixed);
        return labels;
    }

    /** Returns each group's function, or complains about the first that has no value. */
    List<TimeFunction> byGroup(Groups groups, List<String> ids, Set<String> parameters) {
        TimeFunction[] values = new TimeFunction[groups.count()];
        for (int group = 0; group < values.length; group++) {
            TimeFunction function = functions.get(groups.member(group, 0));
            if (function == null || function.hasSymbols()) {
                throw missing(ids.get(groups.member(group, 0)), function, parameters);
            }
            values[group] = function;
        }
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    private BadInputException missing(String id, @Nullable TimeFunction function, Set<String> parameters) {
        String cause = " is not given";
        if (function != null) {
            String symbol = function.freeSymbols().iterator().next();
            List<String> known = new ArrayList<>(parameters);
            known.addAll(List.of("t", "pi"));
            cause = " uses the free symbol '" + symbol + "', which has no value" + Spelling.hint(symbol, known);
        }
        BadInputException complaint = new BadInputException(describe(id) + cause);
        String place = places.getOrDefault(id, "");
        return place.isEmpty() ? complaint : complaint.at(place);
    }

    private String describe(String id) {
        return "the " + quantity + " of " + owner + " '" + id + "'";
    }
}
