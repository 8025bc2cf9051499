package dev.qpump.exact;

import dev.qpump.exact.internal.dense.Bareiss;
import dev.qpump.exact.internal.gcd.CommonFactors;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.exact.internal.printing.DecimalWriter;
import dev.qpump.exact.internal.residues.PrimeField;
import dev.qpump.exact.internal.sparse.Factorisation;
import dev.qpump.exact.internal.sparse.FillPattern;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops at the sizes of a 100 by 100 lattice, beside what BigInteger takes for the same work. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ExactBenchmark {
    private static final int BITS = 16_000;
    private static final int BATCH = 256;

    private final Random random = new Random(1);
    private final BigInteger denominator = new BigInteger(BITS, random);
    private final List<BigInteger> numerators =
            Stream.generate(() -> new BigInteger(BITS, random)).limit(BATCH).toList();
    private final DecimalWriter decimals = new DecimalWriter(BATCH, BITS);
    private final GroundedLaplacian grid = Matrices.grid(100);
    private final FillPattern pattern =
            new FillPattern(grid.renamed(MinimumDegree.positions(grid.size, grid.first, grid.second)));
    private final Factorisation factors = Factorisation.of(pattern, PrimeField.number(0));
    private final long[] residues =
            random.longs(grid.size + 1, 0, factors.field.prime).toArray();
    private final GroundedLaplacian tiny = Matrices.random(random, 5, 5, 0);
    private final RationalVector unit = Matrices.unit(0);

    @Benchmark
    public Object tinySolve() {
        return Matrices.matrix(tiny).solve(unit);
    }

    @Benchmark
    public Object tinySolveByBigInteger() {
        return new Bareiss(tiny).solve(unit);
    }

    @Benchmark
    public Object order() {
        return MinimumDegree.positions(grid.size, grid.first, grid.second);
    }

    @Benchmark
    public Object factorisation() {
        return Factorisation.of(pattern, factors.field);
    }

    @Benchmark
    public Object triangularSolves() {
        residues[grid.size] = 0;
        factors.solve(residues);
        return residues;
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public Object gcd() {
        return CommonFactors.of(numerators, denominator);
    }

    @Benchmark
    public Object gcdByBigInteger() {
        return numerators.get(0).gcd(denominator);
    }

    @Benchmark
    public Object decimal() {
        return decimals.digits(denominator);
    }

    @Benchmark
    public Object decimalByBigInteger() {
        return denominator.toString();
    }
}
