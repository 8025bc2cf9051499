package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.discriminant.internal.polytope.DoubleTie;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
                        List.of(cell.firstEnergy(), cell.secondEnergy(), third), DoubleTie.levels(cell.tie())));
            }
        }
        int[] merged = cell.tie().merged();
        for (int joined = 0; joined + 1 < merged.length; joined++) {
            boundary.add(new BoundaryCell(
                    pair, DoubleTie.of(cell.tie(), merged, joined).levels()));
        }
        return List.copyOf(boundary);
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
        int[] order = levels.stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        List<Integer> positions = tiedPositions();
        if (kind() == Kind.THREE_ENERGIES) {
            BarrierTie tie = BarrierTie.within(order, positions.get(0));
            return IntStream.range(0, 3)
                    .mapToObj(k -> SignedCell.of(new Cell(energies.get(k), energies.get((k + 1) % 3), tie), 1))
                    .toList();
        }
        DoubleTie loop = new DoubleTie(order, positions.get(0), positions.get(1));
        return IntStream.range(0, loop.tieCount())
                .mapToObj(step -> SignedCell.of(new Cell(energies.get(0), energies.get(1), loop.tie(step)), 1))
                .toList();
    }

    /** Returns the places, in the order of all barrier groups, of those that equal the next. */
    private List<Integer> tiedPositions() {
        List<Integer> positions = new ArrayList<>(2);
        int start = 0;
        for (List<Integer> level : levels) {
            IntStream.range(start, start + level.size() - 1).forEach(positions::add);
            start += level.size();
        }
        return positions;
    }

    /** Returns the boundary cell by name, as in {@code E1 = E2; a = b < c = d}. */
    public String describe(Network network) {
        String barriers = levels.stream()
                .map(level -> equated(level, network.barrierGroups()))
                .collect(Collectors.joining(" < "));
        return equated(energies, network.energyGroups()) + "; " + barriers;
    }

    private static String equated(List<Integer> tied, Groups groups) {
        return tied.stream().map(groups::name).collect(Collectors.joining(" = "));
    }
}
