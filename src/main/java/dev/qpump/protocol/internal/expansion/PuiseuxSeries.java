package dev.qpump.protocol.internal.expansion;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.roots.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The start of a series in fractional powers of the distance u from an instant, with the order of what is left out.
 * Each coefficient is the value of a form at the instant, and may be zero. Immutable.
 */
final class PuiseuxSeries {
    private final NavigableMap<BigFraction, NormalForm> terms = new TreeMap<>();
    private final BigFraction remainder;

    /** Keeps the terms, given by order, that are below the remainder. */
    PuiseuxSeries(Map<BigFraction, NormalForm> terms, BigFraction remainder) {
        this.remainder = remainder;
        terms.forEach((order, coefficient) -> {
            if (order.compareTo(remainder) < 0 && !coefficient.isZero()) {
                this.terms.put(order, coefficient);
            }
        });
    }

    BigFraction remainder() {
        return remainder;
    }

    /** Returns an order below which there is nothing. */
    BigFraction lowestOrder() {
        return terms.isEmpty() ? remainder : terms.firstKey();
    }

    /** Returns the number of terms in all its coefficients. */
    long size() {
        return terms.values().stream().mapToLong(NormalForm::size).sum();
    }

    NormalForm constantTerm() {
        return terms.getOrDefault(BigFraction.ZERO, NormalForm.ZERO);
    }

    /** Returns the first term that is not zero, if it comes before the remainder. */
    Optional<LeadingTerm> leadingTerm(Instant instant) {
        return terms.entrySet().stream()
                .filter(term -> instant.sign(term.getValue()) != 0)
                .findFirst()
                .map(term -> new LeadingTerm(term.getKey(), term.getValue()));
    }

    /** Returns the terms above an order, or from it on. */
    PuiseuxSeries tail(BigFraction order, boolean inclusive) {
        return new PuiseuxSeries(terms.tailMap(order, inclusive), remainder);
    }

    PuiseuxSeries add(PuiseuxSeries other) {
        Map<BigFraction, NormalForm> sum = new TreeMap<>(terms);
        other.terms.forEach((order, coefficient) -> sum.merge(order, coefficient, NormalForm::add));
        return new PuiseuxSeries(sum, least(remainder, other.remainder));
    }

    PuiseuxSeries multiply(PuiseuxSeries other) {
        BigFraction known = least(remainder.add(other.lowestOrder()), other.remainder.add(lowestOrder()));
        Map<BigFraction, NormalForm> product = new TreeMap<>();
        terms.forEach((order, coefficient) -> other.terms
                .headMap(known.subtract(order))
                .forEach((otherOrder, otherCoefficient) ->
                        product.merge(order.add(otherOrder), coefficient.multiply(otherCoefficient), NormalForm::add)));
        return new PuiseuxSeries(product, known);
    }

    /** Returns this times {@code factor * u^order}. */
    PuiseuxSeries multiply(NormalForm factor, BigFraction order) {
        Map<BigFraction, NormalForm> product = new TreeMap<>();
        terms.forEach((own, coefficient) -> product.put(own.add(order), coefficient.multiply(factor)));
        return new PuiseuxSeries(product, remainder.add(order));
    }

    static BigFraction least(BigFraction a, BigFraction b) {
        return a.compareTo(b) <= 0 ? a : b;
    }
}
