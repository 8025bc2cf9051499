package dev.qpump.thermal;

import dev.qpump.LimitException;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Numerical evidence that the adiabatic current approaches an exact one as beta grows by factors of 8, up to 8^6. That
 * it is not reached refutes nothing: a protocol that passes close to a cell needs a lower temperature still.
 *
 * @param beta the last beta that was tried
 * @param distance a bound on the greatest difference on any link there
 * @param isReached whether the distance is below 1e-6 at the last two values of beta
 */
public record Approach(long beta, String distance, boolean isReached) {
    private static final long LAST_BETA = 1 << 18;
    private static final int DIGITS = 7;
    private static final BigDecimal NEAR = new BigDecimal("1e-6");

    /**
     * Follows the current as far as a few seconds allow.
     *
     * @throws LimitException if not even the first beta can be done
     */
    public static Approach of(Model model, Current exact) {
        Adiabatic adiabatic = Adiabatic.quick(model);
        Approach last = new Approach(0, "", false);
        boolean wasNear = false;
        for (long beta = 8; beta <= LAST_BETA; beta *= 8) {
            try {
                Estimate estimate = adiabatic.current(BigFraction.of(beta), DIGITS);
                BigDecimal distance = estimate.distanceFrom(exact).add(BigDecimal.valueOf(2, DIGITS));
                last = new Approach(beta, distance.toPlainString(), wasNear && distance.compareTo(NEAR) < 0);
                wasNear = distance.compareTo(NEAR) < 0;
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
