package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.claims.Orientation;
import dev.qpump.explore.internal.claims.ParsedClaim;
import dev.qpump.explore.internal.claims.Situation;
import dev.qpump.explore.internal.graphs.EdgeWalk;
import dev.qpump.explore.internal.graphs.EnergyPairs;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tests a claim and counts the walls. An edge is taken link by link, each with all pairs of energy groups at once, as
 * the same column of changes comes up again and again. Only an edge on which that leaves a doubt is taken case by case.
 */
final class ClaimExaminer implements Examiner {
    /** A tally files witnesses by value. There is one counterexample at most, and checkpoints have it under this. */
    private static final BigFraction COUNTEREXAMPLE = BigFraction.ZERO;

    private final ParsedClaim claim;
    private final ClaimMemory memory;
    private final int nodes;
    private final EnergyPairs pairs;

    /** The denominator, the changes on one link for each node but the first, and the edge's context. */
    private final long[] column;

    private final long[] bySet;

    /** Sets of pairs, one bit each: those that carry something on one link, and on any link of the edge. */
    private final long[] carrying;

    private final long[] walls;

    /** The columns on whose non-zero values the claim holds, each with the pairs that have such a value. */
    private final TupleMemo columns;

    /** The contexts, each plus 1, in which the claim holds for a current of zero, whatever the sizes of J and K. */
    private final TupleMemo safeAtZero = new TupleMemo(1, 0);

    private final long[] contextKey = new long[1];

    ClaimExaminer(ParsedClaim claim, int nodes, EnergyPairs pairs) {
        this.claim = claim;
        this.nodes = nodes;
        this.pairs = pairs;
        memory = new ClaimMemory(claim);
        column = new long[nodes + 1];
        bySet = new long[1 << nodes];
        carrying = new long[(pairs.count() + Long.SIZE - 1) / Long.SIZE];
        walls = new long[carrying.length];
        columns = new TupleMemo(column.length, carrying.length);
    }

    @Override
    public void examine(PreparedGraph graph, EdgeWalk walk, int[] grouping, SearchTally tally) {
        long wallsBefore = tally.walls;
        long casesBefore = tally.cases;
        long count = graph.walls(grouping, memory.namesBarrierSizes(), () -> {
            walk.forEachEdge(grouping, edge -> {
                if (tally.witnesses.isEmpty() && !passesByColumns(edge, tally)) {
                    testEachCase(edge, tally);
                }
            });
            return tally.witnesses.isEmpty() ? tally.walls - wallsBefore : PreparedGraph.REFUTED;
        });
        if (count != PreparedGraph.REFUTED) {
            tally.walls = wallsBefore + count;
            tally.cases = casesBefore + count * grouping.length;
        }
    }

    /** Counts the walls of an edge if the claim surely holds on all of them. */
    private boolean passesByColumns(EdgeWalk edge, SearchTally tally) {
        int links = edge.grouping().length;
        long context = memory.context(edge);
        column[0] = edge.denominator();
        column[nodes] = context;
        if (!holdsAtZero(edge, context)) {
            return false;
        }
        Arrays.fill(walls, 0);
        for (int link = 0; link < links; link++) {
            if (edge.changes(link, column) && !addWalls(edge)) {
                return false;
            }
        }
        for (long word : walls) {
            tally.walls += Long.bitCount(word);
            tally.cases += (long) Long.bitCount(word) * links;
        }
        return true;
    }

    private boolean holdsAtZero(EdgeWalk edge, long context) {
        // A key must not be all zeros.
        contextKey[0] = context + 1;
        if (safeAtZero.find(contextKey) == TupleMemo.ABSENT) {
            for (int pair = 0; pair < pairs.count(); pair++) {
                if (!memory.holds(edge, pairs.sizeJ(pair), pairs.sizeK(pair), 0)) {
                    return false;
                }
            }
            safeAtZero.add(contextKey);
        }
        return true;
    }

    /** Marks the pairs that carry something in the column, and returns whether the claim holds for all of them. */
    private boolean addWalls(EdgeWalk edge) {
        int known = columns.find(column);
        if (known == TupleMemo.ABSENT) {
            if (!testColumn(edge)) {
                return false;
            }
            columns.put(column, carrying);
            known = columns.find(column);
        }
        for (int word = 0; word < walls.length; word++) {
            walls[word] |= columns.valueAt(known + word);
        }
        return true;
    }

    private boolean testColumn(EdgeWalk edge) {
        EnergyPairs.sumOverSets(column, bySet);
        Arrays.fill(carrying, 0);
        for (int pair = 0; pair < pairs.count(); pair++) {
            long difference = pairs.difference(pair, bySet);
            if (difference != 0) {
                if (!memory.holds(edge, pairs.sizeJ(pair), pairs.sizeK(pair), difference)) {
                    return false;
                }
                carrying[pair / Long.SIZE] |= 1L << (pair % Long.SIZE);
            }
        }
        return true;
    }

    /** Goes through the walls and their links in order, and counts them up to the first on which the claim fails. */
    private void testEachCase(EdgeWalk edge, SearchTally tally) {
        long[][] sums = new long[edge.grouping().length][bySet.length];
        for (int link = 0; link < sums.length; link++) {
            edge.changes(link, column);
            EnergyPairs.sumOverSets(column, sums[link]);
        }
        for (int pair = 0; pair < pairs.count() && tally.witnesses.isEmpty(); pair++) {
            if (isWall(pair, sums)) {
                tally.walls++;
                for (int link = 0; link < sums.length && tally.witnesses.isEmpty(); link++) {
                    tally.cases++;
                    long difference = pairs.difference(pair, sums[link]);
                    if (!memory.holds(edge, pairs.sizeJ(pair), pairs.sizeK(pair), difference)) {
                        tally.witnesses.put(COUNTEREXAMPLE, counterexample(edge, pair, link, difference));
                    }
                }
            }
        }
    }

    private boolean isWall(int pair, long[][] sums) {
        for (long[] onLink : sums) {
            if (pairs.difference(pair, onLink) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Turns a case the way in which the claim fails, or throws the reason why the claim is not defined there. */
    private Witness counterexample(EdgeWalk edge, int pair, int link, long difference) {
        BigFraction current = BigFraction.of(difference, edge.denominator() * pairs.sizeProduct(pair));
        Situation situation = ClaimMemory.situation(edge, pairs.sizeJ(pair), pairs.sizeK(pair), current.abs());
        Orientation way = claim.firstFailure(situation).orElseThrow();
        Witness witness = Witness.on(edge, pairs, pair, link, current);
        witness = way.swapsEnergies() ? witness.withEnergiesSwapped() : witness;
        witness = way.swapsBarriers() ? witness.withBarriersSwapped() : witness;
        return witness.current().equals(way.turn(situation).current()) ? witness : witness.withLinkFlipped();
    }
}
