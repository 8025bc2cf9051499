package dev.qpump.thermal;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.protocol.Model;
import dev.qpump.thermal.internal.periodic.PeriodicDriving;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The periodic solution of the master equation, and its current, equation (Q-average-general).
 *
 * @param current the current per cycle on each link
 * @param populations the population of each node at equally spaced times from 0
 */
public record Periodic(Estimate current, List<Estimate> populations) {
    /** The limit on the times at which populations are given. */
    public static final int MAX_SAMPLES = 10_000;

    /** Keeps a copy that cannot be changed. */
    public Periodic {
        populations = List.copyOf(populations);
    }

    /**
     * Solves to the given decimals, halving steps until two solutions agree. The working precision depends neither on
     * the period nor on the spread of the rates, but the number of steps grows in proportion to beta.
     *
     * @throws LimitException if that precision is out of reach
     */
    public static Periodic of(Model model, BigFraction beta, BigFraction period, int digits, int samples) {
        if (period.signum() <= 0 || samples < 0 || samples > MAX_SAMPLES) {
            throw new BadInputException(
                    "the period must be positive, and the samples from 0 to the limit of " + MAX_SAMPLES);
        }
        return Estimate.attempt(beta, digits, () -> {
            List<Estimate> all = new PeriodicDriving(model, beta, period, digits, samples)
                    .solve().stream().map(found -> Estimate.of(found, digits)).toList();
            return new Periodic(all.get(0), all.subList(1, all.size()));
        });
    }
}
