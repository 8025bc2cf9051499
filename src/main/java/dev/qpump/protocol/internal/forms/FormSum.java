package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds up terms into one {@link NormalForm}. */
public final class FormSum {
    private static final int MAX_PHASE_BITS = 4096;

    private final Map<FormTerm, BigFraction> terms = new HashMap<>(4);

    /** Takes a term with any phase. */
    public FormSum add(FormTerm term, BigFraction coefficient) {
        if (term.phase().signum() == 0) {
            put(term, coefficient);
            return this;
        }
        FormTraits.requireWithin(
                Fractions.denominator(term.phase()).bitLength() <= MAX_PHASE_BITS, MAX_PHASE_BITS + " bits in a phase");
        RootsOfUnity.Expansion expansion = RootsOfUnity.expand(term.phase());
        for (BigFraction phase : expansion.phases()) {
            put(term.withPhase(phase), expansion.sign() > 0 ? coefficient : coefficient.negate());
        }
        FormTraits.requireWithin(terms.size() <= FormTraits.MAX_SIZE, FormTraits.MAX_SIZE + " terms");
        return this;
    }

    public FormSum add(NormalForm form) {
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
        return this;
    }

    public FormSum add(NormalForm form, BigFraction factor) {
        for (Map.Entry<FormTerm, BigFraction> entry : form.terms().entrySet()) {
            put(entry.getKey(), entry.getValue().multiply(factor));
        }
        return this;
    }

    /** Takes a product of two terms, in which roots and exponentials may have grown into something simpler. */
    void addProduct(FormTerm product, BigFraction coefficient) {
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            NormalForm simpler = Exponentials.simplified(factor.getKey(), factor.getValue());
            if (simpler != null) {
                add(NormalForm.of(product.without(factor.getKey()::equals), coefficient)
                        .multiply(simpler));
                return;
            }
        }
        add(product, coefficient);
    }

    /** Takes a term of a form, whose phase is in the basis already. */
    void put(FormTerm term, BigFraction coefficient) {
        BigFraction earlier = terms.get(term);
        BigFraction sum = earlier == null ? coefficient : earlier.add(coefficient);
        if (sum.signum() == 0) {
            terms.remove(term);
        } else {
            terms.put(term, sum);
        }
    }

    /** Returns the sum, which ends the use of this object. */
    public NormalForm toForm() {
        return new NormalForm(terms);
    }
}
