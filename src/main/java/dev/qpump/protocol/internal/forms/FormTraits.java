package dev.qpump.protocol.internal.forms;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** What one pass over a form's terms tells about it. It refuses a form that is past a limit. */
final class FormTraits {
    static final int MAX_SIZE = 200_000;
    static final int MAX_BITS = 100_000;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_FREQUENCY = 10_000;

    /** A coefficient this long can be beyond the range of doubles, or take a product there. */
    private static final int EXTREME_BITS = 500;

    /** The terms that an evaluation visits, those inside atoms included. */
    long size;

    /** The length of all coefficients. */
    long bits;

    double topFrequency;
    boolean moves;
    boolean hasAtoms;
    boolean hasMovingAtoms;
    boolean hasKinks;
    boolean hasRoots;
    boolean hasSymbols;
    boolean saturates;
    boolean isOpaque;
    private int depth;

    FormTraits(Map<FormTerm, BigFraction> terms) {
        for (Map.Entry<FormTerm, BigFraction> entry : terms.entrySet()) {
            include(entry.getKey(), entry.getValue());
        }
        requireWithin(size <= MAX_SIZE, MAX_SIZE + " terms");
        requireWithin(depth <= MAX_DEPTH, MAX_DEPTH + " nested functions");
        requireWithin(topFrequency <= MAX_FREQUENCY, MAX_FREQUENCY + " oscillations in a period");
    }

    private void include(FormTerm term, BigFraction coefficient) {
        size++;
        if (term.frequency().signum() != 0) {
            moves = true;
            topFrequency = Math.max(topFrequency, Math.abs(DoubleInterval.approximate(term.frequency())));
        }
        for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
            include(factor.getKey());
            // Derivatives raise powers past those that can be typed.
            requireWithin(
                    Math.abs(factor.getValue()) <= 2 * NormalForm.MAX_POWER, NormalForm.MAX_POWER + " on a power");
        }
        int length = Math.max(
                coefficient.getNumerator().bitLength(),
                coefficient.getDenominator().bitLength());
        requireWithin(length <= MAX_BITS, MAX_BITS + " bits in a coefficient");
        bits += length;
        saturates |= length > EXTREME_BITS;
    }

    private void include(Atom atom) {
        FormTraits inner = atom.argument().traits();
        hasAtoms = true;
        size += inner.size;
        depth = Math.max(depth, inner.depth + 1);
        topFrequency = Math.max(topFrequency, inner.topFrequency);
        moves |= atom.moves();
        hasMovingAtoms |= atom.moves();
        hasKinks |= inner.hasKinks || (atom.isKink() && atom.moves());
        hasRoots |= inner.hasRoots || (atom.kind() == Atom.Kind.ROOT && atom.moves());
        hasSymbols |= inner.hasSymbols || atom.kind() == Atom.Kind.SYMBOL;
        saturates |= atom.saturates();
        isOpaque |= switch (atom.kind()) {
            case TIME, PI, SYMBOL -> false;
            case CIS -> inner.isOpaque;
            default -> true;
        };
    }

    static void requireWithin(boolean within, String limit) {
        if (!within) {
            throw new LimitException("a function is past the limit of " + limit);
        }
    }
}
