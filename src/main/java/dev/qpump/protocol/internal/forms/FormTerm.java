package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A product of powers of atoms, times exp(2 pi i (frequency t + phase)). It has at most one exponential of each kind,
 * to the power 1. The order of terms is total, and starts with {@link #ONE}.
 */
public record FormTerm(Map<Atom, Integer> powers, BigFraction frequency, BigFraction phase)
        implements Comparable<FormTerm> {
    public static final FormTerm ONE = new FormTerm(Map.of(), BigFraction.ZERO, BigFraction.ZERO);

    public static FormTerm of(Atom atom, int power) {
        return power == 0 ? ONE : new FormTerm(Map.of(atom, power), BigFraction.ZERO, BigFraction.ZERO);
    }

    public static FormTerm wave(BigFraction frequency, BigFraction phase) {
        return new FormTerm(Map.of(), frequency, phase);
    }

    public FormTerm multiply(FormTerm other) {
        Map<Atom, Integer> product = powers.isEmpty() ? other.powers : powers;
        if (!powers.isEmpty() && !other.powers.isEmpty()) {
            product = new HashMap<>(powers);
            for (Map.Entry<Atom, Integer> factor : other.powers.entrySet()) {
                include(factor.getKey(), factor.getValue(), product);
            }
        }
        return new FormTerm(product, frequency.add(other.frequency), phase.add(other.phase));
    }

    private static void include(Atom atom, int power, Map<Atom, Integer> product) {
        Atom twin = atom.isExponential() || atom.kind() == Atom.Kind.ROOT ? twinOf(atom, product.keySet()) : null;
        if (twin == null) {
            product.merge(atom, power, (a, b) -> a + b == 0 ? null : a + b);
            return;
        }
        int twinPower = Objects.requireNonNull(product.remove(twin));
        if (atom.kind() == Atom.Kind.ROOT) {
            BigFraction sum = BigFraction.of(power, atom.degree()).add(BigFraction.of(twinPower, twin.degree()));
            int degree = Fractions.denominator(sum).intValueExact();
            product.put(
                    new Atom(Atom.Kind.ROOT, atom.argument(), degree, ""),
                    Fractions.numerator(sum).intValueExact());
            return;
        }
        NormalForm sum = twin.argument().add(atom.argument());
        if (!sum.isZero()) {
            product.put(Atom.of(atom.kind(), sum), 1);
        }
    }

    /** Returns the exponential of the same kind, or another root of the same form, that an atom merges with. */
    private static @Nullable Atom twinOf(Atom atom, Set<Atom> others) {
        for (Atom other : others) {
            boolean otherRoot = other.degree() != atom.degree()
                    && (long) other.degree() * atom.degree() <= NormalForm.MAX_POWER
                    && other.argument().equals(atom.argument());
            if (other.kind() == atom.kind() && (atom.isExponential() || otherRoot)) {
                return other;
            }
        }
        return null;
    }

    /** Returns the term whose product with this one is 1. */
    FormTerm reciprocal() {
        Map<Atom, Integer> inverted = new HashMap<>();
        powers.forEach((atom, power) -> inverted.put(
                atom.isExponential() ? Atom.of(atom.kind(), atom.argument().negate()) : atom,
                atom.isExponential() ? 1 : -power));
        return new FormTerm(inverted, frequency.negate(), phase.negate());
    }

    /** Returns an atom of the kind, if there is one. */
    public @Nullable Atom atomOf(Atom.Kind kind) {
        for (Atom atom : powers.keySet()) {
            if (atom.kind() == kind) {
                return atom;
            }
        }
        return null;
    }

    /** Returns the argument of the exponential of the given kind, which is zero if there is none. */
    public NormalForm exponent(Atom.Kind kind) {
        Atom atom = atomOf(kind);
        return atom == null ? NormalForm.ZERO : atom.argument();
    }

    /** Returns the atom, if the term is nothing but one atom to the power 1. */
    @Nullable
    Atom soleAtom() {
        return powers.size() == 1 && powers.containsValue(1) && !hasWave()
                ? powers.keySet().iterator().next()
                : null;
    }

    /** Returns the product of the chosen atoms, without the wave. */
    public FormTerm only(Predicate<Atom> chosen) {
        return new FormTerm(without(chosen.negate()).powers, BigFraction.ZERO, BigFraction.ZERO);
    }

    public FormTerm without(Predicate<Atom> dropped) {
        Map<Atom, Integer> kept = new HashMap<>(powers);
        kept.keySet().removeIf(dropped);
        return new FormTerm(kept, frequency, phase);
    }

    public FormTerm withPhase(BigFraction other) {
        return new FormTerm(powers, frequency, other);
    }

    boolean hasWave() {
        return frequency.signum() != 0 || phase.signum() != 0;
    }

    public boolean moves() {
        boolean moves = frequency.signum() != 0;
        for (Atom atom : powers.keySet()) {
            moves |= atom.moves();
        }
        return moves;
    }

    @Override
    public int compareTo(FormTerm other) {
        int order = Integer.compare(powers.size(), other.powers.size());
        order = order != 0 ? order : frequency.abs().compareTo(other.frequency.abs());
        order = order != 0 ? order : other.frequency.compareTo(frequency);
        order = order != 0 ? order : phase.compareTo(other.phase);
        return order != 0 ? order : compareEntries(powers, other.powers);
    }

    /** Compares two maps of one size by their entries, in the order of the keys. */
    static <K extends Comparable<K>, V extends Comparable<V>> int compareEntries(Map<K, V> first, Map<K, V> second) {
        Iterator<Map.Entry<K, V>> others = new TreeMap<>(second).entrySet().iterator();
        for (Map.Entry<K, V> entry : new TreeMap<>(first).entrySet()) {
            Map.Entry<K, V> other = others.next();
            int order = entry.getKey().compareTo(other.getKey());
            order = order != 0 ? order : entry.getValue().compareTo(other.getValue());
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormTerm that
                && frequency.equals(that.frequency)
                && phase.equals(that.phase)
                && powers.equals(that.powers);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * (8191 * powers.hashCode() + frequency.hashCode()) + phase.hashCode();
    }
}
