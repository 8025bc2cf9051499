package dev.qpump.protocol;

import dev.qpump.discriminant.Cell;
import dev.qpump.network.Network;

/** The paper's small loop round a cell, equation (s-cell). It pumps the cell's elementary current. */
public final class CellLoop {
    private CellLoop() {}

    /** Returns the loop as a model with the network's ids, weights and groups. */
    public static Model round(Network network, Cell cell) {
        ModelBuilder model = Model.builder().name("The loop round the cell " + cell.describe(network));
        for (int node = 0; node < network.nodeCount(); node++) {
            int group = network.energyGroups().of(node);
            String energy = group == cell.firstEnergy()
                    ? "cos(2*pi*t)/2"
                    : group == cell.secondEnergy() ? "0" : Integer.toString(1 + group);
            model.node(network.nodeId(node), model.parameters().parse(energy), network.nodeWeight(node));
        }
        int[] ranks = cell.tie().firstLower(network).ranks();
        int tied = ranks[cell.tie().first()];
        for (int link = 0; link < network.linkCount(); link++) {
            int rank = ranks[network.barrierGroups().of(link)];
            String barrier =
                    rank == tied ? (tied + 1) + " + sin(2*pi*t)/2" : Integer.toString(rank < tied ? rank + 1 : rank);
            model.link(
                    network.linkId(link),
                    network.nodeId(network.from(link)),
                    network.nodeId(network.to(link)),
                    model.parameters().parse(barrier),
                    network.linkWeight(link));
        }
        return model.build();
    }
}
