package dev.qpump.discriminant.internal.symmetry;

import dev.qpump.discriminant.Inequality;
import dev.qpump.internal.DisjointSets;
import dev.qpump.internal.Numbering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A group of symmetries, as far as it moves the energy groups and the barrier groups.
 *
 * @param order the number of different ways in which it permutes them
 * @param generators symmetries whose products give all of those ways
 */
public record SymmetryGroup(BigInteger order, List<Symmetry> generators) {
    public boolean isTrivial() {
        return generators.isEmpty();
    }

    /** Returns the first of each orbit, in a list that the group maps onto itself. */
    public List<Inequality> firstOfEachOrbit(List<Inequality> inequalities) {
        if (isTrivial()) {
            return inequalities;
        }
        Numbering<Inequality> numbers = new Numbering<>(inequalities.size());
        inequalities.forEach(numbers::add);
        DisjointSets orbits = new DisjointSets(inequalities.size());
        for (Symmetry symmetry : generators) {
            for (int k = 0; k < inequalities.size(); k++) {
                Inequality each = inequalities.get(k);
                Inequality image = new Inequality(symmetry.barrier(each.lower()), symmetry.barrier(each.higher()));
                orbits.union(k, numbers.indexOf(image));
            }
        }
        List<Inequality> firsts = new ArrayList<>();
        BitSet met = new BitSet();
        for (int k = 0; k < inequalities.size(); k++) {
            if (!met.get(orbits.find(k))) {
                met.set(orbits.find(k));
                firsts.add(inequalities.get(k));
            }
        }
        return firsts;
    }

    /** Returns the orbits of the pairs of energy groups, each by the number that {@link #pair} gives it. */
    public DisjointSets orbitsOfEnergyPairs(int count) {
        DisjointSets orbits = new DisjointSets(count * count);
        for (Symmetry symmetry : generators) {
            for (int moved = 0; moved < count; moved++) {
                for (int other = 0; other < count && symmetry.energy(moved) != moved; other++) {
                    orbits.union(
                            pair(moved, other, count), pair(symmetry.energy(moved), symmetry.energy(other), count));
                }
            }
        }
        return orbits;
    }

    /** Numbers a pair of so many groups, whichever way round it is given. */
    public static int pair(int one, int other, int count) {
        return Math.min(one, other) * count + Math.max(one, other);
    }
}
