package dev.qpump.io.internal.assembly;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rewrites the numbers of YAML and of programming languages, which as expressions would mean something else. */
final class StoredNumbers {
    private static final int BITS_IN_HEX_DIGIT = 4;

    /** Every double has a smaller binary exponent. */
    private static final int MAX_BINARY_EXPONENT = 2000;

    /** Loaded only for a text that may be such a number. */
    private static final class Shapes {
        static final Pattern HEXADECIMAL =
                Pattern.compile("([-+]?)0x([0-9a-f]+)(?:\\.([0-9a-f]*))?(?:p([-+]?\\d{1,9}))?");
        static final Pattern OCTAL_OR_BINARY = Pattern.compile("([-+]?)0(?:o([0-7]+)|b([01]+))");
        static final Pattern GROUPED = Pattern.compile("[-+]?\\d++(?:_\\d++)++(?:\\.[\\d_]*+)?");
    }

    private StoredNumbers() {}

    /** Returns {@code 0x10}, {@code 0x1.8p3}, {@code 0o17}, {@code 0b11} or {@code 1_000} in plain digits. */
    static String plain(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        boolean prefixed = text.length() > start + 2 && text.charAt(start) == '0' && text.charAt(start + 1) > '9';
        boolean grouped = text.indexOf('_') > start && Character.isDigit(text.charAt(start));
        if (!(prefixed || grouped) || text.length() > Fractions.MAX_LENGTH) {
            return text;
        }
        String bare = text.toLowerCase(Locale.ROOT).replace("_", "");
        Matcher hexadecimal = Shapes.HEXADECIMAL.matcher(bare);
        if (hexadecimal.matches()) {
            return Fractions.format(hexadecimal(hexadecimal));
        }
        Matcher other = Shapes.OCTAL_OR_BINARY.matcher(bare);
        if (other.matches()) {
            boolean octal = other.group(2) != null;
            return new BigInteger(other.group(1) + other.group(octal ? 2 : 3), octal ? 8 : 2).toString();
        }
        return Shapes.GROUPED.matcher(text).matches() ? bare : text;
    }

    private static BigFraction hexadecimal(Matcher number) {
        String fraction = number.group(3) == null ? "" : number.group(3);
        int exponent = number.group(4) == null ? 0 : Integer.parseInt(number.group(4));
        if (Math.abs(exponent) > MAX_BINARY_EXPONENT) {
            throw new LimitException("a binary exponent is past the limit of " + MAX_BINARY_EXPONENT);
        }
        BigInteger digits = new BigInteger(number.group(1) + number.group(2) + fraction, 16);
        return BigFraction.of(2)
                .pow(exponent - BITS_IN_HEX_DIGIT * fraction.length())
                .multiply(digits);
    }
}
