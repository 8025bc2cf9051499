package dev.qpump.segments.internal.search;

import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.minor.FlowMemo;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Cuts;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.Translator;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** All that a search takes from a model: the network with its groups, and each group's function as it was typed. */
public final class TypedProtocol {
    /** What a link, or a value of keyframes or steps, adds to a budget: several times what either usually takes. */
    private static final long WORK_PER_ITEM = 1000;

    final Network network;
    final Translator translator;
    final GroupFunctions energies;
    final GroupFunctions barriers;
    final Cuts cuts;
    final FlowMemo memo;
    private final boolean hasVariables;

    TypedProtocol(Network network, List<TimeFunction> energies, List<TimeFunction> barriers, List<String> variables) {
        this.network = network;
        hasVariables = !variables.isEmpty();
        memo = new FlowMemo(network);
        translator = new Translator(variables);
        this.energies = new GroupFunctions(energies, translator);
        this.barriers = new GroupFunctions(barriers, translator);
        translator.forgetSources();
        cuts = new Cuts(translator);
    }

    /** Translates a model that has a value for every group. */
    public static TypedProtocol of(Model model) {
        return new TypedProtocol(model.network(), model.energies(), model.barriers(), List.of());
    }

    boolean hasVariables() {
        return hasVariables;
    }

    long workForSize() {
        return WORK_PER_ITEM * (network.linkCount() + translator.tabulatedValues());
    }

    int[] allEnergyGroups() {
        int[] groups = new int[energies.count()];
        for (int group = 0; group < groups.length; group++) {
            groups[group] = group;
        }
        return groups;
    }

    /** Returns the minor that the rational barriers leave open, whatever the others do. */
    NetworkMinor leftByConstants() {
        double[] lows = new double[network.linkCount()];
        double[] highs = new double[lows.length];
        Arrays.fill(lows, Double.NEGATIVE_INFINITY);
        Arrays.fill(highs, Double.POSITIVE_INFINITY);
        Valuation anyTime = new Valuation(TimeSpan.after(BigFraction.ZERO), EnclosurePrecision.DOUBLES);
        for (int link = 0; link < lows.length; link++) {
            int group = network.barrierGroups().of(link);
            if (barriers.isRational(group)) {
                Enclosure barrier = barriers.of(group, anyTime);
                lows[link] = barrier.lowerDouble();
                highs[link] = barrier.upperDouble();
            }
        }
        return NetworkMinor.of(network).within(lows, highs);
    }

    /** Returns about half the range of the function that moves most, from its enclosures on so many equal spans. */
    public double amplitude(int spans) {
        return Math.max(amplitude(energies, spans), amplitude(barriers, spans));
    }

    private static double amplitude(GroupFunctions functions, int spans) {
        Valuation[] valuations = new Valuation[spans];
        for (int k = 0; k < spans; k++) {
            TimeSpan span = TimeSpan.between(BigFraction.of(k, spans), BigFraction.of(k + 1, spans));
            valuations[k] = new Valuation(span, EnclosurePrecision.DOUBLES);
        }
        double amplitude = 0;
        for (int group = 0; group < functions.count(); group++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < spans && functions.moves(group); k++) {
                Enclosure value = functions.of(group, valuations[k]);
                // One span gives an upper bound, which may be infinite. Of several, those without bounds are left out.
                if (value.isBounded() || spans == 1) {
                    least = Math.min(least, value.lowerDouble());
                    greatest = Math.max(greatest, value.upperDouble());
                }
            }
            amplitude = Math.max(amplitude, (greatest - least) / 2);
        }
        return amplitude;
    }
}
