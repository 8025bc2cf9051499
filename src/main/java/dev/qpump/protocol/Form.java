package dev.qpump.protocol;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function of time in normal form: a rational combination of {@link Term}s whose phases are in the basis of
 * {@link RootsOfUnity}. Equal forms are the same function. The converse holds for polynomials in t and in sinusoids.
 */
final class Form {
    static final int MAX_SIZE = 200_000;
    static final int MAX_DEPTH = 100;
    static final int MAX_FREQUENCY = 10_000;
    static final int MAX_POWER = 1000;
    static final int MAX_BITS = 100_000;
    private static final long MAX_PRODUCTS = 1_000_000;

    static final Form ZERO = new Form(Map.of());
    static final Form ONE = of(BigFraction.ONE);
    static final Term TIME_TERM = Term.of(Atom.of(Atom.Kind.TIME, ZERO), 1);
    static final Term PI_TERM = Term.of(Atom.of(Atom.Kind.PI, ZERO), 1);
    static final Form TIME = of(TIME_TERM, BigFraction.ONE);
    static final Form PI = of(PI_TERM, BigFraction.ONE);

    private final Map<Term, BigFraction> terms;
    private final int hash;

    /** The terms that an evaluation visits, those inside atoms included. */
    private long size;

    private int depth;
    private double topFrequency;
    private boolean moves;
    private boolean hasAtoms;
    private boolean hasKinks;
    private boolean hasSymbols;

    private volatile @Nullable Form derivative;
    private @Nullable UnaryOperator<Range> ranges;

    private Form(Map<Term, BigFraction> terms) {
        this.terms = terms;
        int sum = 0;
        for (Map.Entry<Term, BigFraction> entry : terms.entrySet()) {
            sum += Integer.rotateLeft(
                            entry.getKey().hashCode() * 0x9E3779B9
                                    + entry.getValue().hashCode(),
                            13)
                    * 0x85EBCA6B;
            measure(entry.getKey(), entry.getValue());
        }
        hash = sum;
        requireWithin(size <= MAX_SIZE, MAX_SIZE + " terms");
        requireWithin(depth <= MAX_DEPTH, MAX_DEPTH + " nested functions");
        requireWithin(topFrequency <= MAX_FREQUENCY, MAX_FREQUENCY + " oscillations in a period");
    }

    private void measure(Term term, BigFraction coefficient) {
        size++;
        if (term.frequency().signum() != 0) {
            moves = true;
            topFrequency = Math.max(topFrequency, Math.abs(Range.approximate(term.frequency())));
        }
        for (Map.Entry<Atom, Integer> factor : term.powers().entrySet()) {
            Atom atom = factor.getKey();
            Form inner = atom.argument();
            hasAtoms = true;
            size += inner.size;
            depth = Math.max(depth, inner.depth + 1);
            topFrequency = Math.max(topFrequency, inner.topFrequency);
            moves |= inner.moves || atom.kind() == Atom.Kind.TIME;
            hasKinks |= inner.hasKinks || atom.isKink();
            hasSymbols |= inner.hasSymbols || atom.kind() == Atom.Kind.SYMBOL;
            requireWithin(Math.abs(factor.getValue()) <= 2 * MAX_POWER, MAX_POWER + " on a power");
        }
        int bits = Math.max(
                coefficient.getNumerator().bitLength(),
                coefficient.getDenominator().bitLength());
        requireWithin(bits <= MAX_BITS, MAX_BITS + " bits in a coefficient");
    }

    private static void requireWithin(boolean within, String limit) {
        if (!within) {
            throw new LimitException("a function is past the limit of " + limit);
        }
    }

    static Form of(BigFraction value) {
        return value.signum() == 0 ? ZERO : new Form(Map.of(Term.ONE, value));
    }

    static Form of(Atom atom) {
        return of(Term.of(atom, 1), BigFraction.ONE);
    }

    static Form of(Term term, BigFraction coefficient) {
        return new Sum().add(term, coefficient).toForm();
    }

    static Form line(BigFraction intercept, BigFraction slope) {
        return new Sum().add(Term.ONE, intercept).add(TIME_TERM, slope).toForm();
    }

    Map<Term, BigFraction> terms() {
        return terms;
    }

