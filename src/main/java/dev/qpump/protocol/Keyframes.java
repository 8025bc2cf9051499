package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Joins values at given times by straight lines, round the period. */
final class Keyframes {
    private Keyframes() {}

    static Curve join(Map<BigFraction, TimeFunction> frames) {
        NavigableMap<BigFraction, Form> values = new TreeMap<>();
        frames.forEach((time, function) -> {
            Form value = function.curve().constant();
            if (time.signum() < 0 || time.compareTo(BigFraction.ONE) > 0) {
                throw new BadInputException(
                        "the keyframe time " + Fractions.format(time) + " is outside the period from 0 to 1");
            }
            if (value == null) {
                throw new BadInputException("the keyframe value '" + function + "' must not depend on t");
            }
            Form earlier = values.put(time.equals(BigFraction.ONE) ? BigFraction.ZERO : time, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new BadInputException("not periodic: the keyframe at time 1 must repeat the value at time 0");
            }
        });
        if (values.isEmpty()) {
            throw new BadInputException("there are no keyframes");
        }
        Map.Entry<BigFraction, Form> first = values.firstEntry();
        Map.Entry<BigFraction, Form> previous =
                Map.entry(values.lastKey().subtract(1), values.lastEntry().getValue());
        values.put(first.getKey().add(1), first.getValue());
        Curve.Builder curve = new Curve.Builder();
        for (Map.Entry<BigFraction, Form> next : values.entrySet()) {
            if (next.getKey().signum() > 0) {
                curve.add(Rationals.max(previous.getKey(), BigFraction.ZERO), line(previous, next));
            }
            previous = next;
        }
        return curve.build();
    }

    private static Form line(Map.Entry<BigFraction, Form> from, Map.Entry<BigFraction, Form> to) {
        BigFraction rate = to.getKey().subtract(from.getKey()).reciprocal();
        BigFraction first = from.getValue().rational();
        BigFraction last = to.getValue().rational();
        if (first != null && last != null) {
            BigFraction slope = last.subtract(first).multiply(rate);
            return Form.line(first.subtract(slope.multiply(from.getKey())), slope);
        }
        Form progress = Form.line(from.getKey().multiply(rate).negate(), rate);
        return from.getValue().add(progress.multiply(to.getValue().subtract(from.getValue())));
    }
}
