package dev.qpump.io.internal.saved;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reads the numbers of one saved file. A fraction as qpump writes it may have any length, since a result can be far
 * longer than what was typed. It is not reduced by itself, and long digits that recur are converted once.
 */
public final class SavedNumbers {
    /** Up to this length the digits fit in a long. */
    private static final int SHORT_DIGITS = 18;

    private final Map<String, BigInteger> converted = new HashMap<>();

    /** Reads one number: a fraction of any length, or what {@link Fractions#parse} takes. */
    public static BigFraction number(DocumentValue value, String what) {
        return value.as(what, SavedNumbers::parse);
    }

    /** The same from a text. */
    public static BigFraction parse(String text) {
        if (!isPlainFraction(text)) {
            return Fractions.parse(text);
        }
        int slash = text.indexOf('/');
        return slash < 0
                ? BigFraction.of(integer(text))
                : BigFraction.of(integer(text.substring(0, slash)), integer(text.substring(slash + 1)));
    }

    /** Returns a number that counts something, and refuses one that cannot. */
    public static BigInteger count(BigFraction number) {
        if (number.signum() < 0 || !Fractions.denominator(number).equals(BigInteger.ONE)) {
            throw new BadInputException("a count must be a whole number");
        }
        return Fractions.numerator(number);
    }

    /** Reads a map from the ids of links to numbers. */
    public Current current(DocumentValue map, Network network) {
        return Current.of(network, vector(map, "a current", network::link));
    }

    /** Reads a map from ids to numbers. */
    public RationalVector vector(DocumentValue map, String what, ToIntFunction<String> indexOf) {
        RationalVector.Builder values = RationalVector.builder();
        map.entries(what).forEach((id, value) -> {
            int index = FileProblem.within(value.place(), () -> indexOf.applyAsInt(id));
            value.as("the value for '" + id + "'", text -> add(values, index, text));
        });
        return values.build();
    }

    /** Adds a number to an entry of a vector. */
    public RationalVector.Builder add(RationalVector.Builder values, int index, String text) {
        if (!isPlainFraction(text)) {
            return values.add(index, Fractions.parse(text));
        }
        int slash = text.indexOf('/');
        boolean negative = text.startsWith("-");
        BigInteger size = remembered(text.substring(negative ? 1 : 0, slash < 0 ? text.length() : slash));
        BigInteger denominator = slash < 0 ? BigInteger.ONE : remembered(text.substring(slash + 1));
        return values.add(index, negative ? size.negate() : size, denominator);
    }

    private BigInteger remembered(String digits) {
        return digits.length() <= SHORT_DIGITS
                ? integer(digits)
                : converted.computeIfAbsent(digits, SavedNumbers::integer);
    }

    /** Returns whether the text is {@code -?[0-9]+(/[1-9][0-9]*)?}. */
    private static boolean isPlainFraction(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int slash = text.indexOf('/');
        return slash < 0
                ? isDigits(text, start, text.length())
                : isDigits(text, start, slash)
                        && isDigits(text, slash + 1, text.length())
                        && text.charAt(slash + 1) != '0';
    }

    private static boolean isDigits(String text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return start < end;
    }

    private static BigInteger integer(String digits) {
        return digits.length() <= SHORT_DIGITS
                ? BigInteger.valueOf(Long.parseLong(digits))
                : NumberInput.parseBigInteger(digits, true);
    }
}
