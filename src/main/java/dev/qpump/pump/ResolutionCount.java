package dev.qpump.pump;

import dev.qpump.LimitException;
import dev.qpump.exact.DominantMatrix;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.TrialDivision;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The paper's n_X, equation (n-X): the number of global degeneracy resolutions over all energy groups and all b!
 * orders. It is a product over the 2^b sets of groups instead (proofs/n-x.md), and is given in factors because it is
 * huge.
 */
public final class ResolutionCount {
    /** The limit on the number of barrier groups, if any of them has several links. */
    public static final int MAX_GROUPS = 16;

    /** The limit on 2^b times the number of links. */
    public static final long MAX_WORK = 5_000_000;

    private static final int LARGEST_TRIAL = 100_000;

    private ResolutionCount() {}

    /**
     * Returns the exponent of each factor of n_X. A factor is prime, or else has no divisor up to 100,000.
     *
     * @throws LimitException if there are too many barrier groups
     */
    public static SortedMap<BigInteger, BigInteger> factors(Network network) {
        Map<BigInteger, BigInteger> powers = new HashMap<>();
        for (int group = 0; group < network.energyGroups().count(); group++) {
            powers.merge(BigInteger.valueOf(network.energyGroups().size(group)), BigInteger.ONE, BigInteger::add);
        }
        if (network.barrierGroups().count() < network.linkCount()) {
            addTreeCounts(network, powers);
        }
        SortedMap<BigInteger, BigInteger> factors = new TreeMap<>();
        powers.forEach((base, exponent) -> factorInto(factors, base, exponent));
        return factors;
    }

    private static void addTreeCounts(Network network, Map<BigInteger, BigInteger> powers) {
        Groups groups = network.barrierGroups();
        int count = groups.count();
        if (count > MAX_GROUPS || (long) network.linkCount() << count > MAX_WORK) {
            throw new LimitException(
                    "n_X for " + count + " barrier groups and " + network.linkCount() + " links is past the limit of "
                            + MAX_GROUPS + " groups, or of " + MAX_WORK + " on 2^groups times links");
        }
        for (int below = 0; below < 1 << count; below++) {
            DisjointSets contracted = new DisjointSets(network.nodeCount());
            for (int link = 0; link < network.linkCount(); link++) {
                if (((below >> groups.of(link)) & 1) == 1) {
                    contracted.union(network.from(link), network.to(link));
                }
            }
            for (int group = 0; group < count; group++) {
                if (((below >> group) & 1) == 0 && groups.size(group) > 1) {
                    long orders = factorial(Integer.bitCount(below)) * factorial(count - 1 - Integer.bitCount(below));
                    powers.merge(
                            forestCount(network, contracted, groups.members(group)),
                            BigInteger.valueOf(orders),
                            BigInteger::add);
                }
            }
        }
    }

    private static long factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    /** Counts maximal spanning forests, as the trees that remain when one junction of each part is grounded. */
    private static BigInteger forestCount(Network network, DisjointSets contracted, int[] links) {
        int[] from = Arrays.stream(links)
                .map(link -> contracted.find(network.from(link)))
                .toArray();
        int[] to = Arrays.stream(links)
                .map(link -> contracted.find(network.to(link)))
                .toArray();
        DisjointSets parts = new DisjointSets(network.nodeCount());
        int size = 0;
        for (int k = 0; k < links.length; k++) {
            size += parts.union(from[k], to[k]) ? 1 : 0;
        }
        int[] indices = new int[network.nodeCount()];
        for (int node = 0, next = 0; node < indices.length; node++) {
            indices[node] = parts.find(node) == node ? size : next++;
        }
        BigInteger[] ones = new BigInteger[links.length];
        Arrays.fill(ones, BigInteger.ONE);
        Arrays.setAll(from, k -> indices[from[k]]);
        Arrays.setAll(to, k -> indices[to[k]]);
        return DominantMatrix.of(size, from, to, ones).determinant();
    }

    private static void factorInto(Map<BigInteger, BigInteger> factors, BigInteger base, BigInteger exponent) {
        TrialDivision.factors(base, LARGEST_TRIAL)
                .forEach((factor, power) ->
                        factors.merge(factor, exponent.multiply(BigInteger.valueOf(power)), BigInteger::add));
    }
}
