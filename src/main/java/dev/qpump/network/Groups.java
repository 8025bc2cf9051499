package dev.qpump.network;

import dev.qpump.BadInputException;
import dev.qpump.internal.Numbering;
import dev.qpump.internal.Spelling;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The permanent degeneracies of the nodes, or of the links: a partition into named groups that always share one energy
 * or one barrier. Groups are numbered from 0 in order of their first members.
 */
public final class Groups {
    private final int[] groupOf;
    private final int[] starts;
    private final int[] members;
    private final List<String> ids;
    private final Map<Integer, String> givenNames;
    private volatile @Nullable Numbering<String> names;

    /** Takes any non-negative label for each member, and names for some of the labels. */
    Groups(List<String> ids, int[] labels, Map<Integer, String> namesByLabel) {
        if (labels.length != ids.size()) {
            throw new BadInputException("there are " + labels.length + " group labels for " + ids.size() + " members");
        }
        int[] numbers = new int[largest(labels) + 1];
        Arrays.fill(numbers, -1);
        int count = 0;
        groupOf = new int[labels.length];
        for (int member = 0; member < labels.length; member++) {
            if (numbers[labels[member]] < 0) {
                numbers[labels[member]] = count++;
            }
            groupOf[member] = numbers[labels[member]];
        }
        starts = new int[count + 1];
        for (int group : groupOf) {
            starts[group + 1]++;
        }
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
        }
        members = new int[labels.length];
        int[] next = starts.clone();
        for (int member = 0; member < labels.length; member++) {
            members[next[groupOf[member]]++] = member;
        }
        this.ids = ids;
        givenNames = new TreeMap<>();
        namesByLabel.forEach((label, name) -> {
            if (label < numbers.length && numbers[label] >= 0) {
                givenNames.put(numbers[label], name);
            }
        });
    }

    private static int largest(int[] labels) {
        int largest = 0;
        for (int label : labels) {
            largest = Math.max(largest, label);
        }
        return largest;
    }

    /** Returns the number of groups. */
    public int count() {
        return starts.length - 1;
    }

    /** Returns the group of a node or link. */
    public int of(int member) {
        return groupOf[member];
    }

    /** Returns the number of members of a group. */
    public int size(int group) {
        return allAlone() ? 1 : starts[group + 1] - starts[group];
    }

    /** Returns one member of a group, counting from 0 in ascending order. */
    public int member(int group, int position) {
        return allAlone() ? group + position : members[starts[group] + position];
    }

    /** Then a group has its member's number, which spares a large landscape two cache misses for each look-up. */
    private boolean allAlone() {
        return count() == groupOf.length;
    }

    /** Returns the members of a group in ascending order. */
    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }

    /** Returns the members of several groups in ascending order. */
    public int[] members(Collection<Integer> groups) {
        return groups.stream()
                .flatMapToInt(group -> Arrays.stream(members(group)))
                .sorted()
                .toArray();
    }

    /** Returns the group's given name, or else the id of its first member, with primes added to make it unique. */
    public String name(int group) {
        return givenNames.isEmpty() ? ids.get(member(group, 0)) : names().get(group);
    }

    /**
     * Returns the group of that name.
     *
     * @throws BadInputException if there is none
     */
    public int named(String name) {
        int group = names().indexOf(name);
        if (group < 0) {
            throw new BadInputException("unknown group '" + name + "'" + Spelling.hint(name, names().values()));
        }
        return group;
    }

    private Numbering<String> names() {
        Numbering<String> known = names;
        if (known == null) {
            known = new Numbering<>();
            Set<String> reserved = new HashSet<>(givenNames.values());
            for (int group = 0; group < count(); group++) {
                String given = givenNames.get(group);
                String name = given == null ? ids.get(member(group, 0)) : given;
                while (known.indexOf(name) >= 0 || (!name.equals(given) && reserved.contains(name))) {
                    name += "'";
                }
                known.add(name);
            }
            names = known;
        }
        return known;
    }

    /** Returns whether both divide their members in the same way, whatever the names. */
    boolean samePartition(Groups other) {
        return Arrays.equals(groupOf, other.groupOf);
    }
}
