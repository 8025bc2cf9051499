package dev.qpump.io.internal.text;

import dev.qpump.BadInputException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the decimal commas of one table, and refuses a comma or a point that could be a thousands separator. */
final class DecimalCommas {
    /** The pattern of a number such as 1,234, with a place for its separator. */
    private static final String THOUSANDS = "[-+\u2212]?[1-9]\\d{0,2}%s\\d{3}";

    private final boolean semicolons;
    private boolean sawDecimalComma;
    private boolean sawDecimalPoint;
    private @Nullable String groupedByPoint;

    DecimalCommas(char delimiter) {
        semicolons = delimiter == ';';
    }

    String withPoints(String cell) {
        String text = cell;
        int point = cell.indexOf('.');
        if (point >= 0
                && point == cell.length() - ".000".length()
                && groupedByPoint == null
                && cell.matches(THOUSANDS.formatted("[.]"))) {
            groupedByPoint = cell;
        }
        sawDecimalPoint |= point >= 0;
        if (cell.indexOf(',') >= 0) {
            text = withoutComma(cell);
        }
        if (sawDecimalComma && groupedByPoint != null) {
            throw new BadInputException("'" + groupedByPoint
                    + "' is ambiguous in a table with decimal commas; use one decimal sign, and no thousands "
                    + "separator");
        }
        return text;
    }

    private String withoutComma(String cell) {
        String text = cell.replaceAll("(?<=\\d),(?=\\d)", ".");
        String lower = cell.toLowerCase(Locale.ROOT);
        if (lower.contains("min") || lower.contains("max")) {
            if (semicolons && !text.equals(cell)) {
                throw new BadInputException(
                        "in '" + cell + "' a comma could be a decimal sign or divide arguments; write decimals with "
                                + "a point, and a space after the comma");
            }
            return cell;
        }
        boolean commasAreDecimal = (semicolons || sawDecimalComma) && !sawDecimalPoint;
        if (cell.indexOf('.') >= 0 || (!commasAreDecimal && cell.matches(THOUSANDS.formatted(",")))) {
            throw new BadInputException("the comma in '" + cell
                    + "' is ambiguous; write a decimal with a point, and no thousands separator");
        }
        sawDecimalComma |= !text.equals(cell);
        return text;
    }
}
