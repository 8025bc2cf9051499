package dev.qpump.explore.internal.claims;

import dev.qpump.discriminant.Cell;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.trees.MinimalTrees;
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
}