    BigFraction coefficient(Term term) {
        return terms.getOrDefault(term, BigFraction.ZERO);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    boolean moves() {
        return moves;
    }

    boolean hasKinks() {
        return hasKinks;
    }

    boolean hasSymbols() {
        return hasSymbols;
    }

    double topFrequency() {
        return topFrequency;
    }

    /** Returns whether this is a polynomial in sinusoids over a cyclotomic field; a constant one is in that field. */
    boolean isTrigonometric() {
        return !hasAtoms;
    }

    /** Returns whether this is a + b t with a and b in a cyclotomic field. */
    boolean isLinear() {
        for (Term term : terms.keySet()) {
            if (term.frequency().signum() != 0
                    || !(term.powers().isEmpty() || term.powers().equals(TIME_TERM.powers()))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value if it is a rational constant. */
    @Nullable
    BigFraction rational() {
        return terms.size() > 1 ? null : isZero() ? BigFraction.ZERO : terms.get(Term.ONE);
    }

    Set<String> symbols() {
        Set<String> names = new TreeSet<>();
        for (Term term : hasSymbols ? terms.keySet() : Set.<Term>of()) {
            for (Atom atom : term.powers().keySet()) {
                names.addAll(
                        atom.kind() == Atom.Kind.SYMBOL
                                ? Set.of(atom.name())
                                : atom.argument().symbols());
            }
        }
        return names;
    }

    Form add(Form other) {
        return other.isZero()
                ? this
                : new Sum()
                        .add(this, BigFraction.ONE)
                        .add(other, BigFraction.ONE)
                        .toForm();
    }

    Form subtract(Form other) {
        return other.isZero()
                ? this
                : new Sum()
                        .add(this, BigFraction.ONE)
                        .add(other, BigFraction.ONE.negate())
                        .toForm();
    }

    Form negate() {
        return scale(BigFraction.ONE.negate());
    }

    Form scale(BigFraction factor) {
        return new Sum().add(this, factor).toForm();
    }

    Form multiply(Form other) {
        BigFraction factor = other.rational();
        if (factor != null) {
            return scale(factor);
        }
        requireWithin((long) terms.size() * other.terms.size() <= MAX_PRODUCTS, MAX_PRODUCTS + " products of terms");
        Sum product = new Sum();
        for (Map.Entry<Term, BigFraction> left : terms.entrySet()) {
            for (Map.Entry<Term, BigFraction> right : other.terms.entrySet()) {
                product.add(
                        left.getKey().multiply(right.getKey()), left.getValue().multiply(right.getValue()));
            }
        }
        return product.toForm();
    }

    /** Returns whether the other form is a rational multiple of this one, which is not zero. */
    boolean divides(Form other) {
        Map.Entry<Term, BigFraction> any = terms.entrySet().iterator().next();
        return terms.size() == other.terms.size()
                && scale(other.coefficient(any.getKey()).divide(any.getValue())).equals(other);
    }

    Form derivative() {
        Form known = derivative;
        if (known == null) {
            known = Calculus.derivative(this);
            derivative = known;
        }
        return known;
    }

    /** Returns a positive multiple of the derivative, which is trigonometric if this form is. */
    Form slope() {
        return hasAtoms ? derivative() : Calculus.derivativeOverTwoPi(this);
    }

    /** Encloses the values over a range of times, in double precision. */
    Range over(Range times) {
        UnaryOperator<Range> known = ranges;
        if (known == null) {
            known = Evaluator.compile(this, Range.ARITHMETIC);
            ranges = known;
        }
        return known.apply(times);
    }

    /** Encloses the values between two times, with the given number of digits. */
    Interval over(BigFraction from, BigFraction to, int digits) {
        IntervalArithmetic arithmetic = new IntervalArithmetic(digits);
        return Evaluator.compile(this, arithmetic).apply(arithmetic.between(from, to));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Form that && hash == that.hash && terms.equals(that.terms));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Adds up terms into one form. */
    static final class Sum {
        private final Map<Term, BigFraction> terms = new HashMap<>(4);

        /** Takes a term with any phase. */
        Sum add(Term term, BigFraction coefficient) {
            if (term.phase().signum() == 0) {
                put(term, coefficient);
                return this;
            }
            requireWithin(Fractions.denominator(term.phase()).bitLength() <= 4096, "4096 bits in a phase");
            RootsOfUnity.Expansion expansion = RootsOfUnity.expand(term.phase());
            for (BigFraction phase : expansion.phases()) {
                put(term.withPhase(phase), expansion.sign() > 0 ? coefficient : coefficient.negate());
            }
            requireWithin(terms.size() <= MAX_SIZE, MAX_SIZE + " terms");
            return this;
        }

        Sum add(Form form, BigFraction factor) {
            boolean plain = factor.equals(BigFraction.ONE);
            for (Map.Entry<Term, BigFraction> entry : form.terms.entrySet()) {
                put(entry.getKey(), plain ? entry.getValue() : entry.getValue().multiply(factor));
            }
            return this;
        }

        private void put(Term term, BigFraction coefficient) {
            BigFraction earlier = terms.get(term);
            BigFraction sum = earlier == null ? coefficient : earlier.add(coefficient);
            if (sum.signum() == 0) {
                terms.remove(term);
            } else {
                terms.put(term, sum);
            }
        }

        Form toForm() {
            return new Form(terms);
        }
    }
}
