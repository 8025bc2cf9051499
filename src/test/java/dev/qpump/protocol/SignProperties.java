package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

/** The quick ways to a sign, by tails and by peeling, agree with plain evaluation in long decimals. */
@StatisticsReport(onFailureOnly = true)
class SignProperties {
    /** Enough for the deepest tail below, erfc(20)^2. */
    private static final int DIGITS = 400;

    @Provide
    Arbitrary<String> differences() {
        Arbitrary<String> waves =
                Arbitraries.of("20*cos(2*pi*t)", "17*sin(2*pi*t + 0.3)", "(19*cos(2*pi*t) - 1)", "(20 - 40*t)");
        Arbitrary<String> inner = Arbitraries.of(
                "tanh(#)",
                "erf(#)",
                "exp(-(#)^2)",
                "1/(1 + exp(2*#))",
                "tanh(2*#)^3",
                "atan(#)/2",
                "(#/20)^4",
                "(#/20)^5");
        Arbitrary<String> outer = Arbitraries.of(
                "#",
                "-0.3*#",
                "log(2 + #)",
                "log10(2 + #)",
                "1/(3 + #)",
                "sqrt(2 + #)",
                "exp(#)",
                "t*#",
                "tanh(#)",
                "erf(#)",
                "atan(#)");
        Arbitrary<String> extra = Arbitraries.of("0", "0", "0", "1", "-1/2", "log(3)", "exp(-60*t)", "1 - tanh(30*t)");
        return Combinators.combine(outer, inner, waves, waves, extra)
                .as((f, g, x, y, rest) ->
                        f.replace("#", g.replace("#", x)) + " - (" + f.replace("#", g.replace("#", y)) + ") + " + rest);
    }

    @Property(seed = "31", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void quickSignsAreTrue(@ForAll("differences") String text, @ForAll @IntRange(min = 1, max = 1008) int step) {
        BigFraction time = BigFraction.of(step * 389 % 1009, 1009);
        NormalForm form = TimeFunction.parse(text).smooth().form(0);
        int truth = form.over(time, time, DIGITS).sign();
        DoubleInterval point = DoubleInterval.of(time, time);
        DoubleInterval near =
                DoubleInterval.of(time.subtract(BigFraction.of(1, 2000)), time.add(BigFraction.of(1, 3000)));
        if (truth != 0) {
            assertThat(form.signOver(point)).isEqualTo(truth);
            assertThat(form.signEquivalent().signOver(point)).isEqualTo(truth);
        }
        assertThat(form.signOver(near)).isIn(0, truth);
        Statistics.collect(truth != 0 && form.over(point).sign() == 0);
        Statistics.coverage(coverage -> coverage.check(true).count(lostInDoubles -> lostInDoubles >= 5));
    }
}
