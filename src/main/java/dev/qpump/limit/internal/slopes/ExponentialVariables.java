package dev.qpump.limit.internal.slopes;

import dev.qpump.exact.internal.gcd.CommonUnit;
import dev.qpump.internal.Numbering;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.TreePolynomials.Power;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the factor of every gap of some stages as a power of a variable. Each variable is one exponential of x. */
public final class ExponentialVariables {
    private final int count;
    private final BiFunction<SlopedStage, GroupGap, Power> powers;

    private ExponentialVariables(int count, BiFunction<SlopedStage, GroupGap, Power> powers) {
        this.count = count;
        this.powers = powers;
    }

    /** Gives a variable to each slope of the energies and, apart from those, to each slope of the barriers. */
    public static ExponentialVariables forAnySlopes(List<SlopedStage> stages, SlopeTable table) {
        record Key(boolean isBarrier, int slope) {}
        BiFunction<SlopedStage, GroupGap, Key> keyOf =
                (stage, gap) -> new Key(gap.isBarrier(), number(stage, gap, table));
        Numbering<Key> keys = new Numbering<>();
        stages.forEach(stage -> stage.slopes().keySet().forEach(gap -> keys.add(keyOf.apply(stage, gap))));
        return new ExponentialVariables(
                keys.size(), (stage, gap) -> new Power(keys.indexOf(keyOf.apply(stage, gap)), 1));
    }

    /** Gives one variable to all slopes that are in simple ratios; there are none if an exponent is past the limit. */
    public static Optional<ExponentialVariables> forTheseSlopes(List<SlopedStage> stages, SlopeTable table) {
        // Each family maps its members to their ratios to the first.
        List<Map<Integer, BigFraction>> families = new ArrayList<>();
        stages.stream()
                .flatMap(stage -> stage.slopes().values().stream())
                .map(table::numberOf)
                .distinct()
                .forEach(slope -> join(families, slope, table));
        Map<Integer, Power> bySlope = new HashMap<>();
        for (int variable = 0; variable < families.size(); variable++) {
            BigFraction unit = CommonUnit.of(families.get(variable).values());
            for (Map.Entry<Integer, BigFraction> member : families.get(variable).entrySet()) {
                BigFraction exponent = member.getValue().divide(unit);
                if (exponent.compareTo(BigFraction.of(SlopeTable.MAX_RATIO)) > 0) {
                    return Optional.empty();
                }
                bySlope.put(member.getKey(), new Power(variable, exponent.intValue()));
            }
        }
        return Optional.of(new ExponentialVariables(
                families.size(), (stage, gap) -> Objects.requireNonNull(bySlope.get(number(stage, gap, table)))));
    }

    private static void join(List<Map<Integer, BigFraction>> families, int slope, SlopeTable table) {
        for (Map<Integer, BigFraction> family : families) {
            Optional<BigFraction> ratio =
                    table.ratio(slope, family.keySet().iterator().next());
            if (ratio.isPresent()) {
                family.put(slope, ratio.get());
                return;
            }
        }
        families.add(new LinkedHashMap<>(Map.of(slope, BigFraction.ONE)));
    }

    private static int number(SlopedStage stage, GroupGap gap, SlopeTable table) {
        return table.numberOf(stage.slope(gap));
    }

    /** Returns how many variables there are. */
    public int count() {
        return count;
    }

    /** Returns the factor of one of a stage's gaps. */
    public Power of(SlopedStage stage, GroupGap gap) {
        return powers.apply(stage, gap);
    }
}
