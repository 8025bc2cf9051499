package dev.qpump.protocol.internal.intervals;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A cosine to the digits at which near-ties are followed, beside big-math. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class SeriesBenchmark {
    private final MathContext digits = new MathContext(360);
    private final BigDecimal angle = BigDecimal.valueOf(5).divide(BigDecimal.valueOf(7), digits);

    @Benchmark
    public Object cosine() {
        return new FixedPoint(digits.getPrecision()).cos(angle);
    }

    @Benchmark
    public Object cosineByBigMath() {
        return BigDecimalMath.cos(angle, digits);
    }
}
