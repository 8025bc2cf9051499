package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.Keyframes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks the times and values of keyframes or steps, and makes their function. */
final class TimeTables {
    private TimeTables() {}

    static Origin.Table equallySpaced(List<TimeFunction> values, boolean holds) {
        List<BigFraction> times = IntStream.range(0, values.size())
                .mapToObj(k -> BigFraction.of(k, values.size()))
                .toList();
        return new Origin.Table(times, List.copyOf(values), holds);
    }

    static Origin.Table timed(Map<BigFraction, TimeFunction> values, boolean holds) {
        List<Map.Entry<BigFraction, TimeFunction>> entries = new ArrayList<>(values.entrySet());
        entries.sort(Map.Entry.comparingByKey());
        return new Origin.Table(
                entries.stream().map(Map.Entry::getKey).toList(),
                entries.stream().map(Map.Entry::getValue).toList(),
                holds);
    }

    static TimeFunction function(Origin.Table table) {
        check(table);
        List<BigFraction> times = table.times;
        List<TimeFunction> values = table.values;
        int last = times.size() - 1;
        if (times.get(last).equals(BigFraction.ONE)) {
            times = new ArrayList<>(times.subList(0, last));
            values = new ArrayList<>(values.subList(0, last));
            if (last == 0 || times.get(0).signum() != 0) {
                times.add(0, BigFraction.ZERO);
                values.add(0, table.values.get(last));
            } else if (!values.get(0).equals(table.values.get(last))) {
                throw new BadInputException(
                        "not periodic: the " + noun(table) + " at time 1 must repeat the value at time 0");
            }
        }
        FunctionList constants = new TimeFunctions(values);
        return TimeFunction.of(
                table.holds ? Keyframes.held(times, constants) : Keyframes.joined(times, constants), table);
    }

    private static void check(Origin.Table table) {
        if (table.times.isEmpty()) {
            throw new BadInputException("there are no " + noun(table) + "s");
        }
        for (BigFraction time : List.of(table.times.get(0), table.times.get(table.times.size() - 1))) {
            if (time.signum() < 0 || time.compareTo(BigFraction.ONE) > 0) {
                throw new BadInputException("the " + noun(table) + " time " + Fractions.format(time)
                        + " is outside the period from 0 to 1");
            }
        }
        for (TimeFunction value : table.values) {
            if (!value.isConstant()) {
                throw new BadInputException("the " + noun(table) + " value '" + value + "' must not depend on t");
            }
        }
    }

    private static String noun(Origin.Table table) {
        return table.holds ? "step" : "keyframe";
    }
}
