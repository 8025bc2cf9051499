package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.piecewise.ExpressionReader;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import dev.qpump.protocol.internal.typed.AsTyped;
import org.apache.commons.numbers.fraction.BigFraction;

/** Forms for tests, read from text. */
public final class Forms {
    private Forms() {}

    /** Takes an expression without kinks that is defined throughout the period. */
    public static NormalForm form(String text) {
        Source.Text source = (Source.Text) AsTyped.source(TimeFunction.parse(text + " + 0*t"));
        return ExpressionReader.read(source, name -> PiecewiseForm.of(NormalForm.ZERO))
                .form(0);
    }

    public static BigFraction fraction(String text) {
        return Fractions.parse(text);
    }

    public static double valueAt(NormalForm form, double time) {
        return form.over(DoubleInterval.at(time)).middle();
    }
}
