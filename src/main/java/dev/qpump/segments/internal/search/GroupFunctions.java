package dev.qpump.segments.internal.search;

import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.typed.AsTyped;
import dev.qpump.segments.internal.interval.DoubleEnclosure;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.typed.Translator;
import dev.qpump.segments.internal.typed.TypedSum;
import dev.qpump.segments.internal.typed.Valuation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The typed function of each energy group, or of each barrier group: that of its first member. Thread-safe. */
final class GroupFunctions {
    /** The most differences that are kept, a few megabytes. */
    private static final int KEPT_DIFFERENCES = 50_000;

    /** The bits that rounding may cost in a long expression. */
    private static final int ROUNDING_BITS = 12;

    private final List<TimeFunction> given;

    /** A landscape has millions of plain numbers, which are translated only if doubles cannot order them. */
    private final double[] plainNumbers;

    private final @Nullable TypedSum[] sums;
    private final Map<Long, TypedSum> differences = new ConcurrentHashMap<>();
    private final Translator translator;

    GroupFunctions(List<TimeFunction> given, Translator translator) {
        this.given = given;
        this.translator = translator;
        plainNumbers = new double[given.size()];
        sums = new TypedSum[plainNumbers.length];
        for (int group = 0; group < sums.length; group++) {
            plainNumbers[group] = AsTyped.plainNumber(given.get(group));
            if (!isPlain(group)) {
                sum(group);
            }
        }
    }

    int count() {
        return sums.length;
    }

    private boolean isPlain(int group) {
        return !Double.isNaN(plainNumbers[group]);
    }

    /** Translating a plain number leaves the translator as it is, so any thread may do that. */
    TypedSum sum(int group) {
        TypedSum sum = sums[group];
        if (sum == null) {
            sum = translator.translate(AsTyped.source(given.get(group)));
            sums[group] = sum;
        }
        return sum;
    }

    boolean isRational(int group) {
        return isPlain(group) || sum(group).rational() != null;
    }

    boolean moves(int group) {
        return !isPlain(group) && sum(group).moves();
    }

    /** Returns whether any of the groups depends on a variable parameter. */
    boolean vary(List<Integer> groups) {
        return groups.stream().anyMatch(group -> !isPlain(group) && sum(group).varies());
    }

    /** Returns whether the groups' enclosures are all hardly wider than their rounding, or than that of 1. */
    boolean areSharp(List<Integer> groups, Valuation valuation) {
        return groups.stream().map(group -> of(group, valuation)).allMatch(value -> {
            double size = Math.max(1, value.abs().upperDouble());
            return value.subtract(value).upperDouble()
                    < Math.scalb(size, ROUNDING_BITS - valuation.precision().bits());
        });
    }

    Enclosure of(int group, Valuation valuation) {
        return isPlain(group) && valuation.precision() == EnclosurePrecision.DOUBLES
                ? DoubleEnclosure.around(plainNumbers[group])
                : valuation.of(sum(group));
    }

    IntFunction<Enclosure> on(Valuation valuation) {
        return new IntFunction<>() {
            @Override
            public Enclosure apply(int group) {
                return of(group, valuation);
            }
        };
    }

    /**
     * Returns whether one function is above another by more than a gap, going by their difference, where their own
     * enclosures are too close.
     */
    boolean differenceExceeds(int upper, int lower, Enclosure gap, Valuation valuation, boolean byMeanValue) {
        boolean cancels = !isPlain(upper) && !isPlain(lower) && sum(upper).sharesTermWith(sum(lower));
        boolean hasSlopes = byMeanValue && !valuation.isRugged();
        if (!cancels && !hasSlopes) {
            return false;
        }
        Valuation centre = valuation.centre();
        if (!of(upper, centre).exceeds(of(lower, centre).add(gap))) {
            return false;
        }
        TypedSum difference = difference(upper, lower);
        return (cancels && valuation.of(difference).exceeds(gap))
                || (hasSlopes && valuation.byMeanValue(difference).exceeds(gap));
    }

    private TypedSum difference(int upper, int lower) {
        Long pair = (long) upper * sums.length + lower;
        TypedSum difference = differences.get(pair);
        if (difference == null) {
            difference = sum(upper).minus(sum(lower));
            if (differences.size() < KEPT_DIFFERENCES) {
                differences.put(pair, difference);
            }
        }
        return difference;
    }
}
