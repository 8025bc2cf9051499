package dev.qpump.thermal.internal.physics;

import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.trees.SpanningTree;
import java.util.Arrays;
import java.util.List;

/** Each node's gain, shared among the spanning trees by the products of their conductances; tree after tree. */
public record TreeShares(List<SpanningTree> trees, int nodes) implements LinearResponse {
    @Override
    public int length() {
        return trees.size() * nodes;
    }

    @Override
    public <T> double operations(Numbers<T> in, List<T> conductances) {
        return 3.0 * length();
    }

    @Override
    public <T> List<T> to(Numbers<T> in, List<T> conductances, List<T> gains) {
        List<T> weights = trees.stream()
                .map(tree ->
                        Arrays.stream(tree.links()).mapToObj(conductances::get).reduce(in.of(1), in::multiply))
                .toList();
        return in.normalised(weights).stream()
                .flatMap(share -> gains.stream().map(gain -> in.multiply(share, gain)))
                .toList();
    }
}
