package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Printer;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.typed.AsTyped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A function remembers how it was given, and is written so that it reads back the same. */
class SourcesTest {
    private static final List<TimeFunction> VALUES = List.of(TimeFunction.parse("1.50"), TimeFunction.parse("-2"));

    @Test
    void tablesKeepTheirKindAndTheirPlainNumbers() {
        TreeMap<BigFraction, Source> byTime = new TreeMap<>(Map.of(
                BigFraction.ZERO,
                new Source.Constant(BigFraction.of(3, 2)),
                BigFraction.of(1, 2),
                new Source.Constant(BigFraction.of(-2))));
        TimeFunction steps = TimeFunction.steps(VALUES);
        TimeFunction frames = TimeFunction.keyframes(VALUES);

        assertThat(AsTyped.source(steps)).isEqualTo(new Source.Steps(byTime)).isSameAs(AsTyped.source(steps));
        assertThat(AsTyped.source(frames)).isEqualTo(new Source.Frames(byTime));
        assertThat(AsTyped.source(steps.add(frames)))
                .isEqualTo(new Source.Total(List.of(new Source.Steps(byTime), new Source.Frames(byTime))));
    }

    @Test
    void aNameKeepsItsDefinition() {
        Source.Text named =
                (Source.Text) AsTyped.source(new Parameters().define("A", "3").parse("A"));
        assertThat(named.text()).isEqualTo("A");
        assertThat(((Expression.Parameter) named.tree()).definition())
                .isEqualTo(new Source.Constant(BigFraction.of(3)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*x + 3",
                "-x - (y - 1)",
                "0.5^x",
                "x/0.25",
                "(x + 1)*(y - 2)/(3 + pi)",
                "-(x + y)",
                "(-2)^3 + t",
                "(x^2)^3",
                "max(t, 0.5, 1 - t)",
                "A*cos(2*pi*t)",
                "x*(-y)"
            })
    void aPrintedTreeHasTheSameValue(String text) {
        Parameters parameters = new Parameters().define("A", "7");
        TimeFunction function = parameters.parse(text);
        String printed = Printer.text(((Source.Text) AsTyped.source(function)).tree());
        assertThat(parameters.parse(printed)).isEqualTo(function);
    }
}
