package dev.qpump.trees;

import dev.qpump.BadInputException;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A basis of the conserved currents: each link outside a spanning tree, a chord, closes one cycle with it. */
public final class CycleBasis {
    private final SpanningTree tree;
    private final int[] chords;

    private CycleBasis(SpanningTree tree) {
        this.tree = tree;
        chords = IntStream.range(0, tree.network().linkCount())
                .filter(link -> !tree.contains(link))
                .toArray();
    }

    /** Returns the basis of the given tree. */
    public static CycleBasis of(SpanningTree tree) {
        return new CycleBasis(tree);
    }

    /** Returns the basis of the first spanning tree that is listed for the network. */
    public static CycleBasis of(Network network) {
        return new CycleBasis(MinimalTrees.all(network).iterator().next());
    }

    /** Returns the number of cycles. */
    public int size() {
        return chords.length;
    }

    /** Returns the link that closes a cycle. */
    public int chord(int cycle) {
        return chords[cycle];
    }

    /** Returns the unit current that runs along a cycle's chord and back through the tree. */
    public Current cycle(int cycle) {
        Network network = tree.network();
        int chord = chords[cycle];
        return Current.of(
                        network,
                        RationalVector.builder().add(chord, BigFraction.ONE).build())
                .add(tree.path(network.to(chord), network.from(chord)));
    }

    /**
     * Returns how much of each cycle a conserved current holds.
     *
     * @throws BadInputException if the current is not conserved
     */
    public List<BigFraction> coordinates(Current current) {
        if (!current.isConserved()) {
            throw new BadInputException("only a conserved current is a sum of cycles");
        }
        return Arrays.stream(chords).mapToObj(current::on).toList();
    }
}
