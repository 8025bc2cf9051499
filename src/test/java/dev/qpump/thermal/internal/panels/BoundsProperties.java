package dev.qpump.thermal.internal.panels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.Piece;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoundsProperties {
    private static final List<TimeFunction> FUNCTIONS = Stream.of(
                    "exp(-1000*(t - 0.5)^2)",
                    "cos(2*pi*t)^7 - sin(4*pi*t)^2",
                    "sqrt(2)*(t - 0.3)^5*sin(2*pi*t) + 1/(2 + t)^2",
                    "tanh(9*cos(2*pi*t))^2 - log(2 + sin(2*pi*t))*t + erf(t) - atan(t^2)",
                    "abs(t - 0.4) + sign(cos(5*t))*t + floor(3*t) + sin(t^2 - t)")
            .map(TimeFunction::parse)
            .toList();

    @Property(seed = "1", tries = 200)
    void meanValueBoundsHoldEveryValueAndAreNoWiderThanPlainOnes(@ForAll Random random) {
        Piece piece = FUNCTIONS.get(random.nextInt(FUNCTIONS.size())).pieces().get(0);
        double width = Math.scalb(1.0, -random.nextInt(1, 12));
        double from = random.nextDouble(1 - width);
        DoubleInterval bounds = new MeanValueBounds().of(piece, from, from + width);
        double[] plain = piece.bounds(from, from + width);
        assertThat(bounds.high() - bounds.low()).isLessThanOrEqualTo(plain[1] - plain[0]);
        for (int k = 0; k <= 20; k++) {
            double[] value = piece.bounds(from + width * k / 20, from + width * k / 20);
            assertThat(value[1]).isGreaterThanOrEqualTo(bounds.low());
            assertThat(value[0]).isLessThanOrEqualTo(bounds.high());
        }
    }
}
