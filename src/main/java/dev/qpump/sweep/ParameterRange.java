package dev.qpump.sweep;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A parameter or a free symbol of a model, with the closed interval that it is to run through. Immutable. */
public final class ParameterRange {
    private final String name;
    private final BigFraction low;
    private final BigFraction high;
    private final @Nullable BigFraction resolution;

    private ParameterRange(String name, BigFraction low, BigFraction high, @Nullable BigFraction resolution) {
        this.name = name;
        this.low = low;
        this.high = high;
        this.resolution = resolution;
    }

    /**
     * Returns the range with the default resolution.
     *
     * @throws BadInputException unless {@code low} is below {@code high}
     */
    public static ParameterRange of(String name, BigFraction low, BigFraction high) {
        if (low.compareTo(high) >= 0) {
            throw new BadInputException("the range of '" + name + "' is empty: " + Fractions.format(low)
                    + " is not below " + Fractions.format(high));
        }
        return new ParameterRange(name, low, high, null);
    }

    /**
     * Reads {@code NAME=LOW:HIGH}, such as {@code A=-1/3:2.5}.
     *
     * @throws BadInputException if the text has another form, or the range is empty
     */
    public static ParameterRange parse(String text) {
        String[] sides = text.split("=", -1);
        String[] ends = sides[sides.length - 1].split(":", -1);
        if (sides.length != 2 || sides[0].isBlank() || ends.length != 2) {
            throw new BadInputException("'" + text + "' is not NAME=LOW:HIGH, such as A=0:2.5");
        }
        return of(sides[0].strip(), end(ends[0]), end(ends[1]));
    }

    private static BigFraction end(String text) {
        if (text.contains("pi")) {
            throw new BadInputException("'" + text + "' is not a fraction or a decimal, as the ends of a range must be:"
                    + " write 6.2832 for 2*pi, or give the phase in periods, as in cos(2*pi*(t - phase))");
        }
        return Fractions.parse(text);
    }

    /**
     * Returns the same range with the width to which the gap round a boundary is narrowed.
     *
     * @throws BadInputException unless the width is positive
     */
    public ParameterRange withResolution(BigFraction width) {
        if (width.signum() <= 0) {
            throw new BadInputException("the resolution must be positive, not " + Fractions.format(width));
        }
        return new ParameterRange(name, low, high, width);
    }

    /** Returns the name of the parameter. */
    public String name() {
        return name;
    }

    /** Returns the least value. */
    public BigFraction low() {
        return low;
    }

    /** Returns the greatest value. */
    public BigFraction high() {
        return high;
    }

    /** Returns the resolution if one was chosen. The ranges of a result always have one. */
    public Optional<BigFraction> resolution() {
        return Optional.ofNullable(resolution);
    }

    /** Returns the range as {@link #parse} reads it. */
    @Override
    public String toString() {
        return name + "=" + Fractions.format(low) + ":" + Fractions.format(high);
    }
}
