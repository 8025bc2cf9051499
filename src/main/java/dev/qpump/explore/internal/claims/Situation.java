package dev.qpump.explore.internal.claims;

import dev.qpump.discriminant.Cell;
import dev.qpump.exact.Fractions;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** All that a claim can know of a wall and a link. */
public record Situation(
        BigFraction current,
        int sizeJ,
        int sizeK,
        int sizeA,
        int sizeB,
        long treesA,
        long treesB,
        int nodes,
        int links) {
    public static final List<String> NAMES = List.of(
            "current",
            "numerator",
            "denominator",
            "size_j",
            "size_k",
            "size_a",
            "size_b",
            "trees_a",
            "trees_b",
            "nodes",
            "links",
            "cycles");

    public static Situation of(Network network, Cell cell, BigFraction current) {
        Groups energies = network.energyGroups();
        Groups barriers = network.barrierGroups();
        return new Situation(
                current,
                energies.size(cell.firstEnergy()),
                energies.size(cell.secondEnergy()),
                barriers.size(cell.tie().first()),
                barriers.size(cell.tie().second()),
                MinimalTrees.of(cell.tie().firstLower(network)).count().longValueExact(),
                MinimalTrees.of(cell.tie().swapped().firstLower(network))
                        .count()
                        .longValueExact(),
                network.nodeCount(),
                network.linkCount());
    }

    /** Exchanges the pairs; the link is then turned whichever way gives the current the sign that is asked for. */
    public Situation turned(boolean negated, boolean energies, boolean barriers) {
        return new Situation(
                negated ? current.negate() : current,
                energies ? sizeK : sizeJ,
                energies ? sizeJ : sizeK,
                barriers ? sizeB : sizeA,
                barriers ? sizeA : sizeB,
                barriers ? treesB : treesA,
                barriers ? treesA : treesB,
                nodes,
                links);
    }

    public BigFraction get(String name) {
        return switch (name) {
            case "current" -> current;
            case "numerator" -> BigFraction.of(Fractions.numerator(current));
            case "denominator" -> BigFraction.of(Fractions.denominator(current));
            case "size_j" -> BigFraction.of(sizeJ);
            case "size_k" -> BigFraction.of(sizeK);
            case "size_a" -> BigFraction.of(sizeA);
            case "size_b" -> BigFraction.of(sizeB);
            case "trees_a" -> BigFraction.of(treesA);
            case "trees_b" -> BigFraction.of(treesB);
            case "nodes" -> BigFraction.of(nodes);
            case "links" -> BigFraction.of(links);
            case "cycles" -> BigFraction.of(links - nodes + 1);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
