package dev.qpump.pump;

import dev.qpump.network.Current;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;

/**
 * A move with what it adds to the pumped current.
 *
 * @param move when the population moves, and from where to where
 * @param treeCount the number of minimal trees that it moves over
 * @param current the mean of their tree currents
 */
public record Transfer(Move move, BigInteger treeCount, Current current) {
    static Transfer of(Move move) {
        MinimalTrees trees = MinimalTrees.of(move.order());
        Current current = trees.flow(move.from(), move.to());
        return new Transfer(move, trees.count(), current);
    }
}
