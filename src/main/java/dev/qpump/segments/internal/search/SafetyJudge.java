package dev.qpump.segments.internal.search;

import dev.qpump.exact.RationalVector;
import dev.qpump.internal.IntList;
import dev.qpump.network.Current;
import dev.qpump.segments.internal.interval.EnclosedFraction;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.minor.BarrierLevels;
import dev.qpump.segments.internal.minor.LevelFlows;
import dev.qpump.segments.internal.minor.LevelPotential;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a segment is safe, by the test of proofs/segments.md: on each barrier group the flow must be driven
 * by a potential that is flat along every group not surely above it. Not thread-safe.
 */
final class SafetyJudge {
    /** The work for one link in a pass that sorts, and in a flow that takes the solver, against one enclosure. */
    private static final int SORTING_WORK = 2;

    private static final int SOLVER_WORK = 30;

    /** Seeking a potential is cheap: it passes this many links for the work of one enclosure. */
    private static final int LINKS_PER_WORK = 2;

    private final TypedProtocol protocol;
    private final boolean byMeanValue;

    /** One function counts as above another only if it is so by more than this; null stands for infinity. */
    private @Nullable EnclosedFraction gap = EnclosedFraction.ZERO;

    private long work;

    /** The checkers of proofs know no mean value theorem, so a cover that is to be saved must do without. */
    SafetyJudge(TypedProtocol protocol, boolean byMeanValue) {
        this.protocol = protocol;
        this.byMeanValue = byMeanValue;
    }

    void demand(@Nullable EnclosedFraction leastGap) {
        gap = leastGap;
    }

    long work() {
        return work;
    }

    void charge(long more) {
        work += more;
    }

    private Enclosure gapIn(Valuation valuation) {
        return gap == null
                ? valuation.precision().anything()
                : valuation.precision().of(gap);
    }

    /** Narrows what is known for a longer span to the given times. */
    Possibilities possibilities(List<Valuation> energies, Valuation barriers, int[] candidates, NetworkMinor minor) {
        BitSet mayBeLowest = new BitSet(candidates.length);
        for (Valuation valuation : energies) {
            markLowest(candidates, valuation, mayBeLowest);
        }
        IntList lowest = new IntList();
        for (int k = mayBeLowest.nextSetBit(0); k >= 0; k = mayBeLowest.nextSetBit(k + 1)) {
            lowest.add(candidates[k]);
        }
        return new Possibilities(
                energies, barriers, lowest.toArray(), lowest.size() > 1 ? narrowed(minor, barriers) : minor);
    }

    private void markLowest(int[] candidates, Valuation valuation, BitSet marks) {
        GroupFunctions energies = protocol.energies;
        Enclosure[] values = new Enclosure[candidates.length];
        int least = 0;
        for (int k = 0; k < values.length; k++) {
            values[k] = energies.of(candidates[k], valuation);
            boolean hasLowerHighEnd = values[k].negate().compareLowEnds(values[least].negate()) > 0;
            least = hasLowerHighEnd ? k : least;
        }
        Enclosure leastGap = gapIn(valuation);
        Enclosure ceiling = values[least].add(leastGap);
        for (int k = 0; k < values.length; k++) {
            boolean isSurelyAbove = k != least
                    && (values[k].exceeds(ceiling)
                            || energies.differenceExceeds(
                                    candidates[k], candidates[least], leastGap, valuation, byMeanValue));
            if (!isSurelyAbove) {
                marks.set(k);
            }
        }
        work += values.length;
    }

    private NetworkMinor narrowed(NetworkMinor minor, Valuation valuation) {
        if (gap == null) {
            return minor;
        }
        double[] lows = new double[minor.size()];
        double[] highs = new double[lows.length];
        Enclosure leastGap = gapIn(valuation);
        for (int position = 0; position < lows.length; position++) {
            Enclosure barrier = protocol.barriers.of(minor.group(position), valuation);
            lows[position] = barrier.lowerDouble();
            highs[position] = barrier.add(leastGap).upperDouble();
        }
        work += (long) SORTING_WORK * lows.length;
        return minor.within(lows, highs);
    }

