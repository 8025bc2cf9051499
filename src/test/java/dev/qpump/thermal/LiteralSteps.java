package dev.qpump.thermal;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The current of a protocol of equal steps, from the master equation as it is written: the hops each way are counted
 * and subtracted, and many digits absorb the cancellation. A matrix has a column for each starting node, and a row for
 * each node and then for the charge on each link.
 */
record LiteralSteps(Network network, int[][] energies, int[][] barriers, int beta, BigFraction period) {
    private static final MathContext DIGITS = new MathContext(130);

    /** A step is halved until its rates are below 2 to the minus this, and so many terms reach all the digits. */
    private static final int SMALLNESS = 30;

    private static final int TERMS = 15;

    Model model() {
        return Model.of("", network, steps(energies), steps(barriers));
    }

    private static List<TimeFunction> steps(int[][] values) {
        return Arrays.stream(values)
                .map(levels -> TimeFunction.steps(Arrays.stream(levels)
                        .mapToObj(level -> TimeFunction.of(BigFraction.of(level)))
                        .toList()))
                .toList();
    }

    List<BigDecimal> current() {
        BigDecimal[][] whole = identity();
        for (int step = 0; step < energies[0].length; step++) {
            whole = then(whole, exponential(generator(step)));
        }
        // After 2^100 periods every start has become the periodic state.
        BigDecimal[][] settled = whole;
        for (int k = 0; k < 100; k++) {
            settled = product(settled, settled);
        }
        return Arrays.stream(product(whole, settled))
                .skip(network.nodeCount())
                .map(row -> row[0])
                .toList();
    }

    private BigDecimal[][] generator(int step) {
        BigDecimal[][] rates = scaled(identity(), BigDecimal.ZERO);
        for (int link = 0; link < network.linkCount(); link++) {
            for (int way : new int[] {1, -1}) {
                int from = way == 1 ? network.from(link) : network.to(link);
                int to = way == 1 ? network.to(link) : network.from(link);
                int climb = barriers[network.barrierGroups().of(link)][step]
                        - energies[network.energyGroups().of(from)][step];
                BigFraction factor = period.multiply(network.linkWeight(link))
                        .divide(network.nodeWeight(from))
                        .divide(energies[0].length);
                BigDecimal rate = BigDecimalMath.e(DIGITS)
                        .pow(-beta * climb, DIGITS)
                        .multiply(new BigDecimal(factor.getNumerator()))
                        .divide(new BigDecimal(factor.getDenominator()), DIGITS);
                rates[from][from] = rates[from][from].subtract(rate);
                rates[to][from] = rates[to][from].add(rate);
                BigDecimal[] charge = rates[network.nodeCount() + link];
                charge[from] = charge[from].add(rate.multiply(BigDecimal.valueOf(way)));
            }
        }
        return rates;
    }

    private BigDecimal[][] exponential(BigDecimal[][] generator) {
        int halvings = SMALLNESS
                + Arrays.stream(generator)
                        .flatMap(Arrays::stream)
                        .mapToInt(rate -> rate.toBigInteger().bitLength())
                        .max()
                        .orElseThrow();
        BigDecimal[][] small = scaled(generator, BigDecimal.valueOf(2).pow(-halvings, DIGITS));
        BigDecimal[][] sum = identity();
        for (int k = TERMS; k >= 1; k--) {
            sum = plus(
                    identity(), scaled(product(small, sum), BigDecimal.ONE.divide(BigDecimal.valueOf(k), DIGITS)), 0);
        }
        for (int k = 0; k < halvings; k++) {
            sum = then(sum, sum);
        }
        return sum;
    }

    /** The second acts on the populations that the first leaves, and their charges add up. */
    private BigDecimal[][] then(BigDecimal[][] first, BigDecimal[][] second) {
        return plus(product(second, first), first, network.nodeCount());
    }

    private BigDecimal[][] identity() {
        return matrix((row, column) -> row.equals(column) ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    private BigDecimal[][] scaled(BigDecimal[][] a, BigDecimal factor) {
        return matrix((row, column) -> a[row][column].multiply(factor, DIGITS));
    }

    private BigDecimal[][] plus(BigDecimal[][] a, BigDecimal[][] b, int fromRow) {
        return matrix((row, column) -> row < fromRow ? a[row][column] : a[row][column].add(b[row][column], DIGITS));
    }

    private BigDecimal[][] product(BigDecimal[][] a, BigDecimal[][] b) {
        return matrix((row, column) -> IntStream.range(0, network.nodeCount())
                .mapToObj(node -> a[row][node].multiply(b[node][column]))
                .reduce(BigDecimal.ZERO, (sum, term) -> sum.add(term, DIGITS)));
    }

    private BigDecimal[][] matrix(BiFunction<Integer, Integer, BigDecimal> entry) {
        BigDecimal[][] matrix = new BigDecimal[network.nodeCount() + network.linkCount()][network.nodeCount()];
        for (int row : IntStream.range(0, matrix.length).toArray()) {
            Arrays.setAll(matrix[row], column -> entry.apply(row, column));
        }
        return matrix;
    }
}
