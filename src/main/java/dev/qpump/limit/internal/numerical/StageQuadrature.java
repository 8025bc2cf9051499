package dev.qpump.limit.internal.numerical;

import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.limit.internal.slopes.SlopedStage;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.Stage;
import dev.qpump.thermal.internal.numbers.Numbers;
import dev.qpump.thermal.internal.quadrature.Quadrature;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The excess of a stage as an integral over x of the Kirchhoff flow of the change in population. */
public final class StageQuadrature<T> {
    /**
     * A current that is known roughly.
     *
     * @param current its value
     * @param error an estimate of the greatest error on a link
     */
    public record Approximation(Current current, double error) {}

    /** The digits that are carried beyond those asked for. What is cut off or rounded stays below the last of them. */
    private static final int GUARD_DIGITS = 6;

    /** Any ends of panels will do, and short ones are cheap to convert. */
    private static final MathContext ROUGH = new MathContext(8);

    private final Numbers<T> in;
    private final Stage stage;
    private final StageIntegrand<T> integrand;
    private final int digits;
    private final Map<GroupGap, BigDecimal> slopes = new HashMap<>();
    private final Map<GroupGap, T> slopeNumbers = new HashMap<>();

    /** A factor below exp(-cutoff) is as good as zero, whatever weights it meets. */
    private final double cutoff;

    private final List<T> weights;

    private StageQuadrature(Numbers<T> in, SlopedStage sloped, int digits) {
        this.in = in;
        this.digits = digits;
        stage = sloped.stage();
        Network network = stage.inPlay().network();
        sloped.slopes().forEach((gap, slope) -> slopes.put(gap, slope.decimal(digits + GUARD_DIGITS)));
        slopes.forEach((gap, slope) -> slopeNumbers.put(gap, in.number(Fractions.of(slope))));
        double spread = Math.max(
                logSpread(stage.weights().stream()),
                logSpread(IntStream.range(0, network.linkCount()).mapToObj(network::linkWeight)));
        cutoff = (digits + GUARD_DIGITS) * Math.log(10) + spread + 2 * Math.log(network.linkCount());
        weights = stage.weights().stream().map(in::number).toList();
        integrand = StageFlows.isCheaperFor(stage) ? new StageFlows<>(in, stage) : new MeshFlows<>(in, stage, cutoff);
    }

    /**
     * Returns what the stage adds to its half move on the whole network, to well within the given decimals.
     *
     * @throws dev.qpump.LimitException if that is past the limit on work
     */
    public static Approximation excess(SlopedStage sloped, int digits) {
        // Closing the current through the rest of the network may add up the errors of all links in play.
        int links = sloped.stage().inPlay().network().linkCount();
        int finer = digits + (int) Math.ceil(Math.log10(links + 1.0));
        Approximation outward =
                new StageQuadrature<>(Numbers.withDigits(finer + GUARD_DIGITS), sloped, finer).integrate();
        return new Approximation(
                outward.current.multiply(BigFraction.of(sloped.direction())), outward.error * (links + 1));
    }

    private Approximation integrate() {
        List<BigDecimal> ends = panelEnds();
        Quadrature<T> quadrature = new Quadrature<>(
                in, digits, integrand.length(), integrand.operations(), ends.size(), Quadrature.MAX_WORK);
        for (int k = 1; k < ends.size(); k++) {
            quadrature.add(
                    this::integrandAt, in.number(Fractions.of(ends.get(k - 1))), in.number(Fractions.of(ends.get(k))));
        }
        RationalVector.Builder integrals = RationalVector.builder();
        for (int k = 0; k < integrand.length(); k++) {
            BigDecimal value = in.decimal(quadrature.total().get(k));
            integrals.add(k, Fractions.of(value.setScale(digits + GUARD_DIGITS, RoundingMode.HALF_EVEN)));
        }
        double cutOffAndRounded = Math.pow(10, -digits - GUARD_DIGITS / 2.0);
        return new Approximation(
                stage.inPlay().lift(integrand.excess(integrals.build())), quadrature.error() + cutOffAndRounded);
    }

    /**
     * Panels double in width, but stay narrow enough for Gauss's rule to see the steepest factor that is still above
     * the cutoff. They end when the population has left the second terrace.
     */
    private List<BigDecimal> panelEnds() {

        BigDecimal reach = BigDecimal.valueOf(cutoff);
        BigDecimal widest = BigDecimal.valueOf(digits + GUARD_DIGITS);
        BigDecimal last = reach.divide(
                Objects.requireNonNull(slopes.get(stage.energyGaps().get(0))), ROUGH);
        List<BigDecimal> ends = new ArrayList<>(List.of(BigDecimal.ZERO));
        BigDecimal x = BigDecimal.ZERO;
        while (x.compareTo(last) < 0) {
            BigDecimal scale = steepestSlopeAt(x, reach)
                    .map(slope -> BigDecimal.ONE.divide(slope, ROUGH))
                    .orElse(last);
            BigDecimal width = x.max(scale).min(scale.multiply(widest));
            x = x.add(width, ROUGH);
            ends.add(x);
        }
        return ends;
    }

    /** Returns the greatest slope of a factor that is still above exp(-reach). */
    private Optional<BigDecimal> steepestSlopeAt(BigDecimal x, BigDecimal reach) {
        return slopes.values().stream()
                .filter(slope -> slope.multiply(x).compareTo(reach) < 0)
                .max(BigDecimal::compareTo);
    }

    private List<T> integrandAt(T x) {
        Map<GroupGap, T> factors = new HashMap<>();
        T deepest = in.number(BigFraction.from(cutoff));
        slopeNumbers.forEach((gap, slope) -> factors.put(gap, factor(gap, in.multiply(slope, x), deepest)));
        return integrand.at(factors, rates(factors));
    }

    /** Past the cutoff a terrace is empty. A conductance must not vanish, as its link may be the only way. */
    private T factor(GroupGap gap, T height, T deepest) {
        if (in.compare(height, deepest) <= 0) {
            return in.exp(in.negate(height));
        }
        return gap.isBarrier() ? in.exp(in.negate(deepest)) : in.zero();
    }

    /** A terrace's population changes at the rate: itself times the amount by which its slope is below the mean. */
    private List<T> rates(Map<GroupGap, T> factors) {
        List<T> masses = new ArrayList<>(List.of(weights.get(0)));
        List<T> rises = new ArrayList<>(List.of(in.zero()));
        T factor = in.of(1);
        T moment = in.zero();
        for (GroupGap gap : stage.energyGaps()) {
            factor = in.multiply(factor, Objects.requireNonNull(factors.get(gap)));
            T mass = in.multiply(weights.get(masses.size()), factor);
            T rise = in.add(rises.get(rises.size() - 1), Objects.requireNonNull(slopeNumbers.get(gap)));
            masses.add(mass);
            rises.add(rise);
            moment = in.add(moment, in.multiply(mass, rise));
        }
        T total = in.sum(masses);
        T meanRise = in.divide(moment, total);
        return IntStream.range(0, masses.size())
                .mapToObj(terrace ->
                        in.multiply(in.divide(masses.get(terrace), total), in.subtract(meanRise, rises.get(terrace))))
                .toList();
    }

    /** Returns a bound on the logarithm of the ratio between the greatest and the least weight. */
    private static double logSpread(Stream<BigFraction> weights) {
        DoubleSummaryStatistics bits = weights.mapToDouble(
                        weight -> Fractions.numerator(weight).bitLength()
                                - Fractions.denominator(weight).bitLength())
                .summaryStatistics();
        return (bits.getMax() - bits.getMin() + 2) * Math.log(2);
    }
}
