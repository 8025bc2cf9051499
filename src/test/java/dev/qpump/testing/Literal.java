package dev.qpump.testing;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's formulas as printed, by trying every set of links. It shares no algorithm with the product. */
public final class Literal {
    private Literal() {}

    /** Returns the spanning trees of least total barrier, where group g has the barrier {@code heights[g]}. */
    public static List<List<Integer>> minimalTrees(Network network, int[] heights) {
        List<List<Integer>> minimal = new ArrayList<>();
        long least = Long.MAX_VALUE;
        for (int set = 0; set < 1 << network.linkCount(); set++) {
            if (Integer.bitCount(set) != network.nodeCount() - 1) {
                continue;
            }
            List<Integer> links = new ArrayList<>();
            long energy = 0;
            for (int link = 0; link < network.linkCount(); link++) {
                if ((set >> link & 1) == 1) {
                    links.add(link);
                    energy += heights[network.barrierGroups().of(link)];
                }
            }
            if (energy <= least && Arrays.stream(paths(network, links, 0)).allMatch(path -> path != null)) {
                if (energy < least) {
                    minimal.clear();
                }
                least = energy;
                minimal.add(links);
            }
        }
        return minimal;
    }

    /** Returns, for each node, the signed links of the path to it from the start, or null if there is none. */
    private static int[][] paths(Network network, List<Integer> links, int start) {
        int[][] paths = new int[network.nodeCount()][];
        paths[start] = new int[network.linkCount()];
        for (int round = 0; round < network.nodeCount(); round++) {
            for (int link : links) {
                int from = network.from(link);
                int to = network.to(link);
                if (paths[from] != null && paths[to] == null) {
                    paths[to] = paths[from].clone();
                    paths[to][link] = 1;
                } else if (paths[to] != null && paths[from] == null) {
                    paths[from] = paths[to].clone();
                    paths[from][link] = -1;
                }
            }
        }
        return paths;
    }

    public static BigFraction weight(Network network, List<Integer> tree) {
        return tree.stream().map(network::linkWeight).reduce(BigFraction.ONE, BigFraction::multiply);
    }

    /** The weighted mean of the path currents over the minimal trees and all pairs of a source and a target. */
    public static Current flow(Network network, int[] heights, int[] sources, int[] targets) {
        Map<String, BigFraction> sums = new HashMap<>();
        BigFraction total = BigFraction.ZERO;
        for (List<Integer> tree : minimalTrees(network, heights)) {
            for (int source : sources) {
                int[][] paths = paths(network, tree, source);
                for (int target : targets) {
                    BigFraction weight = weight(network, tree)
                            .multiply(network.nodeWeight(source))
                            .multiply(network.nodeWeight(target));
                    total = total.add(weight);
                    for (int link : tree) {
                        sums.merge(network.linkId(link), weight.multiply(paths[target][link]), BigFraction::add);
                    }
                }
            }
        }
        return Current.of(network, sums).multiply(total.reciprocal());
    }

    public static Current groupFlow(Network network, int[] heights, int fromGroup, int toGroup) {
        return flow(
                network,
                heights,
                network.energyGroups().members(fromGroup),
                network.energyGroups().members(toGroup));
    }

    /** Returns all orders of {@code 0 .. count-1}. */
    public static List<int[]> permutations(int count) {
        List<int[]> all = new ArrayList<>();
        if (count == 0) {
            all.add(new int[0]);
            return all;
        }
        for (int[] shorter : permutations(count - 1)) {
            for (int place = 0; place < count; place++) {
                int[] longer = Arrays.copyOf(shorter, count);
                longer[count - 1] = longer[place];
                longer[place] = count - 1;
                all.add(longer);
            }
        }
        return all;
    }
}
