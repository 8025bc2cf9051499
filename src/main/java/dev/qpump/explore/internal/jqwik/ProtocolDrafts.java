package dev.qpump.explore.internal.jqwik;

import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;

/** Protocols made from lists of small whole numbers. */
public final class ProtocolDrafts {
    private static final int FRAMES = 4;

    /** The whole numbers, from 0 up, from which values, amplitudes and phases in tenths of pi are drawn. */
    private static final int LEVELS = 19;

    private ProtocolDrafts() {}

    public static Arbitrary<Model> on(Network network) {
        int energies = network.energyGroups().count();
        return Combinators.combine(
                        Arbitraries.of(false, true),
                        Choices.below(LEVELS)
                                .list()
                                .ofSize(FRAMES)
                                .list()
                                .ofSize(energies + network.barrierGroups().count()))
                .as((waves, values) -> {
                    List<TimeFunction> functions = new ArrayList<>();
                    values.forEach(numbers -> functions.add(function(waves, numbers, functions.size(), values.size())));
                    return Model.of(
                            "", network, functions.subList(0, energies), functions.subList(energies, functions.size()));
                });
    }

    /** Each group has an offset of its own below 1, so no two functions are equal. */
    private static TimeFunction function(boolean wave, List<Integer> numbers, int group, int groupCount) {
        BigFraction offset = BigFraction.of(group, groupCount);
        if (wave) {
            int mean = numbers.get(0) / 4;
            int amplitude = numbers.get(1);
            int phase = numbers.get(2);
            return TimeFunction.parse(
                    group + "/" + groupCount + " + " + mean + " + " + amplitude + "*cos(2*pi*t - " + phase + "*pi/10)");
        }
        return TimeFunction.keyframes(numbers.stream()
                .map(number -> TimeFunction.of(offset.add(number)))
                .toList());
    }
}
