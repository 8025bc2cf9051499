package dev.qpump.output.internal.text;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Groups;
import dev.qpump.pump.Moment;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Phrases that the text output shares. */
public final class Words {
    /** The most items of a list that are spelled out, which is about a line. */
    private static final int LISTED = 12;

    private Words() {}

    /** Returns one item as it is, and several in braces; a long list is cut short. */
    public static String set(List<String> items) {
        return items.size() == 1 ? items.get(0) : "{" + list(items) + "}";
    }

    /** Returns the items between commas; a long list is cut short. */
    public static String list(List<String> items) {
        return items.size() <= LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
    }

    public static List<String> names(Groups groups, List<Integer> numbers) {
        List<String> names = new ArrayList<>(numbers.size());
        for (int group : numbers) {
            names.add(groups.name(group));
        }
        return names;
    }

    /** Returns "t = 1/4", or the interval that holds the time. */
    public static String time(Moment time) {
        return time.isExact()
                ? "t = " + Fractions.format(time.earliest())
                : "t in [" + plain(time.earliest()) + ", " + plain(time.latest()) + "]";
    }

    /** Returns a number as a decimal where that is exact, and else as a fraction. */
    public static String plain(BigFraction value) {
        BigInteger denominator = Fractions.denominator(value);
        boolean terminates = BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                == 0;
        return terminates
                ? new BigDecimal(Fractions.numerator(value))
                        .divide(new BigDecimal(denominator))
                        .toPlainString()
                : Fractions.format(value);
    }

    /** Pads text on the right to a column's width. */
    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
