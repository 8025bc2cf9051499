package dev.qpump.protocol.internal.forms;

import dev.qpump.exact.Fractions;
import dev.qpump.internal.TrialDivision;
import dev.qpump.protocol.internal.forms.Atom.Kind;
import java.math.BigInteger;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The laws of exp, log and roots. A logarithm of a fraction is a sum over its primes, and so a root of one is an
 * exponential of such a sum, with the rational part taken out.
 */
final class Exponentials {
    /** A larger factor stays whole inside its logarithm, which keeps a table of many rates quick to read. */
    private static final int LARGEST_TRIAL = 4096;

    /** Above this power, or with a longer denominator, exp(q log x) is not multiplied out to x^q. */
    private static final int LARGEST_POWER = 8;

    private static final int LONGEST_DEGREE_BITS = 10;

    /** A constant with more terms is not squared to see whether it is the root of a fraction. */
    private static final int LONGEST_RADICAL = 64;

    private static final BigFraction HALF = BigFraction.of(1, 2);

    private Exponentials() {}

    static NormalForm exp(NormalForm x) {
        NormalForm outside = NormalForm.ONE;
        FormSum inside = new FormSum();
        for (Map.Entry<FormTerm, BigFraction> entry : x.terms().entrySet()) {
            BigFraction power = powerToTakeOut(entry.getKey(), entry.getValue());
            inside.put(entry.getKey(), entry.getValue().subtract(power));
            if (power.signum() != 0) {
                outside = outside.multiply(power(entry.getKey().exponent(Kind.LOG), power));
            }
        }
        NormalForm rest = inside.toForm();
        return rest.isZero() ? outside : NormalForm.of(Atom.of(Kind.EXP, rest)).multiply(outside);
    }

    /** Returns how much of q log(x) in an exponent is better written as a power of x. */
    private static BigFraction powerToTakeOut(FormTerm term, BigFraction q) {
        Atom atom = term.soleAtom();
        if (atom == null || atom.kind() != Kind.LOG) {
            return BigFraction.ZERO;
        }
        BigFraction base = atom.argument().rational();
        if (base == null) {
            boolean simple = q.abs().compareTo(BigFraction.of(LARGEST_POWER)) <= 0
                    && q.getDenominator().bitLength() <= LONGEST_DEGREE_BITS;
            return simple ? q : BigFraction.ZERO;
        }
        boolean fits = Math.abs(q.doubleValue()) * base.getNumerator().bitLength() < FormTraits.MAX_BITS / 2.0;
        int parts = hasGaussSum(base) ? 2 : 1;
        return fits ? BigFraction.of(Fractions.floor(q.multiply(parts))).divide(parts) : BigFraction.ZERO;
    }

    /** Takes a number that stands under a logarithm, and so is a prime unless it is large. */
    private static boolean hasGaussSum(BigFraction number) {
        return number.compareTo(BigFraction.of(Cyclotomic.LARGEST_ROOTED_PRIME)) <= 0;
    }

    private static NormalForm power(NormalForm base, BigFraction exponent) {
        int degree = Fractions.denominator(exponent).intValueExact();
        BigFraction number = base.rational();
        if (number == null || number.signum() < 0) {
            return Elementary.power(
                    root(base, degree), Fractions.numerator(exponent).intValueExact());
        }
        NormalForm whole = NormalForm.of(number.pow(Fractions.floor(exponent).intValueExact()));
        return degree == 1 ? whole : Cyclotomic.squareRoot(number.intValue()).multiply(whole);
    }

    /** Returns the normal form of a power of an atom that a product has made, or null if it is normal as it is. */
    static @Nullable NormalForm simplified(Atom atom, int power) {
        if (atom.kind() == Kind.ROOT) {
            BigFraction exponent = BigFraction.of(power, atom.degree());
            return Fractions.denominator(exponent).intValue() < Math.max(2, atom.degree())
                    ? power(atom.argument(), exponent)
                    : null;
        }
        if (atom.kind() == Kind.EXP) {
            for (Map.Entry<FormTerm, BigFraction> entry :
                    atom.argument().terms().entrySet()) {
                if (powerToTakeOut(entry.getKey(), entry.getValue()).signum() != 0) {
                    return exp(atom.argument());
                }
            }
        }
        return null;
    }

