package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.internal.IntList;
import dev.qpump.internal.Spelling;
import dev.qpump.network.Groups;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Tokeniser;
import dev.qpump.protocol.internal.piecewise.Lookalikes;
import dev.qpump.protocol.internal.piecewise.Periodicity;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The energies of the nodes, or the barriers of the links, and the groups that equal functions form. */
final class MemberFunctions {
    private static final int REMEMBERED_PLACES = 1000;

    private final String quantity;
    private final String owner;

    /** By identity, as t and mod(t, 1) are equal within the period. */
    private final Set<TimeFunction> periodic = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Where the first members without a value were given, by id. */
    private final Map<String, String> places = new LinkedHashMap<>();

    private final FunctionColumn functions = new FunctionColumn();

    /** One member of each group that looks equal to another, by sets of such groups. */
    private List<List<Integer>> lookalikes = List.of();

    MemberFunctions(String quantity, String owner) {
        this.quantity = quantity;
        this.owner = owner;
    }

    void requirePeriodic(String id, @Nullable TimeFunction function) {
        if (function != null && !function.isConstant() && !periodic.contains(function)) {
            String fault = Periodicity.fault(function.piecewise());
            if (fault != null) {
                throw new BadInputException(describe(id) + " is not periodic: '" + function + "' " + fault);
            }
            periodic.add(function);
        }
    }

    /** Returns the same members with their functions read again. */
    MemberFunctions reread(Rereading rereading, List<String> ids) {
        MemberFunctions result = withoutMembers();
        for (int member = 0; member < functions.size(); member++) {
            TimeFunction old = functions.get(member);
            TimeFunction function;
            try {
                function = old == null ? null : rereading.of(old);
            } catch (BadInputException e) {
                throw e.at(describe(ids.get(member)));
            }
            result.requirePeriodic(ids.get(member), function);
            result.functions.add(function);
        }
        return result;
    }

    void add(String id, @Nullable TimeFunction function, Supplier<String> place) {
        functions.add(function);
        if ((function == null || function.hasSymbols()) && places.size() < REMEMBERED_PLACES) {
            places.put(id, place.get());
        }
    }

    /** Returns a copy with the members that remain, which are in their old order. */
    MemberFunctions restricted(List<String> all, List<String> remaining) {

        MemberFunctions result = withoutMembers();
        FunctionColumn kept = result.functions;
        for (int member = 0; member < all.size() && kept.size() < remaining.size(); member++) {
            if (all.get(member).equals(remaining.get(kept.size()))) {
                kept.add(functions.get(member));
            }
        }
        return result;
    }

    private MemberFunctions withoutMembers() {
        MemberFunctions result = new MemberFunctions(quantity, owner);
        result.places.putAll(places);
        result.periodic.addAll(periodic);
        return result;
    }

    @Nullable
    TimeFunction of(int member) {
        return functions.get(member);
    }

    Stream<TimeFunction> given() {
        return functions.stream().filter(Objects::nonNull);
    }

    /** Returns a label for each member, and puts the labels that a symbol or parameter names into the map. */
    int[] labels(Map<Integer, String> names) {
        int[] labels = functions.firstEqual();
        boolean anyOpaque = false;
        boolean anyNamed = false;
        for (TimeFunction function : functions.others()) {
            anyOpaque |= function != null && function.isOpaque();
            anyNamed |= function != null && isName(function.spelling());
        }
        if (anyOpaque && Arrays.stream(labels).anyMatch(label -> label > 0)) {
            joinLookalikes(labels);
        }
        if (anyNamed) {
            name(labels, names);
        }
        return labels;
    }

    /** Gives one label to functions that are proved equal although their normal forms differ. */
    private void joinLookalikes(int[] labels) {
        int[] positionOfLabel = new int[labels.length];
        Arrays.fill(positionOfLabel, -1);
        IntList firstMembers = new IntList();
        List<TimeFunction> distinct = new ArrayList<>();
        for (int member = 0; member < labels.length; member++) {
            TimeFunction function = functions.get(member);
            if (function != null && positionOfLabel[labels[member]] < 0) {
                positionOfLabel[labels[member]] = distinct.size();
                firstMembers.add(member);
                distinct.add(function);
            }
        }
        Lookalikes found = new Lookalikes(new TimeFunctions(distinct));
        for (int member = 0; member < labels.length; member++) {
            int position = positionOfLabel[labels[member]];
            labels[member] = position < 0 ? labels[member] : labels[firstMembers.get(found.representative(position))];
        }
        lookalikes = found.unproved().stream()
                .map(set -> set.stream().map(firstMembers::get).toList())
                .toList();
    }

    /** A group is named after the symbol or parameter that is the whole value of all its members. */
    private void name(int[] labels, Map<Integer, String> names) {
        BitSet seen = new BitSet();
        for (int member = 0; member < labels.length; member++) {
            TimeFunction function = functions.get(member);
            String spelling = function == null ? null : function.spelling();
            int label = labels[member];
            if (!seen.get(label) && spelling != null && isName(spelling)) {
                names.put(label, spelling);
            } else if (seen.get(label) && !names.isEmpty() && !Objects.equals(names.get(label), spelling)) {
                names.remove(label);
            }
            seen.set(label);
        }
    }

    private static boolean isName(@Nullable String spelling) {
        return spelling != null && Tokeniser.isName(spelling) && !Parser.isReserved(spelling);
    }

    /** Returns a sentence for each set of groups that look equal. */
    Stream<String> unprovedEqualities(List<String> ids) {
        return lookalikes.stream()
                .map(members -> "the " + (quantity.equals("energy") ? "energies" : "barriers") + " of " + owner + "s "
                        + members.stream()
                                .map(member -> "'" + ids.get(member) + "'")
                                .collect(Collectors.joining(" and "))
                        + " look equal but cannot be proved so, and are taken as different groups;"
                        + " if they are one function, name it as a parameter");
    }

    /** Returns each group's function, or complains about the first that has no value. */
    List<TimeFunction> byGroup(Groups groups, List<String> ids, Set<String> parameters) {
        boolean lacking = functions.others().stream().anyMatch(function -> function == null || function.hasSymbols());
        for (int member = 0; lacking && member < functions.size(); member++) {
            TimeFunction function = functions.get(member);
            if (function == null || function.hasSymbols()) {
                throw missing(ids.get(member), function, parameters);
            }
        }
        return new AbstractList<>() {
            @Override
            public TimeFunction get(int group) {
                return Objects.requireNonNull(functions.get(groups.member(Objects.checkIndex(group, size()), 0)));
            }

            @Override
            public int size() {
                return groups.count();
            }
        };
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
