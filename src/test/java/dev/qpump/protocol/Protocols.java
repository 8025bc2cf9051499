package dev.qpump.protocol;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts functions on the groups of a network. */
final class Protocols {
    private Protocols() {}

    static Model drive(Network network, IntFunction<TimeFunction> energies, IntFunction<TimeFunction> barriers) {
        return Model.of(
                "",
                network,
                IntStream.range(0, network.energyGroups().count())
                        .mapToObj(energies)
                        .toList(),
                IntStream.range(0, network.barrierGroups().count())
                        .mapToObj(barriers)
                        .toList());
    }

    static TimeFunction keyframes(List<String> times, List<Integer> values) {
        Map<BigFraction, TimeFunction> frames = new HashMap<>();
        for (int k = 0; k < times.size(); k++) {
            frames.put(Fractions.parse(times.get(k)), TimeFunction.of(BigFraction.of(values.get(k))));
        }
        return TimeFunction.keyframes(frames);
    }
}
