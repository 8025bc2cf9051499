package dev.qpump.segments.internal.typed;

import dev.qpump.segments.internal.interval.EnclosedFraction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A function as a rational constant plus rational multiples of subterms, so that like terms cancel in a difference.
 * Two sums of one {@link Translator} are equal if they were typed alike, up to order and grouping. Immutable.
 */
public final class TypedSum {
    private static final Subterm[] NO_SUBTERMS = {};
    private static final EnclosedFraction[] NO_COEFFICIENTS = {};

    final EnclosedFraction constant;

    /** In ascending order of their numbers, and each with a coefficient other than zero. */
    final Subterm[] subterms;

    final EnclosedFraction[] coefficients;

    private TypedSum(EnclosedFraction constant, Subterm[] subterms, EnclosedFraction[] coefficients) {
        this.constant = constant;
        this.subterms = subterms;
        this.coefficients = coefficients;
    }

    /** Returns a constant. */
    public static TypedSum of(BigFraction value) {
        return new TypedSum(new EnclosedFraction(value), NO_SUBTERMS, NO_COEFFICIENTS);
    }

    static TypedSum of(Subterm subterm) {
        return new TypedSum(
                EnclosedFraction.ZERO, new Subterm[] {subterm}, new EnclosedFraction[] {EnclosedFraction.ONE});
    }

    /** Returns the value if this is a rational constant as typed. */
    public @Nullable BigFraction rational() {
        return subterms.length == 0 ? constant.exact() : null;
    }

    /** Returns whether it is a multiple of one subterm. */
    boolean isOneTerm() {
        return subterms.length == 1 && constant.exact().signum() == 0;
    }

    BigFraction coefficientOf(Subterm subterm) {
        int position = Arrays.asList(subterms).indexOf(subterm);
        return position < 0 ? BigFraction.ZERO : coefficients[position].exact();
    }

    /** Returns whether t occurs in it. */
    public boolean moves() {
        for (Subterm subterm : subterms) {
            if (subterm.moves) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a variable parameter occurs in it. */
    public boolean varies() {
        for (Subterm subterm : subterms) {
            if (subterm.varies) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether some subterm occurs in both, so that their difference may be enclosed more tightly. */
    public boolean sharesTermWith(TypedSum other) {
        int theirs = 0;
        for (Subterm subterm : subterms) {
            while (other.numberAt(theirs) < subterm.number) {
                theirs++;
            }
            if (other.numberAt(theirs) == subterm.number) {
                return true;
            }
        }
        return false;
    }

    /** Returns the terms that depend on a variable parameter. */
    public TypedSum variablePart() {
        TypedSum part = of(BigFraction.ZERO);
        for (int k = 0; k < subterms.length; k++) {
            if (subterms[k].varies) {
                part = part.plus(of(subterms[k]).times(coefficients[k].exact()));
            }
        }
        return part;
    }

    /** Returns {@code this - other}. */
    public TypedSum minus(TypedSum other) {
        return plus(other.negate());
    }

    TypedSum negate() {
        return times(BigFraction.ONE.negate());
    }

    TypedSum plus(TypedSum other) {
        List<Subterm> merged = new ArrayList<>();
        List<EnclosedFraction> sums = new ArrayList<>();
        for (int mine = 0, theirs = 0; mine < subterms.length || theirs < other.subterms.length; ) {
            int order = Integer.compare(numberAt(mine), other.numberAt(theirs));
            EnclosedFraction sum = order < 0 ? coefficients[mine] : other.coefficients[theirs];
            if (order == 0) {
                sum = add(sum, coefficients[mine]);
            }
            if (sum.exact().signum() != 0) {
                merged.add(order < 0 ? subterms[mine] : other.subterms[theirs]);
                sums.add(sum);
            }
            mine += order <= 0 ? 1 : 0;
            theirs += order >= 0 ? 1 : 0;
        }
        return new TypedSum(add(constant, other.constant), merged.toArray(NO_SUBTERMS), sums.toArray(NO_COEFFICIENTS));
    }

    private int numberAt(int position) {
        return position < subterms.length ? subterms[position].number : Integer.MAX_VALUE;
    }

    private static EnclosedFraction add(EnclosedFraction a, EnclosedFraction b) {
        if (a.exact().signum() == 0) {
            return b;
        }
        return b.exact().signum() == 0 ? a : new EnclosedFraction(a.exact().add(b.exact()));
    }

    TypedSum times(BigFraction factor) {
        if (factor.signum() == 0) {
            return of(factor);
        }
        if (factor.equals(BigFraction.ONE)) {
            return this;
        }
        EnclosedFraction[] scaled = new EnclosedFraction[coefficients.length];
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = new EnclosedFraction(coefficients[k].exact().multiply(factor));
        }
        return new TypedSum(new EnclosedFraction(constant.exact().multiply(factor)), subterms, scaled);
    }

    /** Returns r if this is r times the other plus a constant, and neither is constant. */
    @Nullable
    BigFraction ratioOfTermsTo(TypedSum other) {
        if (subterms.length == 0 || !Arrays.equals(subterms, other.subterms)) {
            return null;
        }
        BigFraction ratio = coefficients[0].exact().divide(other.coefficients[0].exact());
        return Arrays.equals(coefficients, other.times(ratio).coefficients) ? ratio : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedSum that
                && Arrays.equals(subterms, that.subterms)
                && Arrays.equals(coefficients, that.coefficients)
                && constant.equals(that.constant);
    }

    @Override
    public int hashCode() {
        int hash = constant.hashCode();
        for (int k = 0; k < subterms.length; k++) {
            hash = 961 * hash + 31 * subterms[k].number + coefficients[k].hashCode();
        }
        return hash;
    }
}
