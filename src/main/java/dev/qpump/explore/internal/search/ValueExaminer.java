package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EdgeWalk;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Collects the first witness of each absolute value, or of the target alone. */
final class ValueExaminer implements Examiner {
    private final @Nullable BigFraction target;
    private final EnergyPairs pairs;

    /** The denominator, and then the changes on one link for each node but the first. It fixes all values there. */
    private final long[] column;

    private final long[] bySet;
    private final long[] fraction = new long[2];
    private final TupleMemo seenColumns;
    private final TupleMemo seenFractions = new TupleMemo(fraction.length, 0);

    ValueExaminer(@Nullable BigFraction target, int nodes, EnergyPairs pairs) {
        this.target = target;
        this.pairs = pairs;
        column = new long[nodes];
        bySet = new long[1 << nodes];
        seenColumns = new TupleMemo(nodes, 0);
    }

    @Override
    public void examine(PreparedGraph graph, EdgeWalk walk, int[] grouping, SearchTally tally) {
        if (graph.mayCarryNewValues(grouping)) {
            walk.forEachEdge(grouping, edge -> {
                column[0] = edge.denominator();
                for (int link = 0; link < grouping.length; link++) {
                    if (edge.changes(link, column) && seenColumns.add(column)) {
                        collect(edge, link, tally);
                    }
                }
            });
        }
    }

    private void collect(EdgeWalk edge, int link, SearchTally tally) {
        EnergyPairs.sumOverSets(column, bySet);
        for (int pair = 0; pair < pairs.count(); pair++) {
            long difference = pairs.difference(pair, bySet);
            fraction[0] = Math.abs(difference);
            fraction[1] = edge.denominator() * pairs.sizeProduct(pair);
            if (difference != 0 && seenFractions.add(fraction) && isNewInLowestTerms()) {
                BigFraction value = BigFraction.of(fraction[0], fraction[1]);
                if (target == null || target.equals(value)) {
                    Witness witness = Witness.on(edge, pairs, pair, link, difference > 0 ? value : value.negate());
                    tally.witnesses.putIfAbsent(value, difference > 0 ? witness : witness.withLinkFlipped());
                }
            }
        }
    }

    private boolean isNewInLowestTerms() {
        return !LongFractions.reduce(fraction) || seenFractions.add(fraction);
    }
}
