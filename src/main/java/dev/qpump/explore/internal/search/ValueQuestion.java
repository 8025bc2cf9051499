package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Which absolute values do cells carry on a link? With a target, it asks for that one alone. */
public record ValueQuestion(@Nullable BigFraction target) implements Question {
    @Override
    public boolean endsAtFirst() {
        return target != null;
    }

    @Override
    public Consumer<TreeTable.Edge> visitor(Multigraph graph, EnergyPairs pairs, Tally tally) {
        long[] byNode = new long[graph.nodes()];
        long[] bySet = new long[1 << graph.nodes()];
        long[] fraction = new long[2];
        TupleSet columns = new TupleSet(byNode.length);
        TupleSet fractions = new TupleSet(fraction.length);
        return edge -> {
            for (int link = 0; link < graph.links(); link++) {
                // Nothing changes on the way from node 0 to itself, so its place is free for the denominator.
                boolean changes = edge.changes(link, byNode);
                byNode[0] = edge.denominator();
                if (changes && columns.add(byNode)) {
                    byNode[0] = 0;
                    EnergyPairs.sumOverSets(byNode, bySet);
                    for (int pair = 0; pair < pairs.count(); pair++) {
                        long difference = pairs.difference(pair, bySet);
                        fraction[0] = Math.abs(difference);
                        fraction[1] = edge.denominator() * pairs.sizeProduct(pair);
                        if (difference != 0 && fractions.add(fraction)) {
                            BigFraction value = BigFraction.of(fraction[0], fraction[1]);
                            if ((target == null || target.equals(value)) && !tally.witnesses.containsKey(value)) {
                                Witness witness = Witness.on(
                                        graph,
                                        edge,
                                        pairs.j(pair),
                                        pairs.k(pair),
                                        link,
                                        difference > 0 ? value : value.negate());
                                tally.witnesses.put(value, difference > 0 ? witness : witness.withLinkFlipped());
                            }
                        }
                    }
                }
            }
        };
    }
}
