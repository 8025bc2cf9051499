package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.internal.IdTable;
import dev.qpump.internal.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The ids, weights and declared groups of the nodes, or of the links. */
final class Roster {
    private final String kind;
    private final IdTable ids = new IdTable();
    private final Map<Integer, BigFraction> weights = new HashMap<>();
    private final Map<Integer, String> groupNames = new HashMap<>();

    Roster(String kind) {
        this.kind = kind;
    }

    void add(String id, @Nullable String group, BigFraction weight) {
        if (id.isEmpty()) {
            throw new BadInputException("a " + kind + " has an empty id");
        }
        if (weight.signum() <= 0) {
            throw new BadInputException(
                    "the weight of " + kind + " '" + id + "' must be positive, not " + Fractions.format(weight));
        }
        int number = ids.size();
        if (!ids.addIfNew(id)) {
            throw new BadInputException("duplicate " + kind + " id '" + id + "'");
        }
        if (!weight.equals(BigFraction.ONE)) {
            weights.put(number, weight);
        }
        if (group != null) {
            groupNames.put(number, group);
        }
    }

    int find(String id) {
        int number = ids.numberOf(id);
        if (number < 0) {
            throw new BadInputException("unknown " + kind + " '" + id + "'" + Spelling.hint(id, ids));
        }
        return number;
    }

    int size() {
        return ids.size();
    }

    String id(int number) {
        return ids.get(number);
    }

    List<String> ids() {
        return ids;
    }

    BigFraction weight(int number) {
        return weights.isEmpty() ? BigFraction.ONE : weights.getOrDefault(number, BigFraction.ONE);
    }

    @Nullable
    String groupName(int number) {
        return groupNames.isEmpty() ? null : groupNames.get(number);
    }

    /** Members that declared the same group share it, and every other member is alone. */
    Groups groups() {
        int[] labels = new int[size()];
        Map<String, Integer> labelOfName = new HashMap<>();
        for (int number = 0; number < labels.length; number++) {
            String name = groupName(number);
            Integer earlier = name == null ? null : labelOfName.putIfAbsent(name, number);
            labels[number] = earlier == null ? number : earlier;
        }
        return new Groups(ids(), labels, groupNames);
    }

    boolean sameAs(Roster other) {
        return ids().equals(other.ids()) && weights.equals(other.weights);
    }

    String describe(int number, Groups groups) {
        int group = groups.of(number);
        return (groups.size(group) > 1 ? "[" + groups.name(group) + "]" : "")
                + (weights.containsKey(number) ? "*" + Fractions.format(weight(number)) : "");
    }
}