    static NormalForm log(NormalForm x) {
        BigFraction value = x.rational();
        if (value != null) {
            return log(value);
        }
        BigFraction square = squareOfRadical(x);
        if (square != null) {
            return log(square).scale(HALF);
        }
        Map<FormTerm, NormalForm> byPositiveFactor = x.asPolynomialIn(Exponentials::isPositive);
        if (byPositiveFactor.size() == 1 && !byPositiveFactor.containsKey(FormTerm.ONE)) {
            Map.Entry<FormTerm, NormalForm> product =
                    byPositiveFactor.entrySet().iterator().next();
            FormSum sum = new FormSum().add(log(product.getValue()));
            product.getKey().powers().forEach((atom, power) -> sum.add(logOfPositive(atom), BigFraction.of(power)));
            return sum.toForm();
        }
        BigFraction height = x.height();
        return log(height).add(logOfScaled(x.scale(height.reciprocal())));
    }

    /** Returns the square of a form that is a fraction or the square root of one, unless that is very long. */
    private static @Nullable BigFraction squareOfRadical(NormalForm x) {
        return x.isTrigonometric() && !x.moves() && x.size() <= LONGEST_RADICAL
                ? x.multiply(x).rational()
                : null;
    }

    /** Under a logarithm, no factor is zero. */
    private static boolean isPositive(Atom atom) {
        return atom.kind() == Kind.EXP || atom.kind() == Kind.PI || atom.kind() == Kind.ROOT;
    }

    private static NormalForm logOfPositive(Atom atom) {
        return switch (atom.kind()) {
            case EXP -> atom.argument();
            case ROOT -> log(atom.argument()).scale(BigFraction.of(1, atom.degree()));
            default -> NormalForm.of(Atom.of(Kind.LOG, NormalForm.of(atom)));
        };
    }

    /** Takes an odd power out of the logarithm of a form of height 1; an even one could hide a negative base. */
    private static NormalForm logOfScaled(NormalForm x) {
        Map.Entry<FormTerm, BigFraction> first = x.terms().entrySet().iterator().next();
        Map<Atom, Integer> powers = first.getKey().powers();
        if (x.terms().size() == 1 && powers.size() == 1 && !first.getKey().hasWave()) {
            Atom atom = powers.keySet().iterator().next();
            boolean inverted = atom.kind() == Kind.INVERSE;
            int power = powers.values().iterator().next();
            if (power % 2 != 0 && (inverted || power != 1)) {
                NormalForm base = inverted ? atom.argument() : NormalForm.of(atom);
                return log(base.scale(first.getValue())).scale(BigFraction.of(inverted ? -power : power));
            }
        }
        return NormalForm.of(Atom.of(Kind.LOG, x));
    }

    private static NormalForm log(BigFraction value) {
        if (value.signum() <= 0) {
            throw new Unresolved();
        }
        FormSum sum = new FormSum();
        addLogs(Fractions.numerator(value), 1, sum);
        addLogs(Fractions.denominator(value), -1, sum);
        return sum.toForm();
    }

    private static void addLogs(BigInteger number, int weight, FormSum sum) {
        TrialDivision.factors(number, LARGEST_TRIAL).forEach((factor, count) -> {
            BigInteger root = factor.sqrt();
            if (root.multiply(root).equals(factor)) {
                addLogs(root, 2 * weight * count, sum);
            } else {
                Atom log = Atom.of(Kind.LOG, NormalForm.of(BigFraction.of(factor)));
                sum.put(FormTerm.of(log, 1), BigFraction.of(weight * count));
            }
        });
    }

    /** Takes out of a root all that is a product of positive numbers, exponentials and roots. */
    static NormalForm root(NormalForm x, int degree) {
        if (degree == 1 || x.isZero()) {
            return x;
        }
        Map<FormTerm, NormalForm> byAtoms = x.asPolynomialIn(atom -> true);
        NormalForm number = byAtoms.values().iterator().next();
        if (byAtoms.size() > 1
                || (number.rational() == null && squareOfRadical(number) == null)
                || Elementary.evidentSign(number) <= 0) {
            return NormalForm.of(new Atom(Kind.ROOT, x, degree, ""));
        }
        FormTerm product = byAtoms.keySet().iterator().next();
        NormalForm result = exp(log(number).add(product.exponent(Kind.EXP)).scale(BigFraction.of(1, degree)));
        FormTerm inside = product.without(atom -> atom.kind() == Kind.EXP);
        Atom inner = inside.powers().size() == 1 ? inside.atomOf(Kind.ROOT) : null;
        if (inner != null && inner.degree() <= NormalForm.MAX_POWER) {
            int power = inside.powers().getOrDefault(inner, 0);
            return result.multiply(power(inner.argument(), BigFraction.of(power, inner.degree() * degree)));
        }
        return inside.equals(FormTerm.ONE)
                ? result
                : result.multiply(
                        NormalForm.of(new Atom(Kind.ROOT, NormalForm.of(inside, BigFraction.ONE), degree, "")));
    }
}
