package dev.qpump.protocol.internal.forms;

import dev.qpump.protocol.internal.intervals.DecimalArithmetic;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function of time in normal form: a rational combination of {@link FormTerm}s whose phases are in the basis of
 * {@link RootsOfUnity}. Equal forms are the same function. The converse holds unless a form {@link #isOpaque}.
 * Immutable, apart from what it remembers having worked out.
 */
public final class NormalForm implements Comparable<NormalForm> {
    public static final int MAX_POWER = 1000;
    private static final long MAX_PRODUCTS = 1_000_000;

    public static final NormalForm ZERO = new NormalForm(Map.of());
    public static final NormalForm ONE = of(BigFraction.ONE);
    public static final FormTerm TIME_TERM = FormTerm.of(Atom.of(Atom.Kind.TIME, ZERO), 1);
    public static final FormTerm PI_TERM = FormTerm.of(Atom.of(Atom.Kind.PI, ZERO), 1);
    public static final NormalForm TIME = of(TIME_TERM, BigFraction.ONE);
    public static final NormalForm PI = of(PI_TERM, BigFraction.ONE);

    private record DecimalEvaluator(int digits, UnaryOperator<DecimalInterval> function) {}

    private final Map<FormTerm, BigFraction> terms;
    private final int hash;
    private final FormTraits traits;

    private @Nullable KnownPower power;
    private volatile @Nullable NormalForm derivative;
    private volatile @Nullable NormalForm slope;
    private volatile @Nullable NormalForm signEquivalent;
    private volatile @Nullable UnaryOperator<DoubleInterval> inDoubles;
    private volatile @Nullable DecimalEvaluator inDecimals;
    private volatile @Nullable Saturation saturation;

    NormalForm(Map<FormTerm, BigFraction> terms) {
        this.terms = terms;
        traits = new FormTraits(terms);
        int sum = 0;
        for (Map.Entry<FormTerm, BigFraction> entry : terms.entrySet()) {
            sum += scrambled(
                    scrambled(entry.getKey().hashCode()) + entry.getValue().hashCode());
        }
        hash = sum;
    }

    /** Mixes the bits by two odd multipliers, so that sums of hashes do not cancel. */
    private static int scrambled(int bits) {
        return Integer.rotateLeft(bits * 0x9E3779B9, 13) * 0x85EBCA6B;
    }

    public static NormalForm of(BigFraction value) {
        return value.signum() == 0 ? ZERO : new NormalForm(Map.of(FormTerm.ONE, value));
    }

    public static NormalForm of(Atom atom) {
        return of(FormTerm.of(atom, 1), BigFraction.ONE);
    }

    public static NormalForm of(FormTerm term, BigFraction coefficient) {
        return new FormSum().add(term, coefficient).toForm();
    }

    public static NormalForm line(BigFraction intercept, BigFraction slope) {
        return new FormSum().add(FormTerm.ONE, intercept).add(TIME_TERM, slope).toForm();
    }

    public Map<FormTerm, BigFraction> terms() {
        return terms;
    }

    FormTraits traits() {
        return traits;
    }

    public BigFraction coefficient(FormTerm term) {
        return terms.getOrDefault(term, BigFraction.ZERO);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean moves() {
        return traits.moves;
    }

    /** Returns whether it holds abs, sign or floor of something that moves. */
    public boolean hasKinks() {
        return traits.hasKinks;
    }

    /** Returns whether it holds a root of something that moves. */
    public boolean hasRoots() {
        return traits.hasRoots;
    }

    public boolean hasSymbols() {
        return traits.hasSymbols;
    }

    /** Returns whether doubles can lose its sign to saturation, overflow or underflow. */
    public boolean saturates() {
        return traits.saturates;
    }

    /** Returns whether it is more than a polynomial in t, pi, symbols, and sines and cosines of such. */
    public boolean isOpaque() {
        return traits.isOpaque;
    }

    /** Returns the number of terms that an evaluation visits. */
    public long size() {
        return traits.size;
    }

    /** Returns the number of terms plus the machine words of their coefficients. */
    public long weight() {
        return terms.size() + traits.bits / Long.SIZE;
    }

    public double topFrequency() {
        return traits.topFrequency;
    }

    /** Returns whether this is a polynomial in sinusoids over a cyclotomic field; a constant one is in that field. */
    public boolean isTrigonometric() {
        return !traits.hasAtoms;
    }

    /** Returns whether this is a polynomial in sinusoids, with any constants for coefficients and phases. */
    public boolean isSumOfWaves() {
        return !traits.hasMovingAtoms;
    }

    /** Returns whether this is a + b t with a and b in a cyclotomic field. */
    public boolean isLinear() {
        for (FormTerm term : terms.keySet()) {
            if (term.frequency().signum() != 0
                    || !(term.powers().isEmpty() || term.powers().equals(TIME_TERM.powers()))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value if it is a rational constant. */
    public @Nullable BigFraction rational() {
        if (isZero()) {
            return BigFraction.ZERO;
        }
        return terms.size() == 1 ? terms.get(FormTerm.ONE) : null;
    }

    /** Returns all its atoms, each after those inside it. */
    public Set<Atom> atoms() {
        Set<Atom> atoms = new LinkedHashSet<>();
        collectAtoms(atoms);
        return atoms;
    }

    private void collectAtoms(Set<Atom> atoms) {
        for (FormTerm term : terms.keySet()) {
            for (Atom atom : term.powers().keySet()) {
                if (!atoms.contains(atom)) {
                    atom.argument().collectAtoms(atoms);
                    atoms.add(atom);
                }
            }
        }
    }

    /** Returns the sum of the chosen terms. */
    public NormalForm part(Predicate<FormTerm> chosen) {
        Map<FormTerm, BigFraction> kept = new HashMap<>(terms);
        kept.keySet().removeIf(chosen.negate());
        return kept.size() == terms.size() ? this : new NormalForm(kept);
    }

    /** Reads the form as a polynomial in the chosen atoms, and returns the coefficient of each product of them. */
    Map<FormTerm, NormalForm> asPolynomialIn(Predicate<Atom> chosen) {
        Map<FormTerm, FormSum> sums = new LinkedHashMap<>();
        terms.forEach((term, coefficient) ->
                sums.computeIfAbsent(term.only(chosen), key -> new FormSum()).put(term.without(chosen), coefficient));
        Map<FormTerm, NormalForm> coefficients = new LinkedHashMap<>();
        sums.forEach((product, sum) -> coefficients.put(product, sum.toForm()));
        return coefficients;
    }

    /** Returns the sign of the first term's coefficient, which tells x from -x. The form must not be zero. */
    int orientation() {
        return coefficient(Collections.min(terms.keySet())).signum();
    }

    /** Returns the largest size of a coefficient. Over it, all positive multiples of a form are the same. */
    BigFraction height() {
        return terms.values().stream()
                .map(BigFraction::abs)
                .reduce(BigFraction.ZERO, (a, b) -> a.compareTo(b) < 0 ? b : a);
    }

    /** Returns an equal form that remembers what it is a power of. */
    NormalForm knownAs(@Nullable KnownPower known) {
        if (known == null) {
            return this;
        }
        NormalForm copy = new NormalForm(terms);
        copy.power = known;
        return copy;
    }

    public NormalForm add(NormalForm other) {
        if (other.isZero() || isZero()) {
            return isZero() ? other : this;
        }
        NormalForm sum = new FormSum().add(this).add(other).toForm();
        if (power != null && !other.moves()) {
            return sum.knownAs(power.plus(other));
        }
        return other.power != null && !moves() ? sum.knownAs(other.power.plus(this)) : sum;
    }

    public NormalForm subtract(NormalForm other) {
        if (other.isZero() || (power == null) != (other.power == null)) {
            return add(other.negate());
        }
        NormalForm difference =
                new FormSum().add(this).add(other, BigFraction.ONE.negate()).toForm();
        if (power != null && other.power != null) {
            difference.signEquivalent = power.signEquivalentOfDifference(other.power);
        }
        return difference;
    }

    public NormalForm negate() {
        return scale(BigFraction.ONE.negate());
    }

    public NormalForm scale(BigFraction factor) {
        if (factor.signum() == 0 || isZero()) {
            return ZERO;
        }
        return factor.equals(BigFraction.ONE)
                ? this
                : new FormSum().add(this, factor).toForm().knownAs(power == null ? null : power.times(factor));
    }

    public NormalForm multiply(NormalForm other) {
        BigFraction factor = other.rational();
        if (factor != null) {
            return scale(factor);
        }
        if (rational() != null) {
            return other.multiply(this);
        }
        FormTraits.requireWithin(
                (long) terms.size() * other.terms.size() <= MAX_PRODUCTS, MAX_PRODUCTS + " products of terms");
        FormSum product = new FormSum();
        for (Map.Entry<FormTerm, BigFraction> left : terms.entrySet()) {
            for (Map.Entry<FormTerm, BigFraction> right : other.terms.entrySet()) {
                product.addProduct(
                        left.getKey().multiply(right.getKey()), left.getValue().multiply(right.getValue()));
            }
        }
        return product.toForm();
    }

    /** Returns the fraction that takes a form which is not zero to this one, if there is one. */
    public @Nullable BigFraction ratioTo(NormalForm unit) {
        Map.Entry<FormTerm, BigFraction> any = unit.terms.entrySet().iterator().next();
        BigFraction ratio = coefficient(any.getKey()).divide(any.getValue());
        return isZero()
                        || (terms.size() == unit.terms.size()
                                && unit.scale(ratio).equals(this))
                ? ratio
                : null;
    }

    /** Returns the derivative, which holds away from kinks. */
    public NormalForm derivative() {
        NormalForm known = derivative;
        if (known == null) {
            known = Calculus.derivative(this);
            derivative = known;
        }
        return known;
    }

    /** Returns the derivative; for a sum of waves over 2 pi, which leaves a trigonometric form trigonometric. */
    public NormalForm slope() {
        NormalForm known = slope;
        if (known == null) {
            known = isSumOfWaves() ? Calculus.derivativeOverTwoPi(this) : derivative();
            slope = known;
        }
        return known;
    }

    /** Returns a form, as simple as can be found, that has the same sign wherever this one is defined. */
    public NormalForm signEquivalent() {
        NormalForm known = signEquivalent;
        if (known == null) {
            known = power == null ? null : power.signEquivalent();
            if (known == null) {
                known = isOpaque() ? SignEquivalence.simplest(this) : this;
            }
            known.signEquivalent = known;
            signEquivalent = known;
        }
        return known;
    }

    /** Encloses the values over a range of times, in double precision. */
    public DoubleInterval over(DoubleInterval times) {
        UnaryOperator<DoubleInterval> known = inDoubles;
        if (known == null) {
            known = FormEvaluator.compile(this, DoubleInterval.ARITHMETIC);
            inDoubles = known;
        }
        return known.apply(times);
    }

    /** Returns the sign that double precision shows it to have throughout, or 0. */
    public int signOver(DoubleInterval times) {
        int sign = over(times).sign();
        return sign != 0 || !saturates() ? sign : saturation().over(times).sign();
    }

    Saturation saturation() {
        Saturation known = saturation;
        if (known == null) {
            known = new Saturation(this);
            saturation = known;
        }
        return known;
    }

    /** Encloses the values between two times, with the given number of digits. */
    public DecimalInterval over(BigFraction from, BigFraction to, int digits) {
        DecimalArithmetic arithmetic = new DecimalArithmetic(digits);
        DecimalEvaluator known = inDecimals;
        if (known == null || known.digits != digits) {
            known = new DecimalEvaluator(digits, FormEvaluator.compile(this, arithmetic));
            inDecimals = known;
        }
        return known.function.apply(arithmetic.between(from, to));
    }

    @Override
    public int compareTo(NormalForm other) {
        int order = Integer.compare(terms.size(), other.terms.size());
        return order != 0 || equals(other) ? order : FormTerm.compareEntries(terms, other.terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof NormalForm that && hash == that.hash && terms.equals(that.terms));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
