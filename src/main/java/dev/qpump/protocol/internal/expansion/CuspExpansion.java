package dev.qpump.protocol.internal.expansion;

import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.roots.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Expands a form that holds roots, which have no derivatives where their arguments vanish. What is free of roots has
 * its Taylor series, and the series of the other atoms are composed from the inside out.
 */
final class CuspExpansion {
    private final Instant instant;
    private final int side;

    /** How many terms of each Taylor series are taken. */
    private final int depth;

    private final Map<NormalForm, PuiseuxSeries> known = new HashMap<>();

    CuspExpansion(Instant instant, int side, int depth) {
        this.instant = instant;
        this.side = side;
        this.depth = depth;
    }

    PuiseuxSeries of(NormalForm form) {
        PuiseuxSeries series = known.get(form);
        if (series == null) {
            series = taylor(form.part(term -> term.powers().keySet().stream().noneMatch(CuspExpansion::holdsRoot)));
            for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
                if (entry.getKey().powers().keySet().stream().anyMatch(CuspExpansion::holdsRoot)) {
                    series = series.add(of(entry.getKey(), entry.getValue()));
                }
            }
            known.put(form, series);
        }
        return series;
    }

    private static boolean holdsRoot(Atom atom) {
        return atom.argument().hasRoots() || (atom.kind() == Atom.Kind.ROOT && atom.moves());
    }

    private PuiseuxSeries taylor(NormalForm form) {
        TaylorTerms source = new TaylorTerms(form, instant, side);
        Map<BigFraction, NormalForm> terms = new HashMap<>();
        for (int order = 0; order < depth; order++) {
            terms.put(BigFraction.of(order), source.next());
        }
        return new PuiseuxSeries(terms, BigFraction.of(depth));
    }

    /** One term may be complex, so its smooth part is expanded without asking for any sign. */
    private PuiseuxSeries of(FormTerm term, BigFraction coefficient) {
        NormalForm derivative = NormalForm.of(term.without(CuspExpansion::holdsRoot), coefficient);
        NormalForm time = instant.exactTime();
        Map<BigFraction, NormalForm> terms = new HashMap<>();
        for (int order = 0; order < depth; order++) {
            terms.put(BigFraction.of(order), time == null ? derivative : Calculus.at(derivative, time));
            TaylorTerms.pay(instant, derivative.size());
            derivative = derivative.derivative().scale(BigFraction.of(side, order + 1));
        }
        PuiseuxSeries product = new PuiseuxSeries(terms, BigFraction.of(depth));
        for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
            if (holdsRoot(factor.getKey())) {
                product = multiply(product, of(factor.getKey(), factor.getValue()));
            }
        }
        return product;
    }

    private PuiseuxSeries multiply(PuiseuxSeries one, PuiseuxSeries other) {
        TaylorTerms.pay(instant, one.size() * other.size());
        return one.multiply(other);
    }

    /** A root of c u^p (1 + ...) is a power of u times the root of a series that does not vanish. */
    private PuiseuxSeries of(Atom atom, int power) {
        NormalForm outer = Elementary.power(Elementary.apply(atom, NormalForm.TIME), power);
        PuiseuxSeries inner = of(atom.argument());
        if (atom.kind() != Atom.Kind.ROOT) {
            return compose(outer, inner);
        }
        BigFraction exponent = BigFraction.of(power, atom.degree());
        Optional<BigFraction> order = inner.leadingTerm(instant).map(LeadingTerm::order);
        if (order.isEmpty() && power < 0) {
            throw new Unresolved();
        }
        if (order.isEmpty()) {
            return new PuiseuxSeries(Map.of(), inner.remainder().multiply(exponent));
        }
        PuiseuxSeries unit = inner.tail(order.get(), true)
                .multiply(NormalForm.ONE, order.get().negate());
        return compose(outer, unit).multiply(NormalForm.ONE, order.get().multiply(exponent));
    }

    /** Puts a series into a form in the place of t, by Taylor's formula about its constant term. */
    private PuiseuxSeries compose(NormalForm outer, PuiseuxSeries inner) {
        if (inner.lowestOrder().signum() < 0 || inner.remainder().signum() <= 0) {
            throw new Unresolved();
        }
        NormalForm centre = inner.constantTerm();
        PuiseuxSeries step = inner.tail(BigFraction.ZERO, false);
        BigFraction remainder =
                PuiseuxSeries.least(inner.remainder(), step.lowestOrder().multiply(depth));
        PuiseuxSeries sum = new PuiseuxSeries(Map.of(), remainder);
        PuiseuxSeries power = new PuiseuxSeries(Map.of(BigFraction.ZERO, NormalForm.ONE), remainder);
        NormalForm derivative = outer;
        for (int k = 1; power.lowestOrder().compareTo(remainder) < 0; k++) {
            sum = sum.add(power.multiply(Calculus.at(derivative, centre), BigFraction.ZERO));
            power = multiply(power, step);
            derivative = derivative.derivative().scale(BigFraction.of(1, k));
        }
        return sum;
    }
}
