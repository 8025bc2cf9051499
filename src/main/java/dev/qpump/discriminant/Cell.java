package dev.qpump.discriminant;

import dev.qpump.BadInputException;
import dev.qpump.network.Network;

/**
 * An oriented cell of the discriminant: two energy groups J and K are lowest together while two barrier groups A and B
 * tie. It carries F(A &lt; B; J to K) - F(B &lt; A; J to K), so exchanging either pair turns the sign.
 *
 * @param firstEnergy the group J
 * @param secondEnergy the group K
 * @param tie the groups A and B within the order of all barriers
 */
public record Cell(int firstEnergy, int secondEnergy, BarrierTie tie) {
    /** Checks that there are two energy groups. */
    public Cell {
        if (firstEnergy == secondEnergy || firstEnergy < 0 || secondEnergy < 0) {
            throw new BadInputException("a cell needs two different energy groups");
        }
    }

    /** Returns the cell as tables list it, with both pairs in ascending order. */
    public Cell canonical() {
        return new Cell(Math.min(firstEnergy, secondEnergy), Math.max(firstEnergy, secondEnergy), tie.canonical());
    }

    /** Returns 1 if this cell is oriented as its canonical form is, and else -1. */
    public int orientation() {
        return (firstEnergy < secondEnergy) == (tie.first() < tie.second()) ? 1 : -1;
    }

    void requireIn(Network network) {
        if (Math.max(firstEnergy, secondEnergy) >= network.energyGroups().count()) {
            throw new BadInputException("a cell names an energy group that the network lacks");
        }
        tie.requireIn(network);
    }

    /** Returns the cell by name, as in {@code E1 = E2; a < b = c}. */
    public String describe(Network network) {
        return network.energyGroups().name(firstEnergy) + " = "
                + network.energyGroups().name(secondEnergy) + "; " + tie.describe(network.barrierGroups());
    }
}
