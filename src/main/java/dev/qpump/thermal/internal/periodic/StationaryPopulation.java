package dev.qpump.thermal.internal.periodic;

import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * The population that a transition matrix keeps, by Grassmann, Taksar and Heyman's elimination. It never reads the
 * diagonal, so states that hardly exchange anything in a period still get their right shares.
 */
final class StationaryPopulation {
    private StationaryPopulation() {}

    /** Takes the chance to reach each node from each node, in rows by the node reached, and overwrites it. */
    static <T> List<T> of(Numbers<T> in, List<List<T>> chances) {
        int size = chances.size();
        for (int last = size - 1; last > 0; last--) {
            T leaving = in.zero();
            for (int node = 0; node < last; node++) {
                leaving = in.add(leaving, chances.get(node).get(last));
            }
            T stay = in.divide(in.of(1), leaving);
            List<T> fed = chances.get(last).subList(0, last);
            fed.replaceAll(chance -> in.multiply(chance, stay));
            for (int node = 0; node < last; node++) {
                in.addMultiple(
                        chances.get(node).subList(0, last), chances.get(node).get(last), fed);
            }
        }
        List<T> population = new ArrayList<>(List.of(in.of(1)));
        for (int next = 1; next < size; next++) {
            population.add(in.dot(population, chances.get(next)));
        }
        return in.normalised(population);
    }
}
