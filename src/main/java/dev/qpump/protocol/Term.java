package dev.qpump.protocol;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A product of powers of atoms, times exp(2 pi i (frequency t + phase)). */
record Term(Map<Atom, Integer> powers, BigFraction frequency, BigFraction phase) {
    static final Term ONE = new Term(Map.of(), BigFraction.ZERO, BigFraction.ZERO);

    static Term of(Atom atom, int power) {
        return power == 0 ? ONE : new Term(Map.of(atom, power), BigFraction.ZERO, BigFraction.ZERO);
    }

    static Term wave(BigFraction frequency, BigFraction phase) {
        return new Term(Map.of(), frequency, phase);
    }

    Term multiply(Term other) {
        Map<Atom, Integer> product = powers.isEmpty() ? other.powers : powers;
        if (!powers.isEmpty() && !other.powers.isEmpty()) {
            product = new HashMap<>(powers);
            for (Map.Entry<Atom, Integer> factor : other.powers.entrySet()) {
                int power = product.getOrDefault(factor.getKey(), 0) + factor.getValue();
                if (power == 0) {
                    product.remove(factor.getKey());
                } else {
                    product.put(factor.getKey(), power);
                }
            }
        }
        return new Term(product, frequency.add(other.frequency), phase.add(other.phase));
    }

    Term withPhase(BigFraction other) {
        return new Term(powers, frequency, other);
    }

    boolean hasWave() {
        return frequency.signum() != 0 || phase.signum() != 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term that
                && frequency.equals(that.frequency)
                && phase.equals(that.phase)
                && powers.equals(that.powers);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * (8191 * powers.hashCode() + frequency.hashCode()) + phase.hashCode();
    }
}
