package dev.qpump.protocol.internal.forms;

import dev.qpump.LimitException;
import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.intervals.ErrorFunction;
import dev.qpump.protocol.internal.intervals.ScaledInterval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a form whose functions have saturated, such as tanh(90) - tanh(95) + exp(-200), in double precision.
 *
 * <p>The form is split into a <em>head</em>, in which each saturated function is replaced by its limit, and the
 * <em>tail</em> that this leaves. The head is a form, so its large parts cancel exactly. The tail is a sum of small
 * products, each known to relative accuracy.
 */
final class Saturation {
    private static final Arithmetic<ScaledInterval> IN = ScaledInterval.ARITHMETIC;
    private static final ScaledInterval TWO = ScaledInterval.ONE.plus(ScaledInterval.ONE);
    private static final ScaledInterval ANY_SHARE = ScaledInterval.of(new DoubleInterval(0, 1));

    /** Any thresholds are sound. Past these, tanh, erf and exp are within about a thousandth of their limits. */
    private static final double SIGMOID_FROM = 3.5;

    private static final double EXP_BELOW = -7;

    /** A value as the sum of a head and a tail. */
    private record Parts(ScaledInterval head, ScaledInterval tail) {
        ScaledInterval total() {
            return head.plus(tail);
        }

        Parts times(Parts other) {
            return new Parts(head.times(other.head), tail.times(other.total()).plus(head.times(other.tail)));
        }

        Parts power(int exponent) {
            if (tail.equals(ScaledInterval.ZERO)) {
                return new Parts(IN.power(head, exponent), tail);
            }
            if (exponent < 0) {
                ScaledInterval inverse = IN.power(head, -1);
                return new Parts(inverse, tail.negate().times(inverse).times(IN.power(total(), -1))).power(-exponent);
            }
            if (exponent == 1) {
                return this;
            }
            Parts even = times(this).power(exponent / 2);
            return exponent % 2 == 0 ? even : even.times(this);
        }
    }

    /** The parts of a value, with the form of the head. */
    private record Split(NormalForm headForm, Parts parts) {}

    /** A product of atoms that can saturate, with the rest of its terms. */
    private record Product(Map<Atom, Integer> powers, UnaryOperator<ScaledInterval> coefficient) {}

    private final NormalForm form;
    private final UnaryOperator<ScaledInterval> plain;
    private final List<Product> products = new ArrayList<>();
    private final Map<Atom, NormalForm> atoms = new LinkedHashMap<>();
    private final Map<Map<Atom, NormalForm>, NormalForm> heads = new ConcurrentHashMap<>();

    Saturation(NormalForm form) {
        this.form = form;
        plain = FormEvaluator.compile(form, IN);
        form.asPolynomialIn(atom -> atom.saturates() && atom.kind() != Kind.CIS).forEach((product, coefficient) -> {
            products.add(new Product(product.powers(), FormEvaluator.compile(coefficient, IN)));
            product.powers().keySet().forEach(atom -> atoms.put(atom, NormalForm.of(atom)));
        });
    }

    ScaledInterval over(DoubleInterval times) {
        return split(times).parts.total();
    }

    private Split split(DoubleInterval times) {
        if (atoms.isEmpty()) {
            return new Split(form, new Parts(unsaturated(times), ScaledInterval.ZERO));
        }
        Map<Atom, Parts> parts = new HashMap<>();
        Map<Atom, NormalForm> atomHeads = new HashMap<>();
        atoms.forEach((atom, itself) -> {
            Split split = split(atom, itself, times);
            parts.put(atom, split.parts);
            atomHeads.put(atom, split.headForm);
        });
        ScaledInterval time = ScaledInterval.of(times);
        try {
            NormalForm head = heads.computeIfAbsent(atomHeads, this::headOf);
            return new Split(head, new Parts(head.saturation().plain.apply(time), tail(parts, time)));
        } catch (Unresolved | LimitException e) {
            // The head has a pole, or is too large, where the form is fine.
            return new Split(form, new Parts(plain.apply(time), ScaledInterval.ZERO));
        }
    }

    private NormalForm headOf(Map<Atom, NormalForm> atomHeads) {
        return atomHeads.equals(atoms)
                ? form
                : Calculus.replaceOuter(form, atom -> atomHeads.getOrDefault(atom, NormalForm.of(atom)));
    }

