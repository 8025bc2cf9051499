package dev.qpump.thermal.internal.panels;

import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.Piece;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Interval bounds in which every sum is also enclosed by the mean value theorem. Formulas come with their products
 * multiplied out, and plain intervals would make the exponent of a narrow Gaussian pulse look wild far from it. Not
 * thread-safe.
 */
public final class MeanValueBounds implements Arithmetic<MeanValueBounds.Centred> {
    private static final Arithmetic<DoubleInterval> IN = DoubleInterval.ARITHMETIC;
    private static final DoubleInterval EITHER_WAY = new DoubleInterval(-1, 1);

    /**
     * A function on a panel.
     *
     * @param middle its value in the middle
     * @param range all its values
     * @param rise its slopes times half the panel's width; null for a constant
     */
    public record Centred(
            DoubleInterval middle,
            DoubleInterval range,
            @Nullable DoubleInterval rise) {}

    private final IdentityHashMap<Piece, UnaryOperator<Centred>> formulas = new IdentityHashMap<>();

    /** Returns the bounds of a piece between two times. */
    DoubleInterval of(Piece piece, double from, double to) {
        DoubleInterval times = DoubleInterval.around(from, to);
        double middle = times.middle();
        double reach = Math.nextUp(Math.max(middle - times.low(), times.high() - middle));
        return formulas.computeIfAbsent(piece, each -> each.value(this))
                .apply(new Centred(DoubleInterval.at(middle), times, DoubleInterval.at(reach)))
                .range;
    }

    @Override
    public Centred number(BigFraction value) {
        DoubleInterval constant = IN.number(value);
        return new Centred(constant, constant, null);
    }

    @Override
    public Centred pi() {
        return new Centred(IN.pi(), IN.pi(), null);
    }

    @Override
    public Centred add(Centred a, Centred b) {
        DoubleInterval middle = IN.add(a.middle, b.middle);
        DoubleInterval range = IN.add(a.range, b.range);
        DoubleInterval rise = sum(a.rise, b.rise);
        return new Centred(
                middle, rise == null ? range : range.intersect(IN.add(middle, IN.multiply(rise, EITHER_WAY))), rise);
    }

    private static @Nullable DoubleInterval sum(@Nullable DoubleInterval a, @Nullable DoubleInterval b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        return IN.add(a, b);
    }

    private static @Nullable DoubleInterval times(@Nullable DoubleInterval rise, DoubleInterval factor) {
        return rise == null ? null : IN.multiply(rise, factor);
    }

    @Override
    public Centred multiply(Centred a, Centred b) {
        return new Centred(
                IN.multiply(a.middle, b.middle),
                IN.multiply(a.range, b.range),
                sum(times(a.rise, b.range), times(b.rise, a.range)));
    }

    private static Centred apply(Centred x, UnaryOperator<DoubleInterval> function, DoubleInterval derivative) {
        return new Centred(function.apply(x.middle), function.apply(x.range), times(x.rise, derivative));
    }

    /** Only polynomials and waves are multiplied out into terms that cancel, so other slopes are left unknown. */
    private static Centred apply(Centred x, UnaryOperator<DoubleInterval> function) {
        return apply(x, function, DoubleInterval.WHOLE);
    }

    @Override
    public Centred power(Centred x, int exponent) {
        DoubleInterval lower = exponent == 1 ? DoubleInterval.at(1) : IN.power(x.range, exponent - 1);
        return apply(x, base -> IN.power(base, exponent), IN.multiply(DoubleInterval.at(exponent), lower));
    }

    @Override
    public Centred sin(Centred x) {
        return apply(x, IN::sin, IN.cos(x.range));
    }

    @Override
    public Centred cos(Centred x) {
        return apply(x, IN::cos, IN.sin(x.range).negate());
    }

    @Override
    public Centred root(Centred x, int degree) {
        return apply(x, base -> IN.root(base, degree));
    }

    @Override
    public Centred exp(Centred x) {
        return apply(x, IN::exp);
    }

    @Override
    public Centred log(Centred x) {
        return apply(x, IN::log);
    }

    @Override
    public Centred tanh(Centred x) {
        return apply(x, IN::tanh);
    }

    @Override
    public Centred atan(Centred x) {
        return apply(x, IN::atan);
    }

    @Override
    public Centred erf(Centred x) {
        return apply(x, IN::erf);
    }

    @Override
    public Centred abs(Centred x) {
        return apply(x, IN::abs);
    }

    @Override
    public Centred sign(Centred x) {
        return apply(x, IN::sign);
    }

    @Override
    public Centred floor(Centred x) {
        return apply(x, IN::floor);
    }
}
