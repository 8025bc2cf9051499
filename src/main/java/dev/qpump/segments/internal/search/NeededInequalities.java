package dev.qpump.segments.internal.search;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.segments.Segment.Below;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.minor.BarrierLevels;
import dev.qpump.segments.internal.minor.LevelPotential;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the inequalities between barriers that a safe segment rests on. A group that carries a flow must be below the
 * groups along which its potential cannot be flat. The order of rational constants goes without saying.
 */
final class NeededInequalities {
    private final GroupFunctions barriers;

    /** What the rational constants leave open. No other link needs an inequality. */
    private final NetworkMinor minor;

    NeededInequalities(GroupFunctions barriers, NetworkMinor minor) {
        this.barriers = barriers;
        this.minor = minor;
    }

    /** Returns them in ascending order of the lower group, and then of the upper. */
    List<Below> needed(Valuation valuation, List<Current> flows) {
        if (flows.isEmpty()) {
            return List.of();
        }
        BarrierLevels levels = new BarrierLevels(minor, barriers.on(valuation));
        Enclosure[] values = new Enclosure[levels.count()];
        for (int level = 0; level < values.length; level++) {
            values[level] = barriers.of(levels.group(level), valuation);
        }
        Pairs pairs = new Pairs();
        for (Current current : flows) {
            RationalVector flow = byPosition(current.values());
            BitSet carrying = new BitSet();
            for (int entry = 0; entry < flow.entryCount(); entry++) {
                carrying.set(levels.levelOf(flow.indexAt(entry)));
            }
            carrying.stream().forEach(level -> addRivals(levels, level, values, flow, valuation, pairs));
        }
        return pairs.sorted();
    }

    private RationalVector byPosition(RationalVector byLink) {
        RationalVector.Builder flow = RationalVector.builder();
        for (int entry = 0; entry < byLink.entryCount(); entry++) {
            int position = minor.positionOf(byLink.indexAt(entry));
            if (position >= 0) {
                flow.add(position, byLink.numeratorAt(entry), byLink.denominator());
            }
        }
        return flow.build();
    }

    /** The potential is flat along all that may be lower, as the segment is safe; then along as much else as can be. */
    private void addRivals(
            BarrierLevels levels,
            int level,
            Enclosure[] values,
            RationalVector flow,
            Valuation valuation,
            Pairs pairs) {
        int group = levels.group(level);
        Enclosure zero = valuation.precision().of(0);
        List<Integer> mayBeLower = new ArrayList<>();
        List<Integer> higher = new ArrayList<>();
        for (int other = 0; other < values.length; other++) {
            if (other != level) {
                boolean isHigher = values[other].exceeds(values[level])
                        || (!values[level].exceeds(values[other])
                                && barriers.differenceExceeds(levels.group(other), group, zero, valuation, false));
                (isHigher ? higher : mayBeLower).add(other);
            }
        }
        LevelPotential potential = new LevelPotential(levels, level, flow);
        for (List<Integer> others : List.of(mayBeLower, higher)) {
            for (int other : others) {
                if (!potential.flatten(other)) {
                    pairs.add(group, levels.group(other));
                }
            }
        }
    }

    /** Keeps, for each group that is not rational, only the nearest constant above it and the nearest below. */
    private final class Pairs {
        private final Set<Below> pairs =
                new TreeSet<>(Comparator.comparingInt(Below::lower).thenComparingInt(Below::upper));
        private final Map<Integer, Integer> constantAbove = new HashMap<>();
        private final Map<Integer, Integer> constantBelow = new HashMap<>();

        void add(int lower, int upper) {
            if (barriers.isRational(lower) && !barriers.isRational(upper)) {
                constantBelow.merge(upper, lower, (a, b) -> value(a).compareTo(value(b)) > 0 ? a : b);
            } else if (barriers.isRational(upper) && !barriers.isRational(lower)) {
                constantAbove.merge(lower, upper, (a, b) -> value(a).compareTo(value(b)) < 0 ? a : b);
            } else if (!barriers.isRational(lower)) {
                pairs.add(new Below(lower, upper));
            }
        }

        private BigFraction value(int group) {
            return Objects.requireNonNull(barriers.sum(group).rational());
        }

        List<Below> sorted() {
            constantAbove.forEach((lower, upper) -> pairs.add(new Below(lower, upper)));
            constantBelow.forEach((upper, lower) -> pairs.add(new Below(lower, upper)));
            return List.copyOf(pairs);
        }
    }
}
