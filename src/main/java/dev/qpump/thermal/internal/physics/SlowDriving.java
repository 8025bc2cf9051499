package dev.qpump.thermal.internal.physics;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.Piece;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.thermal.internal.numbers.Accuracy;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.numbers.UnroundedValues;
import dev.qpump.thermal.internal.panels.Panels;
import dev.qpump.thermal.internal.panels.ProtocolStretch;
import dev.qpump.thermal.internal.quadrature.GainRule;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import dev.qpump.thermal.internal.quadrature.UnsettledException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Integrates something linear in the change of the equilibrium populations over one period. Where the populations
 * jump, the whole change counts under the barriers that hold just after.
 */
public final class SlowDriving {
    /** The most that beta times an energy or a barrier varies on one panel. */
    private static final double PANEL_VARIATION = 24;

    /** The decimals by which a population that is passed over stays below the last one asked for. */
    private static final int NEGLIGIBLE_DECIMALS = 6;

    /** Populations stand still on a panel if they change by less than this share of the tolerance. */
    private static final double STANDING_SHARE = 0.01;

    /** The jumps that are passed over stay, all together, this many times below the tolerance. */
    private static final double JUMP_MARGIN = 100;

    /** The panels on which the cost of an evaluation is sampled. */
    private static final int COST_SAMPLES = 8;

    /** The work at one point, about a millisecond, from which the points of a rule are shared among the cores. */
    private static final double WORTH_THREADS = 3e4;

    private final BoltzmannWeights weights;
    private final BigFraction beta;
    private final int digits;
    private final List<ProtocolStretch> stretches;
    private final List<ProtocolStretch> panels;
    private final double workingDigits;

    public SlowDriving(Model model, BigFraction beta, int digits) {
        this.beta = beta;
        this.digits = digits;
        weights = BoltzmannWeights.of(model);
        Panels period = new Panels(model, digits);
        stretches = period.stretches();
        double coldness = beta.doubleValue();
        double exponentSize = (1 + coldness) * period.scale() + weights.exponentSize();
        double negligibleExponent = Math.log(10) * (digits + NEGLIGIBLE_DECIMALS)
                + Math.log(exponentSize * model.network().nodeCount())
                + weights.nodeSpread();
        double reach = negligibleExponent / coldness;
        panels = period.divide(panel -> populationsMayMove(panel, reach), panel -> isFine(panel, coldness, reach));
        workingDigits = period.workingDigits(exponentSize) + Quadrature.extraDigits(panels.size());
    }

    private static boolean populationsMayMove(ProtocolStretch panel, double reach) {
        return panel.energies().stream().anyMatch(Piece::moves)
                && occupied(panel, reach).size() > 1;
    }

    /** While the populations stand still, as between the fronts of a saturated wave, the barriers do not matter. */
    private boolean isFine(ProtocolStretch panel, double coldness, double reach) {
        double ofEnergies = coldness * ProtocolStretch.variation(occupied(panel, reach));
        return ofEnergies < STANDING_SHARE * Accuracy.tolerance(digits)
                || !(Math.max(ofEnergies, coldness * panel.variationOf(panel.barriers())) > PANEL_VARIATION);
    }

    /** Returns the bounds of the energies that may come within reach of the lowest. */
    private static List<DoubleInterval> occupied(ProtocolStretch panel, double reach) {
        List<DoubleInterval> bounds = panel.bounds(panel.energies());
        double ceiling = bounds.stream().mapToDouble(DoubleInterval::high).min().orElseThrow() + reach;
        return bounds.stream().filter(range -> range.low() <= ceiling).toList();
    }

    /** Returns the integral. If it does not settle in the cheapest numbers, it is tried again with twice the digits. */
    public UnroundedValues integrate(LinearResponse response, double maxWork) {
        Numbers<?> cheapest = Numbers.withDigits(workingDigits);
        try {
            return new Integration<>(cheapest, response).run(maxWork);
        } catch (UnsettledException e) {
            // One less than twice the digits of doubles is what double-doubles still hold.
            Numbers<?> finer = Numbers.withDigits(2 * cheapest.digits() - 1);
            return new Integration<>(finer, response).run(maxWork);
        }
    }

    private final class Integration<T> {
        private final Numbers<T> in;
        private final LinearResponse response;
        private final Boltzmann<T> boltzmann;
        private final GainRule<T> rule;
        private final double operations;

        Integration(Numbers<T> in, LinearResponse response) {
            this.in = in;
            this.response = response;
            boltzmann = new Boltzmann<>(in, weights, beta);
            rule = GainRule.lobatto(in, Quadrature.pointCount(digits) + 1);
            operations = operationsAtOnePoint();
        }

        UnroundedValues run(double maxWork) {
            // A jump costs one evaluation, and so counts as that part of a panel.
            int intervals = panels.size()
                    + stretches.size() / (Quadrature.LEAST_RULES * rule.points().size());
            Quadrature<T> sum = new Quadrature<>(in, digits, response.length(), operations, intervals, maxWork);
            ProtocolStretch before = stretches.get(stretches.size() - 1);
            for (ProtocolStretch after : stretches) {
                addJump(before, after, sum);
                before = after;
            }
            for (ProtocolStretch panel : panels) {
                sum.addBy((from, to) -> over(panel, from, to), in.number(panel.start()), in.number(panel.end()));
            }
            return UnroundedValues.of(in, sum.total(), sum.error(), digits);
        }

        private double operationsAtOnePoint() {
            List<ProtocolStretch> all = panels.isEmpty() ? stretches : panels;
            double most = 0;
            for (int k = 0; k < all.size(); k += 1 + all.size() / COST_SAMPLES) {
                ProtocolStretch panel = all.get(k);
                List<T> conductances = boltzmann.conductances(panel, in.number(panel.start()));
                most = Math.max(most, boltzmann.operations(panel) + response.operations(in, conductances));
            }
            return most + 2.0 * rule.points().size() * weights.network().nodeCount();
        }

        /** Even where nothing jumps, the roundings on the two sides of a cusp differ by more than can be left out. */
        private void addJump(ProtocolStretch before, ProtocolStretch after, Quadrature<T> sum) {
            T time = in.number(after.start());
            List<T> earlier = boltzmann.populations(before, in.number(before.end()));
            List<T> gains = new ArrayList<>(boltzmann.populations(after, time));
            double negligible = Accuracy.tolerance(digits) / (JUMP_MARGIN * stretches.size() * gains.size());
            if (in.distance(earlier, gains) > negligible) {
                in.addMultiple(gains, in.of(-1), earlier);
                sum.addTerm(response.to(in, boltzmann.conductances(after, time), gains));
            }
        }

        private List<T> over(ProtocolStretch panel, T from, T to) {
            List<T> times = rule.times(in, from, to);
            List<List<T>> populations = times.stream()
                    .map(time -> boltzmann.populations(panel, time))
                    .toList();
            List<List<T>> conductances = times.stream()
                    .map(time -> boltzmann.conductances(panel, time))
                    .toList();
            IntStream points = IntStream.range(0, times.size());
            List<List<T>> responses = (in.cost() * operations > WORTH_THREADS ? points.parallel() : points)
                    .mapToObj(point -> response.to(in, conductances.get(point), rule.gains(in, point, populations)))
                    .toList();
            List<T> sum = in.zeros(response.length());
            responses.forEach(each -> in.addTo(sum, each));
            return sum;
        }
    }
}
