package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Numerical evidence that the adiabatic current approaches an exact one as beta grows: by factors of 8 up to 8^6, or
 * by factors of 2 from where a margin says that it should be reached. That it is not reached refutes nothing: a
 * protocol that passes close to a cell needs a lower temperature still.
 *
 * @param beta the last beta that was tried
 * @param distance a bound on the greatest difference on any link there
 * @param isReached whether the distance is below 1e-6 at the last two values of beta
 */
public record Approach(long beta, String distance, boolean isReached) {
    private static final int STEP = 8;
    private static final long FIRST_BETA = STEP;
    private static final long LAST_BETA = 1 << 18;

    /** The distance falls about as exp(-beta margin), so this many margins make it far smaller than NEAR. */
    private static final double COLD_ENOUGH = 32;

    private static final int DIGITS = 7;
    private static final BigDecimal NEAR = new BigDecimal("1e-6");

    /** The estimate and the rounded exact current are each off by less than one unit of the last decimal. */
    private static final BigDecimal DISTANCE_ERROR = BigDecimal.valueOf(2, DIGITS);

    /**
     * Follows the current as far as a few seconds allow.
     *
     * @throws LimitException if not even the first beta can be done
     */
    public static Approach of(Model model, Current exact) {
        return follow(model, exact, FIRST_BETA, LAST_BETA, STEP);
    }

    /**
     * Follows the current at temperatures that are low against the protocol's margin, which must be positive.
     *
     * @throws LimitException if not even the first beta can be done
     */
    public static Approach of(Model model, Current exact, BigDecimal margin) {
        if (margin.signum() <= 0) {
            throw new BadInputException("a margin must be positive");
        }
        double cold = Math.max(FIRST_BETA, COLD_ENOUGH / margin.doubleValue());
        if (2 * cold > Estimate.MAX_BETA) {
            throw new LimitException("the margin needs a beta past the limit of " + Estimate.MAX_BETA);
        }
        long first = Long.highestOneBit((long) cold);
        return follow(model, exact, first, Math.min(STEP * first, Estimate.MAX_BETA), 2);
    }

    private static Approach follow(Model model, Current exact, long firstBeta, long lastBeta, int step) {
        Adiabatic adiabatic = Adiabatic.quick(model);
        Approach last = new Approach(0, "", false);
        boolean wasNear = false;
        for (long beta = firstBeta; beta <= lastBeta; beta *= step) {
            try {
                Estimate estimate = adiabatic.current(BigFraction.of(beta), DIGITS);
                BigDecimal distance = estimate.distanceFrom(exact).add(DISTANCE_ERROR);
                boolean isNear = distance.compareTo(NEAR) < 0;
                last = new Approach(beta, distance.toPlainString(), wasNear && isNear);
                wasNear = isNear;
            } catch (LimitException e) {
                if (last.beta == 0) {
                    throw e;
                }
                break;
            }
        }
        return last;
    }
}
