package dev.qpump.protocol.internal.rounding;

import dev.qpump.network.Groups;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.rounding.RoundedValues.RoundedPair;
import dev.qpump.protocol.internal.typed.AsTyped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** Finds the energy groups, or the barrier groups, whose functions agree as far as a long decimal in them goes. */
final class CloseGroups {
    record GroupPair(int first, int second) {}

    private record Suspect(int group, double value) {}

    /** Times at which no symmetry of a usual protocol makes two functions meet. */
    private static final double[] PROBES = {0.137, 0.411, 0.859};

    /** A decimal with fewer significant digits is taken to be meant as it stands. */
    private static final int LONG_DECIMAL = 6;

    /** The relative distance that rounding to that many digits leaves in most values. */
    private static final double CLOSE = 4e-6;

    /** The relative distance that a short calculation in doubles may leave. */
    private static final double NOISE = 1e-12;

    /** More warnings than this would not be read, and each may cost a flow. */
    private static final int MOST_PAIRS = 20;

    /** A crowd of close values is searched only this far from each, which keeps the search linear. */
    private static final int MOST_NEIGHBOURS = 8;

    /** How many long decimals a text has, and the significant digits of the shortest. */
    private record LongDecimals(int count, int fewestDigits) {
        static LongDecimals in(String text) {
            int count = 0;
            int fewest = Integer.MAX_VALUE;
            int digits = 0;
            for (char c : (text + ' ').toCharArray()) {
                if ((c >= '1' && c <= '9') || (c == '0' && digits > 0)) {
                    digits++;
                } else if (c != '.') {
                    count += digits >= LONG_DECIMAL ? 1 : 0;
                    fewest = digits >= LONG_DECIMAL ? Math.min(fewest, digits) : fewest;
                    digits = 0;
                }
            }
            return new LongDecimals(count, fewest);
        }
    }

    private final String quantity;
    private final Groups groups;
    private final IntFunction<Optional<TimeFunction>> ofMember;
    private final Map<String, TimeFunction> parameters;

    /** By group, made when the first two values are close. */
    private LongDecimals[] longDecimals = new LongDecimals[0];

    CloseGroups(
            String quantity,
            Groups groups,
            IntFunction<Optional<TimeFunction>> ofMember,
            Map<String, TimeFunction> parameters) {
        this.quantity = quantity;
        this.groups = groups;
        this.ofMember = ofMember;
        this.parameters = parameters;
    }

    /** Returns all pairs. Two long plain decimals are one only within noise, which rules out most of a landscape. */
    List<GroupPair> pairs() {
        double[] values = new double[groups.count()];
        Arrays.setAll(
                values,
                group -> ofMember.apply(groups.member(group, 0))
                        .map(AsTyped::plainNumber)
                        .orElse(Double.NaN));
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        Set<Double> withinNoise = new HashSet<>();
        for (int k = 1; k < sorted.length; k++) {
            if (agree(sorted[k - 1], sorted[k], 2 * NOISE)) {
                withinNoise.add(sorted[k]);
            }
        }
        BitSet involved = new BitSet();
        for (int group = 0; group < values.length; group++) {
            involved.set(group, !isLongDecimal(values[group]) || withinNoise.contains(values[group]));
        }
        return pairsWith(involved);
    }

    /** Returns false for NaN, and for a value that a short decimal could give. */
    private static boolean isLongDecimal(double value) {
        double unitOfLastShortDigit = Math.pow(10, Math.floor(Math.log10(Math.abs(value))) - (LONG_DECIMAL - 2));
        double inThoseUnits = value / unitOfLastShortDigit;
        return Math.abs(inThoseUnits - Math.rint(inThoseUnits)) > NOISE * Math.abs(inThoseUnits);
    }

    /** Returns the pairs that have one of the involved groups. */
    List<GroupPair> pairsWith(BitSet involved) {
        List<Suspect> suspects = involved.stream()
                .mapToObj(group -> new Suspect(group, firstProbe(group)))
                .sorted((a, b) -> Double.compare(a.value, b.value))
                .toList();
        double[] sorted = suspects.stream().mapToDouble(Suspect::value).toArray();
        List<GroupPair> pairs = new ArrayList<>();
        for (int group = 0; sorted.length > 0 && group < groups.count() && pairs.size() < MOST_PAIRS; group++) {
            double value = firstProbe(group);
            int found = Arrays.binarySearch(sorted, value);
            int nearest = found < 0 ? -found - 1 : found;
            int start = endOfClose(sorted, value, nearest - 1, -1) + 1;
            int end = endOfClose(sorted, value, nearest, 1);
            for (int k = start; k < end; k++) {
                int suspect = suspects.get(k).group;
                if ((suspect < group || !involved.get(group)) && looksRounded(suspect, sorted[k], group, value)) {
                    pairs.add(new GroupPair(suspect, group));
                }
            }
        }
        return pairs;
    }

    /** Walks from a position in one direction, and returns the first whose value is not close. */
    private static int endOfClose(double[] sorted, double value, int start, int step) {
        int at = start;
        while (at >= 0
                && at < sorted.length
                && Math.abs(at - start) < MOST_NEIGHBOURS
                && Math.abs(sorted[at] - value) <= CLOSE * Math.abs(value)) {
            at += step;
        }
        return at;
    }

    /** A group without a value gives NaN, which is close to nothing. */
    private double firstProbe(int group) {
        TimeFunction function = ofMember.apply(groups.member(group, 0)).orElse(null);
        if (function == null) {
            return Double.NaN;
        }
        double plain = AsTyped.plainNumber(function);
        return Double.isNaN(plain) && function.freeSymbols().isEmpty() ? function.approximateAt(PROBES[0]) : plain;
    }

    private TimeFunction function(int group) {
        return ofMember.apply(groups.member(group, 0)).orElseThrow();
    }

    /** A long decimal may stand for another spelling up to its last digit, and for another long one up to noise. */
    private boolean looksRounded(int first, double firstValue, int second, double secondValue) {
        LongDecimals inFirst = longDecimals(first);
        LongDecimals inSecond = longDecimals(second);
        if (inFirst.count + inSecond.count == 0) {
            return false;
        }
        double allowed = inFirst.count == inSecond.count
                ? NOISE
                : Math.max(NOISE, Math.pow(10, 1 - Math.min(inFirst.fewestDigits, inSecond.fewestDigits)));
        return agree(firstValue, secondValue, allowed)
                && Arrays.stream(PROBES)
                        .allMatch(time -> agree(
                                function(first).approximateAt(time),
                                function(second).approximateAt(time),
                                allowed));
    }

    private static boolean agree(double first, double second, double allowed) {
        return Math.abs(first - second) <= allowed * Math.abs(first);
    }

    private LongDecimals longDecimals(int group) {
        if (longDecimals.length == 0) {
            longDecimals = new LongDecimals[groups.count()];
        }
        if (longDecimals[group] == null) {
            longDecimals[group] = LongDecimals.in(spelling(function(group)));
        }
        return longDecimals[group];
    }

    private String spelling(TimeFunction function) {
        TimeFunction defined = parameters.getOrDefault(function.toString(), function);
        return defined.frames().map(frames -> frames.values().toString()).orElseGet(defined::toString);
    }

    RoundedPair describe(GroupPair pair) {
        return new RoundedPair(quantity, describe(pair.first), describe(pair.second));
    }

    private String describe(int group) {
        return "'" + groups.name(group) + "' (" + spelling(function(group)) + ")";
    }
}