    private ScaledInterval tail(Map<Atom, Parts> parts, ScaledInterval time) {
        ScaledInterval tail = ScaledInterval.ZERO;
        for (Product product : products) {
            Parts value = new Parts(ScaledInterval.ONE, ScaledInterval.ZERO);
            for (Map.Entry<Atom, Integer> factor : product.powers.entrySet()) {
                value = value.times(
                        Objects.requireNonNull(parts.get(factor.getKey())).power(factor.getValue()));
            }
            if (!value.tail.equals(ScaledInterval.ZERO)) {
                tail = tail.plus(value.tail.times(product.coefficient.apply(time)));
            }
        }
        return tail;
    }

    /** An exponent is magnified, so one that is monotone is enclosed tightly, by its values at the ends. */
    private ScaledInterval unsaturated(DoubleInterval times) {
        if (form.saturates()
                || form.hasKinks()
                || !form.moves()
                || times.low() == times.high()
                || form.derivative().over(times).sign() == 0) {
            return plain.apply(ScaledInterval.of(times));
        }
        return ScaledInterval.of(
                form.over(DoubleInterval.at(times.low())).hull(form.over(DoubleInterval.at(times.high()))));
    }

    private static Split split(Atom atom, NormalForm itself, DoubleInterval times) {
        Split argument = atom.argument().saturation().split(times);
        ScaledInterval x = argument.parts.total();
        Split limit = atLimit(atom.kind(), x);
        if (limit != null) {
            return limit;
        }
        ScaledInterval head = argument.parts.head;
        ScaledInterval tail = argument.parts.tail;
        // By the mean value theorem, f(head + tail) = f(head) + tail f'(somewhere between).
        ScaledInterval slope = tail.equals(ScaledInterval.ZERO) ? null : slope(atom, head.plus(ANY_SHARE.times(tail)));
        return slope == null
                ? new Split(itself, new Parts(FormEvaluator.valueOf(atom, x, IN), ScaledInterval.ZERO))
                : new Split(
                        Elementary.apply(atom, argument.headForm),
                        new Parts(FormEvaluator.valueOf(atom, head, IN), tail.times(slope)));
    }

    private static @Nullable Split atLimit(Kind kind, ScaledInterval x) {
        if (kind == Kind.EXP && x.unscaled().high() < EXP_BELOW) {
            return new Split(NormalForm.ZERO, new Parts(ScaledInterval.ZERO, IN.exp(x)));
        }
        ScaledInterval size = IN.abs(x);
        if ((kind != Kind.TANH && kind != Kind.ERF) || !(size.unscaled().low() > SIGMOID_FROM)) {
            return null;
        }
        ScaledInterval shortfall = kind == Kind.TANH
                ? tanhShortfall(IN.exp(TWO.times(size).negate()))
                : IN.exp(IN.power(size, 2).negate())
                        .times(ScaledInterval.of(ErrorFunction.scaledTail(size.unscaled())));
        return x.sign() > 0
                ? new Split(NormalForm.ONE, new Parts(ScaledInterval.ONE, shortfall.negate()))
                : new Split(NormalForm.ONE.negate(), new Parts(ScaledInterval.ONE.negate(), shortfall));
    }

    /** With q = exp(-2x), 1 - tanh(x) is 2q / (1 + q). */
    private static ScaledInterval tanhShortfall(ScaledInterval q) {
        return TWO.times(q).times(IN.power(ScaledInterval.ONE.plus(q), -1));
    }

    /** Encloses the derivative of an atom's function, or returns null where it may have none. */
    private static @Nullable ScaledInterval slope(Atom atom, ScaledInterval x) {
        return switch (atom.kind()) {
            case EXP -> IN.exp(x);
            case TANH ->
                IN.power(IN.exp(x).plus(IN.exp(x.negate())), -2).times(TWO).times(TWO);
            case ATAN -> IN.power(ScaledInterval.ONE.plus(IN.power(x, 2)), -1);
            case ERF -> IN.exp(IN.power(x, 2).negate()).times(TWO).times(IN.power(IN.root(IN.pi(), 2), -1));
            case LOG -> x.sign() > 0 ? IN.power(x, -1) : null;
            case INVERSE -> x.sign() != 0 ? IN.power(x, -2).negate() : null;
            case ROOT ->
                x.sign() > 0
                        ? IN.power(IN.root(x, atom.degree()), 1 - atom.degree())
                                .times(IN.number(BigFraction.of(1, atom.degree())))
                        : null;
            default -> null;
        };
    }
}
