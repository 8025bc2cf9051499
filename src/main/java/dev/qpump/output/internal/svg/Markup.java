package dev.qpump.output.internal.svg;

import dev.qpump.exact.Fractions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** Text and numbers for SVG and HTML. */
public final class Markup {
    /** The sign of a negative number in print. */
    public static final char MINUS = '\u2212';

    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    /** A decimal with more places or trailing zeros than this is written with an exponent. */
    private static final int PLAIN_PLACES = 6;

    /** A fraction of about twelve digits in all still fits a label. */
    private static final int SHORT_FRACTION_BITS = 40;

    private Markup() {}

    /** Returns the text of a resource beside a class. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream input = Objects.requireNonNull(beside.getResourceAsStream(name))) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills each {@code ?} with a value: a coordinate to one decimal, and anything else escaped. */
    public static String fill(String template, Object... values) {
        String[] parts = template.split("\\?", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int k = 0; k < values.length; k++) {
            String value = values[k] instanceof Double number
                    ? String.format(Locale.ROOT, "%.1f", number)
                    : escape(values[k].toString());
            text.append(value).append(parts[k + 1]);
        }
        return text.toString();
    }

    /** Makes a user's text safe in HTML and XML, as content or inside quotes. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean control = c < ' ' && c != '\n';
            boolean noCharacter = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
            if ("<>&\"'{}".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.appendCodePoint(control || noCharacter ? '\ufffd' : c);
            }
        });
        return safe.toString();
    }

    /** Cuts text to so many characters, the last of them an ellipsis. */
    public static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "\u2026";
    }

    /** Returns a finite number to six digits. */
    public static String decimal(double value) {
        return decimal(new BigDecimal(value).round(SHOWN_DIGITS));
    }

    /** Returns a fraction of any size to six digits. */
    public static String decimal(BigFraction value) {
        double near = value.doubleValue();
        if (Double.isFinite(near) && Math.abs(near) >= Double.MIN_NORMAL) {
            return decimal(near);
        }
        return decimal(
                new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), SHOWN_DIGITS));
    }

    /** Returns all the digits of a number. */
    public static String decimal(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        boolean plain = bare.scale() >= -PLAIN_PLACES && bare.scale() - bare.precision() < PLAIN_PLACES;
        return (plain ? bare.toPlainString() : bare.toString()).replace('-', MINUS);
    }

    /** Returns a short fraction as it is, and marks any other as rounded. */
    public static String fraction(BigFraction value) {
        int bits = value.getNumerator().bitLength() + value.getDenominator().bitLength();
        return bits < SHORT_FRACTION_BITS ? Fractions.format(value).replace('-', MINUS) : "\u2248" + decimal(value);
    }
}
