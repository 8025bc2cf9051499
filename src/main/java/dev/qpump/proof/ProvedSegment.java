package dev.qpump.proof;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a proof states about one part of the period. A node or a link stands for its whole group.
 *
 * @param from the start
 * @param to the end
 * @param jump if the start stands for a jump at an irrational time nearby, an expression that changes its sign there
 * @param lowest nodes, among whose groups are all that are lowest on the segment or just before it
 * @param inequalities barriers that keep their order on the segment; those between rational constants go unsaid
 * @param flows the flow from the first of the lowest groups to each of the others
 */
public record ProvedSegment(
        BigFraction from,
        BigFraction to,
        @Nullable String jump,
        List<Integer> lowest,
        List<LinkBelow> inequalities,
        List<Flow> flows) {

    /**
     * One link's barrier is strictly below another's.
     *
     * @param lower the lower link
     * @param upper the upper link
     */
    public record LinkBelow(int lower, int upper) {}

    /**
     * A flow, with the potentials that show it to be the same for every order that keeps the inequalities.
     *
     * @param current the flow
     * @param potentials for one link of each group that carries some of it, the potentials at the ends of that group's
     *     links, by node; what is left out is 0
     */
    public record Flow(Current current, SortedMap<Integer, RationalVector> potentials) {
        /** Copies the map. */
        public Flow {
            potentials = Collections.unmodifiableSortedMap(new TreeMap<>(potentials));
        }
    }

    /**
     * Copies the lists.
     *
     * @throws BadInputException unless there is one flow fewer than there are lowest groups
     */
    public ProvedSegment {
        if (flows.size() != lowest.size() - 1) {
            throw new BadInputException("a segment needs a lowest group, and one flow for each further one");
        }
        lowest = List.copyOf(lowest);
        inequalities = List.copyOf(inequalities);
        flows = List.copyOf(flows);
    }
}
