package dev.qpump.pump;

import dev.qpump.network.Current;
import dev.qpump.trees.SpanningTree;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One way to resolve the degeneracies that a good protocol meets.
 *
 * @param nodes the node chosen in each of {@link Resolutions#energyGroups()}
 * @param trees the minimal tree chosen for each of {@link Resolutions#orders()}
 * @param share the product of the nodes' and the trees' normalised weights
 * @param referenceCurrent the integer current of the closed walk through those nodes on those trees
 */
public record Resolution(List<Integer> nodes, List<SpanningTree> trees, BigFraction share, Current referenceCurrent) {}
