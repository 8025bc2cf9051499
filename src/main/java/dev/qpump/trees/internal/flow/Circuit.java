package dev.qpump.trees.internal.flow;

import dev.qpump.exact.DominantMatrix;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.gcd.Scaling;
import dev.qpump.trees.internal.kruskal.Merges;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** One merge as an electrical network: its children are the junctions and its links' weights the conductances. */
public final class Circuit {
    private final int ground;
    private final int[] links;
    private final int[] from;
    private final int[] to;

    /** The weights times {@link #scale}, which makes them integers. */
    private final BigInteger[] conductances;

    private final BigInteger scale;
    private final DominantMatrix laplacian;

    public Circuit(Merges merges, int merge) {
        ground = merges.childCount(merge) - 1;
        links = new int[merges.linkCount(merge)];
        from = new int[links.length];
        to = new int[links.length];
        BigInteger common = BigInteger.ONE;
        for (int k = 0; k < links.length; k++) {
            links[k] = merges.link(merge, k);
            from[k] = merges.fromChild(merge, k);
            to[k] = merges.toChild(merge, k);
            common =
                    Fractions.lcm(common, Fractions.denominator(merges.network().linkWeight(links[k])));
        }
        scale = common;
        conductances = new BigInteger[links.length];
        for (int k = 0; k < links.length; k++) {
            BigFraction weight = merges.network().linkWeight(links[k]);
            conductances[k] = Fractions.numerator(weight).multiply(scale.divide(Fractions.denominator(weight)));
        }
        laplacian = DominantMatrix.of(ground, from, to, conductances);
    }

    /** Returns the number of spanning trees, by the matrix-tree theorem. */
    public BigInteger treeCount() {
        BigInteger[] ones = new BigInteger[links.length];
        Arrays.fill(ones, BigInteger.ONE);
        return (Arrays.equals(ones, conductances) ? laplacian : DominantMatrix.of(ground, from, to, ones))
                .determinant();
    }

    /** Returns the sum over the spanning trees of the product of their links' weights. */
    public BigFraction treeWeight() {
        return BigFraction.of(laplacian.determinant(), scale.pow(ground));
    }

    /** Adds each link's weighted share of the spanning trees: its conductance times the resistance across it. */
    public void addShares(RationalVector.Builder shares) {
        RationalVector leverages = laplacian.leverages();
        for (int k = 0; k < links.length; k++) {
            shares.add(links[k], leverages.numerator(k), leverages.denominator());
        }
    }

    /** Returns the flow on each link, by position, that gives each junction the stated net inflow. */
    UnreducedFraction[] flows(RationalVector inflows) {
        RationalVector potentials = laplacian.solve(inflows);
        UnreducedFraction[] flows = new UnreducedFraction[links.length];
        for (int k = 0; k < links.length; k++) {
            BigInteger rise = potentials.numerator(to[k]).subtract(potentials.numerator(from[k]));
            BigInteger flow = Scaling.times(rise, conductances[k]);
            flows[k] = new UnreducedFraction(flow, potentials.denominator());
        }
        return flows;
    }
}
