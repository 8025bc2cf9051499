package dev.qpump.segments;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Model;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.internal.search.MarginSearch;
import dev.qpump.segments.internal.search.TypedProtocol;
import dev.qpump.segments.internal.search.UnsafeMeeting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * How far every energy and barrier may be off before the current can change: the least distance, over the period, from
 * the protocol to a cell that carries a current. The fraction shows once beta times the margin is large. See
 * proofs/margin.md. Immutable.
 */
public final class Margin {
    /** The largest network, by links, for which commands find the margin without being asked. */
    public static final int DEFAULT_MAX_LINKS = 1000;

    private static final int DIGITS = 3;
    private static final MathContext TIME_DIGITS = new MathContext(4);

    /** Below this share of the amplitude, beta times the amplitude would have to be many millions. */
    private static final double LEAST_VISIBLE = 1e-6;

    /** Enough spans for the amplitude, which only sets the scale of a warning. */
    private static final int AMPLITUDE_SPANS = 128;

    /**
     * Where the protocol comes nearest to a cell that carries a current.
     *
     * @param time from 0 to 1
     * @param energyGroups the two energy groups that are lowest in the cell
     * @param barrierGroups the two barrier groups that tie in it; none if the barriers jump across it
     */
    public record Nearest(BigFraction time, List<Integer> energyGroups, List<Integer> barrierGroups) {
        /** Copies the groups. */
        public Nearest {
            energyGroups = List.copyOf(energyGroups);
            barrierGroups = List.copyOf(barrierGroups);
        }
    }

    private final @Nullable BigDecimal lowerBound;
    private final @Nullable BigDecimal upperBound;
    private final @Nullable Nearest nearest;
    private final String place;
    private final boolean tooSmallToShow;

    private Margin(
            @Nullable BigDecimal lowerBound,
            @Nullable BigDecimal upperBound,
            @Nullable Nearest nearest,
            String place,
            boolean tooSmallToShow) {
        this.lowerBound = lowerBound;
        this.upperBound = upperBound;
        this.nearest = nearest;
        this.place = place;
        this.tooSmallToShow = tooSmallToShow;
    }

    /**
     * Finds the margin of a model whose verdict is known. Unless that is good or robust, no search is made: the margin
     * is 0, and of an undecided protocol no more is known than that it is at least 0.
     *
     * @throws BadInputException if an energy or a barrier has no value
     */
    public static Margin of(Model model, Verdict verdict) {
        if (verdict == Verdict.UNDECIDED) {
            return new Margin(BigDecimal.ZERO, null, null, "", false);
        }
        return verdict == Verdict.GOOD || verdict == Verdict.ROBUST
                ? of(model)
                : new Margin(BigDecimal.ZERO, BigDecimal.ZERO, null, "", verdict.hasCurrent());
    }

    /**
     * Finds the margin from the typed functions alone. Where it is 0, this takes the whole budget of work and gives a
     * loose bound of 0, so pass the verdict if it is at hand.
     *
     * @throws BadInputException if an energy or a barrier has no value
     */
    public static Margin of(Model model) {
        TypedProtocol protocol = TypedProtocol.of(model);
        MarginSearch search = new MarginSearch(protocol);
        BigDecimal lower = rounded(search.lowerBound(), RoundingMode.DOWN);
        BigDecimal upper = rounded(search.upperBound(), RoundingMode.UP);
        UnsafeMeeting cell = search.nearestCell();
        if (cell == null || lower == null || upper == null) {
            return new Margin(lower, upper, null, "", false);
        }
        BigFraction time = search.nearestTime();
        String place = "near t = " + text(quotient(time, TIME_DIGITS)) + " by " + cell.inWords(model.network());
        // A loose lower bound says nothing of how small the margin is.
        double size = (isTight(lower, upper) ? lower : upper).doubleValue();
        // The amplitude from one span is a cheap upper bound, which mostly spares the finer one.
        boolean tooSmall = size < LEAST_VISIBLE * protocol.amplitude(1)
                && size < LEAST_VISIBLE * protocol.amplitude(AMPLITUDE_SPANS);
        return new Margin(lower, upper, new Nearest(time, cell.energyGroups(), cell.barrierGroups()), place, tooSmall);
    }

    private static @Nullable BigDecimal rounded(@Nullable BigFraction value, RoundingMode mode) {
        return value == null ? null : quotient(value, new MathContext(DIGITS, mode));
    }

    private static BigDecimal quotient(BigFraction value, MathContext context) {
        return new BigDecimal(Fractions.numerator(value)).divide(new BigDecimal(Fractions.denominator(value)), context);
    }

    /** Returns a proved lower bound of three digits, or nothing where the margin is infinite. */
    public Optional<BigDecimal> lowerBound() {
        return Optional.ofNullable(lowerBound);
    }

    /** Returns the distance to the nearest cell that was found, rounded up, if one was. */
    public Optional<BigDecimal> upperBound() {
        return Optional.ofNullable(upperBound);
    }

    /** Returns whether the lower bound is within a factor of two of the truth. If not, the search met a limit. */
    public boolean isTight() {
        return lowerBound == null || (upperBound != null && isTight(lowerBound, upperBound));
    }

    private static boolean isTight(BigDecimal lower, BigDecimal upper) {
        return lower.add(lower).compareTo(upper) >= 0;
    }

    /** Returns whether there is a fraction whose margin is below a millionth of the amplitude of any function. */
    public boolean isTooSmallToShow() {
        return tooSmallToShow;
    }

    /** Returns the time and the groups that set the margin, where it is finite and was searched for. */
    public Optional<Nearest> nearestCell() {
        return Optional.ofNullable(nearest);
    }

    /** Returns the lower bound as a decimal such as {@code 0.342} or {@code 4.84e-31}, unless it is infinite. */
    public Optional<String> decimal() {
        return lowerBound == null ? Optional.empty() : Optional.of(text(lowerBound));
    }

    private static String text(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        boolean isShortWholeNumber = shortest.scale() < 0 && shortest.scale() >= -DIGITS;
        return isShortWholeNumber
                ? shortest.toPlainString()
                : shortest.toString().replace("+", "").replace('E', 'e');
    }

    /** Returns the warning for a margin that is {@linkplain #isTooSmallToShow() too small to show}. */
    public Optional<String> warning() {
        if (!tooSmallToShow || upperBound == null) {
            return Optional.empty();
        }
        return Optional.of(
                upperBound.signum() == 0
                        ? "the margin is 0: unless the ties are exact, no real temperature will show this fraction"
                        : "the margin is only about " + text(upperBound) + (isTight() ? "" : " or less")
                                + ", under a millionth of the protocol's amplitude:"
                                + " no real temperature will show this fraction");
    }

    /** Returns the margin in words, with the time and the groups that set it. */
    @Override
    public String toString() {
        if (lowerBound == null) {
            return "infinite: no cell carries a current";
        }
        if (upperBound == null) {
            return "not known: no more than that it is at least 0 could be proved";
        }
        if (upperBound.signum() == 0) {
            return "0: the protocol touches a cell that carries a current";
        }
        return isTight()
                ? "at least " + text(lowerBound) + ", set " + place
                : "at least " + text(lowerBound) + " (a loose bound: the search met its limit on work), and at most "
                        + text(upperBound) + ", " + place;
    }
}
