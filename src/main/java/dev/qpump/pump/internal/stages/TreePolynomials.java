package dev.qpump.pump.internal.stages;

import dev.qpump.exact.RationalVector;
import dev.qpump.trees.MinimalTrees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The excess flows of a {@link Stage} as quotients of polynomials, when each barrier gap's factor is a power of some
 * variable. The common denominator is the weight of the minimal trees, without the power that divides it. No tree is
 * listed: the degrees are known beforehand, so the polynomials are interpolated from exact flows.
 */
public final class TreePolynomials {
    /**
     * A power of one variable.
     *
     * @param variable its number
     * @param exponent a positive number
     */
    public record Power(int variable, int exponent) {}

    /**
     * What the trees with one product of powers add.
     *
     * @param exponents the power of each variable
     * @param weight their weight, the coefficient in the denominator
     * @param excesses for each terrace, the coefficient in the numerators
     */
    public record Coefficient(List<Integer> exponents, BigFraction weight, List<RationalVector> excesses) {}

    private final Stage stage;

    /** For each variable, its exponent in each link's conductance. */
    private final int[][] exponents;

    private final long[] least;
    private final long[] degrees;

    /** Finds the degrees, which is cheap. The variables are numbered from 0. */
    public TreePolynomials(Stage stage, Map<GroupGap, Power> factors) {
        this.stage = stage;
        int variables =
                1 + factors.values().stream().mapToInt(Power::variable).max().orElse(-1);
        exponents = new int[variables][stage.inPlay().network().linkCount()];
        factors.forEach((gap, power) -> {
            int[] ofLink = exponents[power.variable()];
            Arrays.setAll(ofLink, link -> ofLink[link] + (stage.gapsBelow(link).contains(gap) ? power.exponent() : 0));
        });
        least = new long[variables];
        degrees = new long[variables];
        for (int variable = 0; variable < variables; variable++) {
            least[variable] = stage.leastCost(exponents[variable]);
            long greatest = -stage.leastCost(
                    Arrays.stream(exponents[variable]).map(each -> -each).toArray());
            degrees[variable] = greatest - least[variable];
        }
    }

    /** Returns how many exact flows the interpolation takes. */
    public BigInteger points() {
        return Arrays.stream(degrees)
                .mapToObj(degree -> BigInteger.valueOf(degree + 1))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** Returns roughly how many operations on exact numbers {@link #coefficients()} takes. */
    public BigInteger work() {
        long entries =
                (long) stage.inPlay().network().linkCount() * stage.energyGaps().size();
        return points().multiply(BigInteger.valueOf(Arrays.stream(degrees).sum() + 1))
                .multiply(BigInteger.valueOf(entries));
    }

    /** Returns the terms that some tree has. */
    public List<Coefficient> coefficients() {
        int points = points().intValueExact();
        int terraces = stage.weights().size();
        RationalVector[] weights = new RationalVector[points];
        RationalVector[][] excesses = new RationalVector[terraces][points];
        for (int point = 0; point < points; point++) {
            // The grid starts at 1 on each axis, as a conductance must be positive.
            List<BigFraction> values = coordinates(point).stream()
                    .map(coordinate -> BigFraction.of(coordinate + 1))
                    .toList();
            MinimalTrees trees = stage.trees(link -> product(values, variable -> exponents[variable][link]));
            BigFraction weight = trees.totalWeight().divide(product(values, variable -> (int) least[variable]));
            weights[point] = RationalVector.builder().add(0, weight).build();
            List<RationalVector> flows = stage.excesses(trees);
            for (int terrace = 0; terrace < terraces; terrace++) {
                excesses[terrace][point] = flows.get(terrace).multiply(weight);
            }
        }
        interpolate(weights);
        Arrays.stream(excesses).forEach(this::interpolate);
        return IntStream.range(0, points)
                .filter(point -> !weights[point].isZero())
                .mapToObj(point -> new Coefficient(
                        coordinates(point),
                        weights[point].get(0),
                        Arrays.stream(excesses).map(grid -> grid[point]).toList()))
                .toList();
    }

    private static BigFraction product(List<BigFraction> values, IntUnaryOperator exponentOf) {
        BigFraction product = BigFraction.ONE;
        for (int variable = 0; variable < values.size(); variable++) {
            product = product.multiply(values.get(variable).pow(exponentOf.applyAsInt(variable)));
        }
        return product;
    }

    /** The first coordinate varies fastest. */
    private List<Integer> coordinates(int point) {
        List<Integer> coordinates = new ArrayList<>();
        long rest = point;
        for (long degree : degrees) {
            coordinates.add((int) (rest % (degree + 1)));
            rest /= degree + 1;
        }
        return coordinates;
    }

    /** Replaces the values on the grid by the coefficients, along one axis after another. */
    private void interpolate(RationalVector[] grid) {
        int stride = 1;
        for (long degree : degrees) {
            int length = (int) degree + 1;
            for (int start = 0; start < grid.length; start++) {
                if (start / stride % length == 0) {
                    RationalVector[] line = new RationalVector[length];
                    for (int k = 0; k < length; k++) {
                        line[k] = grid[start + k * stride];
                    }
                    interpolateLine(line);
                    for (int k = 0; k < length; k++) {
                        grid[start + k * stride] = line[k];
                    }
                }
            }
            stride *= length;
        }
    }

    /** Newton's divided differences of the values at 1, 2, 3, ..., and then Horner's rule to multiply them out. */
    private static void interpolateLine(RationalVector[] line) {
        int degree = line.length - 1;
        for (int width = 1; width <= degree; width++) {
            for (int k = degree; k >= width; k--) {
                line[k] = line[k].subtract(line[k - 1]).multiply(BigFraction.of(1, width));
            }
        }
        for (int node = degree; node >= 1; node--) {
            for (int k = node - 1; k < degree; k++) {
                line[k] = line[k].subtract(line[k + 1].multiply(BigFraction.of(node)));
            }
        }
    }
}
