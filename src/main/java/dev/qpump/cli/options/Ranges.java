package dev.qpump.cli.options;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lists of exact numbers in an option: {@code 1,2,5}, {@code 1:10}, {@code 0:1:0.25} or {@code 1:1000:x10}. */
public final class Ranges {
    static final int MAX_VALUES = 10_000;

    private Ranges() {}

    public static List<BigFraction> parse(String option, String text) {
        List<BigFraction> values = new ArrayList<>();
        try {
            for (String item : text.split(",", -1)) {
                addRange(item.split(":", 3), values);
            }
        } catch (BadInputException e) {
            throw e.at(option);
        }
        return values;
    }

    private static void addRange(String[] parts, List<BigFraction> values) {
        BigFraction first = Fractions.parse(parts[0]);
        BigFraction last = parts.length > 1 ? Fractions.parse(parts[1]) : first;
        boolean geometric = parts.length > 2 && parts[2].startsWith("x");
        BigFraction step = parts.length > 2 ? Fractions.parse(parts[2].substring(geometric ? 1 : 0)) : BigFraction.ONE;
        BigFraction second = geometric ? first.multiply(step) : first.add(step);
        if (last.compareTo(first) < 0 || second.compareTo(first) <= 0 || step.signum() <= 0) {
            throw new BadInputException("a range FROM:TO:STEP or FROM:TO:xFACTOR must rise");
        }
        for (BigFraction value = first;
                value.compareTo(last) <= 0;
                value = geometric ? value.multiply(step) : value.add(step)) {
            values.add(value);
            if (values.size() > MAX_VALUES) {
                throw new LimitException("there are more values than the limit of " + MAX_VALUES);
            }
        }
    }
}
