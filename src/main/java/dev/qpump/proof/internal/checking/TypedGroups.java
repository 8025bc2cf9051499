package dev.qpump.proof.internal.checking;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.IntList;
import dev.qpump.internal.Numbering;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.typed.AsTyped;
import dev.qpump.segments.internal.typed.Translator;
import dev.qpump.segments.internal.typed.TypedSum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The nodes or the links of a model, grouped by their functions as typed. The fixed groups, whose functions are
 * rational constants, are numbered first and in ascending order. The moving groups follow.
 */
public final class TypedGroups {
    private final IntFunction<TimeFunction> given;
    private final Translator translator;
    private final @Nullable TypedSum[] translated;
    private final int[] groups;
    private final int fixedCount;

    /** All members in the order of their groups, and where each group starts among them. */
    private final int[] members;

    private final int[] starts;

    /** Takes each member's function, and pairs of members whose functions are assumed equal; the first's stands. */
    TypedGroups(int count, IntFunction<TimeFunction> given, List<int[]> assumed, Translator translator) {
        this.given = given;
        this.translator = translator;
        translated = new TypedSum[count];
        assume(assumed);
        groups = new int[count];
        RankedConstants constants = new RankedConstants(count, this::exactValue);
        Numbering<TypedSum> distinct = new Numbering<>();
        IntList moving = new IntList();
        for (int member = 0; member < count; member++) {
            double rough = translated[member] == null ? AsTyped.plainNumber(given.apply(member)) : Double.NaN;
            if (!Double.isNaN(rough)) {
                constants.add(member, rough);
            } else if (functionOf(member).rational() != null) {
                constants.add(member, exactValue(member).doubleValue());
            } else {
                groups[member] = distinct.add(functionOf(member));
                moving.add(member);
            }
        }
        fixedCount = constants.rankInto(groups);
        for (int member : moving.toArray()) {
            groups[member] += fixedCount;
        }
        starts = new int[fixedCount + distinct.size() + 1];
        members = sortByGroup();
    }

    private void assume(List<int[]> pairs) {
        Map<TypedSum, TypedSum> replacements = new HashMap<>();
        for (int[] pair : pairs) {
            TypedSum kept = replacements.getOrDefault(asTyped(pair[0]), asTyped(pair[0]));
            TypedSum dropped = replacements.getOrDefault(asTyped(pair[1]), asTyped(pair[1]));
            replacements.replaceAll((typed, standIn) -> standIn.equals(dropped) ? kept : standIn);
            replacements.put(dropped, kept);
        }
        for (int member = 0; !pairs.isEmpty() && member < translated.length; member++) {
            translated[member] = replacements.get(asTyped(member));
        }
    }

    private int[] sortByGroup() {
        for (int group : groups) {
            starts[group]++;
        }
        for (int group = 1; group < starts.length; group++) {
            starts[group] += starts[group - 1];
        }
        int[] sorted = new int[groups.length];
        for (int member = groups.length - 1; member >= 0; member--) {
            sorted[--starts[groups[member]]] = member;
        }
        return sorted;
    }

    private BigFraction exactValue(int member) {
        return Objects.requireNonNull(functionOf(member).rational());
    }

    /** Returns a member's own function, whatever is assumed. */
    TypedSum asTyped(int member) {
        return translator.translate(AsTyped.source(given.apply(member)));
    }

    /** Returns the function of a member's group. */
    TypedSum functionOf(int member) {
        TypedSum function = translated[member];
        if (function == null) {
            function = asTyped(member);
            translated[member] = function;
        }
        return function;
    }

    /** Returns a member's group. */
    public int of(int member) {
        return groups[member];
    }

    /** Returns the groups of the members at which a vector is not zero. */
    public int[] groupsIn(RationalVector values) {
        return IntStream.range(0, values.entryCount())
                .map(entry -> of(values.indexAt(entry)))
                .distinct()
                .toArray();
    }

    int count() {
        return starts.length - 1;
    }

    int fixedCount() {
        return fixedCount;
    }

    /** Returns a group's first member. */
    public int first(int group) {
        return members[starts[group]];
    }

    /** Returns a group's members. */
    public int[] members(int group) {
        return members(group, group + 1);
    }

    /** Returns the members of the groups from one up to, but without, another. */
    int[] members(int fromGroup, int toGroup) {
        return Arrays.copyOfRange(members, starts[fromGroup], starts[toGroup]);
    }
}