    /** Returns a reason why the flows between the lowest groups may depend on the order, or null if they cannot. */
    @Nullable
    UnsafeMeeting unsafeMeeting(Possibilities possible) {
        int[] lowest = possible.lowest();
        if (lowest.length == 1 || possible.minor().size() == 0) {
            return null;
        }
        Ordering ordering = null;
        for (int k = 1; k < lowest.length; k++) {
            RationalVector inflows = possible.minor().gathered(protocol.memo.inflows(lowest[0], lowest[k]));
            if (!inflows.isZero()) {
                ordering = ordering != null ? ordering : new Ordering(possible);
                List<Integer> tie = ordering.tieThatMatters(inflows);
                if (!tie.isEmpty()) {
                    return new UnsafeMeeting(UnsafeMeeting.ascending(lowest[0], lowest[k]), tie);
                }
            }
        }
        return null;
    }

    /** Returns the same lowest groups under the barriers after a jump, given a minor that holds for those too. */
    Possibilities afterJump(Possibilities possible, Valuation barriers, NetworkMinor minor) {
        return new Possibilities(possible.energies(), barriers, possible.lowest(), narrowed(minor, barriers));
    }

    /** Returns two groups between which the flow differs in two safe cases with the same groups, or null. */
    @Nullable
    UnsafeMeeting difference(Possibilities possible, Possibilities next) {
        int[] lowest = possible.lowest();
        List<Current> before = possible.flows(protocol);
        List<Current> after = next.flows(protocol);
        work += (long) SOLVER_WORK
                * lowest.length
                * (possible.minor().size() + next.minor().size());
        for (int k = 1; k < lowest.length; k++) {
            if (!before.get(k - 1).equals(after.get(k - 1))) {
                return new UnsafeMeeting(UnsafeMeeting.ascending(lowest[0], lowest[k]), List.of());
            }
        }
        return null;
    }

    /** One order that may hold, and how far each level's barrier may reach. */
    private final class Ordering {
        private final Valuation valuation;
        private final Enclosure leastGap;
        private final BarrierLevels levels;
        private final Enclosure[] barriers;

        /** The levels that some later level may meet. Any other passes the test as it is. */
        private final BitSet contested = new BitSet();

        private @Nullable LevelFlows flows;

        Ordering(Possibilities possible) {
            valuation = possible.barriers();
            leastGap = gapIn(valuation);
            levels = possible.order(protocol);
            barriers = new Enclosure[levels.count()];
            Enclosure leastAbove = null;
            for (int level = barriers.length - 1; level >= 0; level--) {
                Enclosure barrier = protocol.barriers.of(levels.group(level), valuation);
                barriers[level] = barrier;
                contested.set(level, leastAbove != null && !leastAbove.exceeds(barrier.add(leastGap)));
                leastAbove = leastAbove == null || barrier.compareLowEnds(leastAbove) < 0 ? barrier : leastAbove;
            }
            work += (long) SORTING_WORK * levels.minor().size();
        }

        /** Returns two groups that may meet and whose order changes the flow, or none. */
        List<Integer> tieThatMatters(RationalVector inflows) {
            if (contested.isEmpty()) {
                return List.of();
            }
            flows = flows != null ? flows : new LevelFlows(levels, protocol.memo);
            RationalVector flow = flows.flow(inflows);
            work += (long) levels.minor().size() * (flows.needsSolver() ? SOLVER_WORK : 1);
            BitSet suspects = new BitSet();
            for (int entry = 0; entry < flow.entryCount(); entry++) {
                suspects.set(levels.levelOf(flow.indexAt(entry)));
            }
            suspects.and(contested);
            for (int level = suspects.nextSetBit(0); level >= 0; level = suspects.nextSetBit(level + 1)) {
                int rival = firstRival(level, flow);
                if (rival >= 0) {
                    return UnsafeMeeting.ascending(levels.group(level), levels.group(rival));
                }
            }
            return List.of();
        }

        /** Returns the lowest level that may be below the given one and would then change its flow, or -1. */
        private int firstRival(int level, RationalVector flow) {
            LevelPotential potential = new LevelPotential(levels, level, flow);
            Enclosure ceiling = barriers[level].add(leastGap);
            work += levels.minor().size() / LINKS_PER_WORK;
            for (int other = 0; other < barriers.length; other++) {
                boolean mayBeBelow = other < level || (other > level && !isSurelyAbove(other, level, ceiling));
                if (mayBeBelow && !potential.flatten(other)) {
                    return other;
                }
            }
            return -1;
        }

        private boolean isSurelyAbove(int upper, int lower, Enclosure ceiling) {
            if (barriers[upper].exceeds(ceiling)) {
                return true;
            }
            work++;
            return protocol.barriers.differenceExceeds(
                    levels.group(upper), levels.group(lower), leastGap, valuation, byMeanValue);
        }
    }
}
