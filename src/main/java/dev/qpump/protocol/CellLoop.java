package dev.qpump.protocol;

import dev.qpump.discriminant.Cell;
import dev.qpump.network.Network;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's small loop round a cell, equation (s-cell). It pumps the cell's elementary current. */
public final class CellLoop {
    private CellLoop() {}

    /** Returns the loop as a model with the network's ids, weights and groups. */
    public static Model round(Network network, Cell cell) {
        List<TimeFunction> energies = IntStream.range(0, network.energyGroups().count())
                .mapToObj(group -> energy(group, cell))
                .map(TimeFunction::parse)
                .toList();
        int[] ranks = cell.tie().firstLower(network).ranks();
        int tied = ranks[cell.tie().first()];
        List<TimeFunction> barriers = IntStream.of(ranks)
                .mapToObj(rank -> barrier(rank, tied))
                .map(TimeFunction::parse)
                .toList();
        return Model.of("The loop round the cell " + cell.describe(network), network, energies, barriers);
    }

    /** The cell's first energy swings round its second, and all others stay above them. */
    private static String energy(int group, Cell cell) {
        if (group == cell.firstEnergy()) {
            return "cos(2*pi*t)/2";
        }
        return group == cell.secondEnergy() ? "0" : Integer.toString(1 + group);
    }

    /** The first of the tied barriers swings round the second, which has the next rank, and meets no other. */
    private static String barrier(int rank, int tied) {
        if (rank == tied) {
            return (tied + 1) + " + sin(2*pi*t)/2";
        }
        return Integer.toString(rank < tied ? rank + 1 : rank);
    }
}
