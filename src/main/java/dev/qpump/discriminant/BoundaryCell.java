package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cell of codimension 3, where cells of the discriminant meet. The boundary operator gives it the signed sum of the
 * currents of its {@link #attached()} cells, and that sum is zero (proofs/cycle.md).
 *
 * @param energies the two or three energy groups that are lowest together, ascending
 * @param levels the barrier groups of each height from lowest to highest, each level ascending
 */
public record BoundaryCell(List<Integer> energies, List<List<Integer>> levels) {
    /** The paper's three types. */
    public enum Kind {
        /** Type (i): three lowest energies and one pair of barriers. Three cells are attached. */
        THREE_ENERGIES,
        /** Type (ii): two lowest energies and three equal barriers. Six cells are attached. */
        THREE_BARRIERS,
        /** Type (iii): two lowest energies and two pairs of barriers. Four cells are attached. */
        TWO_PAIRS
    }

    /** Sorts the tied groups, and checks that the codimension is 3. */
    public BoundaryCell {
        energies = energies.stream().sorted().toList();
        levels = levels.stream()
                .map(level -> level.size() == 1
                        ? List.copyOf(level)
                        : level.stream().sorted().toList())
                .toList();
        int barrierTies = levels.stream().mapToInt(level -> level.size() - 1).sum();
        if (energies.size() < 2 || barrierTies < 1 || energies.size() - 1 + barrierTies != 3) {
            throw new BadInputException("a boundary cell has three equalities, among energies and among barriers");
        }
    }

    /** Returns the boundary cells that a cell is attached to, given the number of energy groups. */
    public static List<BoundaryCell> around(Cell cell, int energyCount) {
        List<BoundaryCell> boundary = new ArrayList<>();
        List<Integer> pair = List.of(cell.firstEnergy(), cell.secondEnergy());
        for (int third = 0; third < energyCount; third++) {
            if (!pair.contains(third)) {
                boundary.add(new BoundaryCell(
                        List.of(cell.firstEnergy(), cell.secondEnergy(), third),
                        levels(cell.tie(), cell.tie().merged(), -1)));
            }
        }
        for (int level = 0; level < cell.tie().groupCount() - 2; level++) {
            boundary.add(new BoundaryCell(pair, levels(cell.tie(), cell.tie().merged(), level)));
        }
        return boundary;
    }

    /** Takes an order in which the tie's first group stands for both, and joins one level with the next. */
    static List<List<Integer>> levels(BarrierTie tie, int[] merged, int joined) {
        List<List<Integer>> levels = new ArrayList<>();
        for (int k = 0; k < merged.length; k++) {
            if (joined < 0 || k != joined + 1) {
                levels.add(new ArrayList<>(1));
            }
            int group = merged[k];
            levels.get(levels.size() - 1).addAll(group == tie.first() ? List.of(group, tie.second()) : List.of(group));
        }
        return levels;
    }

    /** Returns which of the three types this is. */
    public Kind kind() {
        if (energies.size() == 3) {
            return Kind.THREE_ENERGIES;
        }
        return levels.stream().anyMatch(level -> level.size() == 3) ? Kind.THREE_BARRIERS : Kind.TWO_PAIRS;
    }

    /** Returns the attached cells, with the signs in which a small loop round this one meets them. */
    public List<SignedCell> attached() {
        List<BarrierTie> ties = tiesAround(levels);
        if (kind() == Kind.THREE_ENERGIES) {
            return IntStream.range(0, 3)
                    .mapToObj(k -> SignedCell.of(new Cell(energies.get(k), energies.get((k + 1) % 3), ties.get(0)), 1))
                    .toList();
        }
        return ties.stream()
                .map(tie -> SignedCell.of(new Cell(energies.get(0), energies.get(1), tie), 1))
                .toList();
    }

    /**
     * Goes round the equalities by swapping neighbours at two positions in turn, until the first order returns. Each
     * tie is oriented in the direction of travel. With one equality, it returns that tie alone.
     */
    static List<BarrierTie> tiesAround(List<List<Integer>> levels) {
        int[] start = new int[levels.stream().mapToInt(List::size).sum()];
        List<Integer> positions = new ArrayList<>(2);
        int length = 0;
        for (List<Integer> level : levels) {
            for (int k = 0; k < level.size(); k++) {
                if (k > 0) {
                    positions.add(length - 1);
                }
                start[length++] = level.get(k);
            }
        }
        List<BarrierTie> ties = new ArrayList<>();
        int[] order = start;
        do {
            BarrierTie tie = BarrierTie.within(order, positions.get(ties.size() % positions.size()));
            ties.add(tie);
            order = tie.swapped().order();
        } while (positions.size() > 1 && !Arrays.equals(order, start));
        return ties;
    }

    /** Returns the boundary cell by name, as in {@code E1 = E2; a = b < c = d}. */
    public String describe(Network network) {
        List<String> heights = levels.stream()
                .map(level -> String.join(
                        " = ", level.stream().map(network.barrierGroups()::name).toList()))
                .toList();
        return String.join(
                        " = ",
                        energies.stream().map(network.energyGroups()::name).toList()) + "; "
                + String.join(" < ", heights);
    }
}
