package dev.qpump.segments.internal.minor;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Seeks a potential on a minor's nodes whose drops drive a flow on the links of one level, and which is flat along the
 * links of more and more other levels. It is a union-find in which each node knows its height above its parent.
 */
public final class LevelPotential {
    private final BarrierLevels levels;
    private final NetworkMinor minor;

    /** The parent of a node, or minus the size of the set at its root. */
    private final int[] parents;

    /** In a unit that makes every drop whole, as long fractions would cost a gcd for each sum. */
    private final BigInteger[] heights;

    /** Starts from the flow on one level, which must be the Kirchhoff flow of some order. */
    public LevelPotential(BarrierLevels levels, int level, RationalVector flow) {
        this.levels = levels;
        minor = levels.minor();
        parents = new int[minor.nodeCount()];
        heights = new BigInteger[parents.length];
        Arrays.fill(parents, -1);
        BigInteger scale = BigInteger.ONE;
        for (int place = levels.start(level); place < levels.start(level + 1); place++) {
            int position = levels.position(place);
            BigInteger divisor = Fractions.numerator(weight(position));
            BigInteger cancelled = divisor.gcd(flow.numerator(position).mod(divisor));
            scale = Fractions.lcm(scale, divisor.divide(cancelled));
        }
        for (int place = levels.start(level); place < levels.start(level + 1); place++) {
            int position = levels.position(place);
            BigFraction weight = weight(position);
            BigInteger scaled = flow.numerator(position).multiply(scale).multiply(Fractions.denominator(weight));
            require(position, scaled.divide(Fractions.numerator(weight)));
        }
    }

    private BigFraction weight(int position) {
        return minor.network().linkWeight(minor.link(position));
    }

    /** Makes it flat along each link of a level where it still can be, and returns whether that was all of them. */
    public boolean flatten(int level) {
        boolean flat = true;
        for (int place = levels.start(level); place < levels.start(level + 1); place++) {
            flat &= require(levels.position(place), BigInteger.ZERO);
        }
        return flat;
    }

    private boolean require(int position, BigInteger drop) {
        int start = minor.from(position);
        int end = minor.to(position);
        // The drop that is still missing, between the nodes reached so far on the way to the roots.
        BigInteger rest = drop;
        for (; parents[start] >= 0; start = parents[start]) {
            rest = heights[start].signum() == 0 ? rest : rest.subtract(heights[start]);
        }
        for (; parents[end] >= 0; end = parents[end]) {
            rest = heights[end].signum() == 0 ? rest : rest.add(heights[end]);
        }
        if (start == end) {
            return rest.signum() == 0;
        }
        boolean startIsSmaller = parents[start] > parents[end];
        int child = startIsSmaller ? start : end;
        int root = start + end - child;
        parents[root] += parents[child];
        parents[child] = root;
        heights[child] = startIsSmaller || rest.signum() == 0 ? rest : rest.negate();
        return true;
    }
}
