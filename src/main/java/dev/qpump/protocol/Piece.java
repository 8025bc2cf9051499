package dev.qpump.protocol;

import dev.qpump.pump.Moment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** A stretch of a {@link TimeFunction} between two rational times, on which one formula holds. */
public final class Piece {
    private final BigFraction start;
    private final BigFraction end;
    private final Form form;

    Piece(BigFraction start, BigFraction end, Form form) {
        this.start = start;
        this.end = end;
        this.form = form;
    }

    /** Returns the first time. */
    public BigFraction start() {
        return start;
    }

    /** Returns the last time. */
    public BigFraction end() {
        return end;
    }

    /** Returns the formula as a function of t in the given kind of number. */
    public <T> UnaryOperator<T> value(Arithmetic<T> arithmetic) {
        return Evaluator.compile(form, arithmetic);
    }

    /** Returns the formula's derivative as a function of t in the given kind of number. */
    public <T> UnaryOperator<T> derivative(Arithmetic<T> arithmetic) {
        return Evaluator.compile(form.derivative(), arithmetic);
    }

    /** Returns a least and a greatest value that certainly hold the formula between two times. They may be infinite. */
    public double[] bounds(double from, double to) {
        Range range = form.over(Range.around(from, to));
        return new double[] {range.low(), range.high()};
    }

    /** Returns whether the formula depends on t. */
    public boolean moves() {
        return form.moves();
    }

    /** Returns intervals, as narrow as the given decimals if possible, round the kinks of abs, min, max and roots. */
    public List<Moment> kinks(int digits) {
        Set<Form> arguments = new HashSet<>();
        collectKinks(form, arguments);
        List<Instant> kinks = new ArrayList<>();
        arguments.forEach(argument -> kinks.addAll(Roots.of(argument, start, end)));
        return moments(Timeline.sorted(kinks), digits);
    }

    private static void collectKinks(Form form, Set<Form> arguments) {
        for (Term term : form.terms().keySet()) {
            for (Atom atom : term.powers().keySet()) {
                if (atom.argument().moves() && (atom.isKink() || atom.kind() == Atom.Kind.ROOT)) {
                    arguments.add(atom.argument());
                }
                collectKinks(atom.argument(), arguments);
            }
        }
    }

    private static List<Moment> moments(List<Instant> instants, int digits) {
        return instants.stream().map(instant -> narrowed(instant, digits)).toList();
    }

    private static Moment narrowed(Instant instant, int digits) {
        try {
            instant.narrow(digits + 1);
            return instant.moment(digits + 1);
        } catch (Unresolved e) {
            return new Moment(instant.low(), instant.high());
        }
    }
}
