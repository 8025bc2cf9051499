package dev.qpump.limit.internal.numerical;

import dev.qpump.exact.RationalVector;
import dev.qpump.pump.internal.stages.GroupGap;
import dev.qpump.pump.internal.stages.Stage;
import dev.qpump.pump.internal.stages.TreePolynomials;
import dev.qpump.pump.internal.stages.TreePolynomials.Coefficient;
import dev.qpump.pump.internal.stages.TreePolynomials.Power;
import dev.qpump.thermal.internal.numbers.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How much of each terrace's change in population goes over the trees of each term of the {@link TreePolynomials}.
 * Where a few links change within a large level, a few exact flows so replace one numerical flow at every point.
 */
final class StageFlows<T> implements StageIntegrand<T> {
    /** On fewer links a numerical flow costs next to nothing. */
    private static final int FROM_LINKS = 200;

    /** More exact flows than this cost more than the few hundred numerical ones. */
    private static final BigInteger MAX_POINTS = BigInteger.valueOf(12);

    private final Numbers<T> in;
    private final List<GroupGap> gaps;
    private final List<Coefficient> terms;
    private final List<T> weights;
    private final int terraces;

    StageFlows(Numbers<T> in, Stage stage) {
        this.in = in;
        gaps = stage.barrierGaps();
        terms = polynomials(stage).coefficients();
        weights = terms.stream().map(term -> in.number(term.weight())).toList();
        terraces = stage.weights().size();
    }

    static boolean isCheaperFor(Stage stage) {
        return stage.inPlay().network().linkCount() >= FROM_LINKS
                && polynomials(stage).points().compareTo(MAX_POINTS) <= 0;
    }

    private static TreePolynomials polynomials(Stage stage) {
        Map<GroupGap, Power> factors = new HashMap<>();
        stage.barrierGaps().forEach(gap -> factors.put(gap, new Power(factors.size(), 1)));
        return new TreePolynomials(stage, factors);
    }

    @Override
    public int length() {
        return terms.size() * terraces;
    }

    @Override
    public double operations() {
        return (double) terms.size() * (gaps.size() + terraces);
    }

    @Override
    public List<T> at(Map<GroupGap, T> factors, List<T> rates) {
        List<T> now = new ArrayList<>(weights);
        for (int term = 0; term < now.size(); term++) {
            for (int gap = 0; gap < gaps.size(); gap++) {
                T factor = Objects.requireNonNull(factors.get(gaps.get(gap)));
                int exponent = terms.get(term).exponents().get(gap);
                if (exponent != 0) {
                    now.set(term, in.multiply(now.get(term), in.power(factor, exponent)));
                }
            }
        }
        T total = in.sum(now);
        return now.stream()
                .flatMap(weight -> rates.stream().map(rate -> in.multiply(rate, in.divide(weight, total))))
                .toList();
    }

    @Override
    public RationalVector excess(RationalVector integrals) {
        RationalVector sum = RationalVector.ZERO;
        for (int k = 0; k < length(); k++) {
            Coefficient term = terms.get(k / terraces);
            sum = sum.add(
                    term.excesses().get(k % terraces).multiply(integrals.get(k).divide(term.weight())));
        }
        return sum;
    }
}
