package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.claims.ParsedClaim;
import dev.qpump.explore.internal.claims.Situation;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import dev.qpump.explore.internal.graphs.Multigraph;
import dev.qpump.explore.internal.graphs.TreeTable;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** Is there a wall with a link on which a claim is false, in any orientation of the link and of the two pairs? */
public record ConjectureQuestion(String claim) implements Question {
    @Override
    public boolean endsAtFirst() {
        return true;
    }

    @Override
    public Consumer<TreeTable.Edge> visitor(Multigraph graph, EnergyPairs pairs, Tally tally) {
        return new Visitor(new ParsedClaim(claim), graph, pairs, tally);
    }

    private static final class Visitor implements Consumer<TreeTable.Edge> {
        private final ParsedClaim conjecture;
        private final Multigraph graph;
        private final EnergyPairs pairs;
        private final Tally tally;
        private final long[] byNode;
        private final long[][] bySet;
        private final long[] differences;
        private final long[] situation = new long[3];
        private final TupleSet tested = new TupleSet(situation.length);

        Visitor(ParsedClaim conjecture, Multigraph graph, EnergyPairs pairs, Tally tally) {
            this.conjecture = conjecture;
            this.graph = graph;
            this.pairs = pairs;
            this.tally = tally;
            byNode = new long[graph.nodes()];
            bySet = new long[graph.links()][1 << graph.nodes()];
            differences = new long[graph.links()];
        }

        @Override
        public void accept(TreeTable.Edge edge) {
            for (int link = 0; link < differences.length; link++) {
                edge.changes(link, byNode);
                EnergyPairs.sumOverSets(byNode, bySet[link]);
            }
            situation[0] = ((long) edge.firstLower().treeCount() << 32)
                    + edge.secondLower().treeCount();
            long sizes = ((long) edge.size(edge.first()) << 24) + ((long) edge.size(edge.second()) << 16);
            for (int pair = 0; pair < pairs.count() && tally.witnesses.isEmpty(); pair++) {
                long any = 0;
                for (int link = 0; link < differences.length; link++) {
                    differences[link] = pairs.difference(pair, bySet[link]);
                    any |= differences[link];
                }
                tally.walls += any == 0 ? 0 : 1;
                situation[1] = sizes + ((long) Integer.bitCount(pairs.j(pair)) << 8) + Integer.bitCount(pairs.k(pair));
                for (int link = 0; any != 0 && link < differences.length && tally.witnesses.isEmpty(); link++) {
                    tally.cases++;
                    situation[2] = Math.abs(differences[link]);
                    if (tested.add(situation)) {
                        test(edge, pair, link);
                    }
                }
            }
        }

        private void test(TreeTable.Edge edge, int pair, int link) {
            BigFraction current = BigFraction.of(differences[link], edge.denominator() * pairs.sizeProduct(pair));
            Situation plain = new Situation(
                    current.abs(),
                    Integer.bitCount(pairs.j(pair)),
                    Integer.bitCount(pairs.k(pair)),
                    edge.size(edge.first()),
                    edge.size(edge.second()),
                    edge.firstLower().treeCount(),
                    edge.secondLower().treeCount(),
                    graph.nodes(),
                    graph.links());
            for (int turn = 0; turn < 8; turn++) {
                Situation turned = plain.turned((turn & 1) != 0, (turn & 2) != 0, (turn & 4) != 0);
                if (!conjecture.holdsIn(turned)) {
                    Witness witness = Witness.on(graph, edge, pairs.j(pair), pairs.k(pair), link, current);
                    witness = (turn & 2) != 0 ? witness.withEnergiesSwapped() : witness;
                    witness = (turn & 4) != 0 ? witness.withBarriersSwapped() : witness;
                    tally.witnesses.put(
                            BigFraction.ZERO,
                            witness.current().equals(turned.current()) ? witness : witness.withLinkFlipped());
                    return;
                }
            }
        }
    }
}
