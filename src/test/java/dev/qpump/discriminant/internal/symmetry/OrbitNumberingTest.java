package dev.qpump.discriminant.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.discriminant.Selection;
import dev.qpump.network.Network;
import dev.qpump.trees.SmallNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrbitNumberingTest {
    private static OrbitNumbering orbitsOf(Network network) {
        return new OrbitNumbering(new Symmetries(network, Selection.ALL, SearchBudget.full()));
    }

    private static void assertPlaced(OrbitNumbering orbits, int[] colours, List<int[]> firsts) {
        OrbitNumbering.Place known = orbits.find(colours);
        int orbit = orbits.add(colours);
        assertThat(orbit).isEqualTo(known == null ? firsts.size() : known.orbit());
        if (known == null) {
            firsts.add(colours);
        }
        Symmetry symmetry = orbits.find(colours).fromFirst();
        Symmetry back = symmetry.inverse();
        assertThat(IntStream.range(0, colours.length)
                        .map(group -> colours[symmetry.barrier(group)])
                        .toArray())
                .isEqualTo(firsts.get(orbit));
        assertThat(IntStream.range(0, colours.length)
                        .map(group -> firsts.get(orbit)[back.barrier(group)])
                        .toArray())
                .isEqualTo(colours);
    }

    private static int orbitsOfColourings(Network network, int colourCount) {
        OrbitNumbering orbits = orbitsOf(network);
        List<int[]> firsts = new ArrayList<>();
        for (int code = 0; code < Math.pow(colourCount, network.linkCount()); code++) {
            int[] colours = IntStream.iterate(code, rest -> rest / colourCount)
                    .limit(network.linkCount())
                    .map(rest -> rest % colourCount)
                    .toArray();
            assertPlaced(orbits, colours, firsts);
        }
        return orbits.size();
    }

    @Test
    void theColouringsOfARingAreBraceletsAndThoseOfACompleteGraphAreGraphs() {
        assertThat(orbitsOfColourings(SmallNetworks.ring(8), 2)).isEqualTo(30);
        assertThat(orbitsOfColourings(SmallNetworks.ring(5), 3)).isEqualTo(39);
        assertThat(orbitsOfColourings(
                        SmallNetworks.joining(0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4), 2))
                .isEqualTo(34);
    }

    /** Counts of neighbours tell no node of these rings from another, so a first choice is often wrong. */
    @Test
    void ringsWithinACompleteGraphAreAlikeExactlyIfTheirLengthsAre() {
        int size = 10;
        Network complete = SmallNetworks.joining(IntStream.range(0, size * size)
                .filter(pair -> pair / size < pair % size)
                .flatMap(pair -> IntStream.of(pair / size, pair % size))
                .toArray());
        int[][] lengths = {{10}, {3, 7}, {4, 6}, {5, 5}, {3, 3, 4}};
        OrbitNumbering orbits = orbitsOf(complete);
        List<int[]> firsts = new ArrayList<>();
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int[] nodes = random.ints(0, size).distinct().limit(size).toArray();
            int[] next = new int[size];
            int start = 0;
            for (int length : lengths[trial % lengths.length]) {
                for (int k = 0; k < length; k++) {
                    next[nodes[start + k]] = nodes[start + (k + 1) % length];
                }
                start += length;
            }
            int[] colours = IntStream.range(0, complete.linkCount())
                    .map(link -> next[complete.from(link)] == complete.to(link)
                                    || next[complete.to(link)] == complete.from(link)
                            ? 1
                            : 0)
                    .toArray();
            assertPlaced(orbits, colours, firsts);
            assertThat(orbits.add(colours)).isEqualTo(trial % lengths.length);
        }
    }
}
