package dev.qpump.segments.internal.typed;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.segments.internal.typed.Subterm.Operation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Makes sums and subterms. It works out rational constants, ignores the order of terms and factors, and takes quarter
 * turns out of sines and cosines. It knows no other law, so that a reader can trust it without the normal form.
 */
final class LikeTerms {
    /** Products of products are flattened up to this many factors; parameters could square the count at each step. */
    private static final int MAX_FACTORS = 16;

    /** Five times the bits of the longest number that can be typed. */
    private static final long MAX_CONSTANT_BITS = 1 << 22;

    private final Map<List<Object>, Subterm> known = new HashMap<>();
    private final Map<List<BigFraction>, Timetable> timetables = new HashMap<>();
    private final List<Subterm> subterms = new ArrayList<>();
    private final Subterm pi = subterm(Operation.PI, 0, null, null);

    List<Subterm> subterms() {
        return subterms;
    }

    TypedSum pi() {
        return TypedSum.of(pi);
    }

    private Subterm subterm(
            Operation operation, int degree, @Nullable ValueTable table, @Nullable Expression typed, TypedSum... of) {
        List<Object> key = List.of(operation, table == null ? Integer.valueOf(degree) : table, Arrays.asList(of));
        Subterm subterm = known.get(key);
        if (subterm == null) {
            subterm = new Subterm(operation, of, degree, table, typed, subterms.size());
            known.put(key, subterm);
            subterms.add(subterm);
        }
        return subterm;
    }

    TypedSum apply(Operation operation, TypedSum... arguments) {
        return TypedSum.of(subterm(operation, 0, null, null, arguments));
    }

    TypedSum variable(int index) {
        return TypedSum.of(subterm(Operation.VARIABLE, index, null, null));
    }

    TypedSum table(Operation operation, List<BigFraction> times, List<TypedSum> values) {
        Timetable shared = timetables.get(times);
        if (shared == null) {
            shared = new Timetable(times);
            timetables.put(times, shared);
        }
        ValueTable table = new ValueTable(shared, values);
        return TypedSum.of(subterm(operation, 0, table, null, table.sums));
    }

    TypedSum sign(TypedSum x, Expression typed) {
        BigFraction value = x.rational();
        return value != null
                ? TypedSum.of(BigFraction.of(value.signum()))
                : TypedSum.of(subterm(Operation.SIGN, 0, null, typed, x));
    }

    TypedSum floor(TypedSum x, Expression typed) {
        BigFraction value = x.rational();
        return value != null
                ? TypedSum.of(BigFraction.of(Fractions.floor(value)))
                : TypedSum.of(subterm(Operation.FLOOR, 0, null, typed, x));
    }

    TypedSum abs(TypedSum x) {
        BigFraction value = x.rational();
        return value != null ? TypedSum.of(value.abs()) : apply(Operation.ABS, x);
    }

    TypedSum max(TypedSum a, TypedSum b) {
        BigFraction difference = a.minus(b).rational();
        if (difference != null) {
            return difference.signum() > 0 ? a : b;
        }
        // Any fixed order of the arguments makes max(a, b) and max(b, a) one subterm.
        return a.hashCode() < b.hashCode() ? apply(Operation.MAX, a, b) : apply(Operation.MAX, b, a);
    }

    /** Returns the sine of x plus so many quarter turns. */
    TypedSum sine(TypedSum x, int quarterTurns) {
        BigInteger quarters = Fractions.floor(x.coefficientOf(pi).multiply(2));
        TypedSum rest = quarters.signum() == 0 ? x : x.minus(pi().times(BigFraction.of(quarters, BigInteger.TWO)));
        int quadrant = (quarters.intValue() + quarterTurns) & 3;
        TypedSum value = apply(quadrant % 2 == 0 ? Operation.SIN : Operation.COS, rest);
        return quadrant < 2 ? value : value.negate();
    }

    TypedSum multiply(TypedSum a, TypedSum b) {
        BigFraction first = a.rational();
        BigFraction second = b.rational();
        if (first != null) {
            requireShort(first, 2);
            return b.times(first);
        }
        if (second != null) {
            return multiply(b, a);
        }
        if (isMultipleOfPi(a) && !b.isOneTerm()) {
            return distributed(a, b);
        }
        if (isMultipleOfPi(b) && !a.isOneTerm()) {
            return distributed(b, a);
        }
        List<TypedSum> factors = new ArrayList<>();
        BigFraction coefficient = addFactors(a, factors).multiply(addFactors(b, factors));
        requireShort(coefficient, 1);
        boolean isSquare = factors.size() == 2 && factors.get(0).equals(factors.get(1));
        TypedSum product =
                isSquare ? wholePower(factors.get(0), 2) : apply(Operation.PRODUCT, factors.toArray(new TypedSum[0]));
        return product.times(coefficient);
    }

    private boolean isMultipleOfPi(TypedSum x) {
        return x.isOneTerm() && x.subterms[0] == pi;
    }

    private TypedSum distributed(TypedSum factor, TypedSum sum) {
        TypedSum product = factor.times(sum.constant.exact());
        for (int k = 0; k < sum.subterms.length; k++) {
            product = product.plus(multiply(factor, TypedSum.of(sum.subterms[k]).times(sum.coefficients[k].exact())));
        }
        return product;
    }

    /** Sorts the factors of x into the list, and returns its rational factor. */
    private static BigFraction addFactors(TypedSum x, List<TypedSum> factors) {
        TypedSum[] parts = {x};
        if (x.isOneTerm()) {
            Subterm only = x.subterms[0];
            boolean flatten = only.operation == Operation.PRODUCT && only.arguments.length < MAX_FACTORS;
            parts = flatten ? only.arguments : new TypedSum[] {TypedSum.of(only)};
        }
        for (TypedSum part : parts) {
            int position = 0;
            while (position < factors.size() && factors.get(position).hashCode() < part.hashCode()) {
                position++;
            }
            factors.add(position, part);
        }
        return x.isOneTerm() ? x.coefficients[0].exact() : BigFraction.ONE;
    }

    TypedSum reciprocal(TypedSum x) {
        BigFraction value = x.rational();
        return value != null && value.signum() != 0 ? TypedSum.of(value.reciprocal()) : apply(Operation.RECIPROCAL, x);
    }

    TypedSum power(TypedSum base, TypedSum exponent) {
        BigFraction power = exponent.rational();
        if (power != null && power.equals(BigFraction.of(1, 2))) {
            return apply(Operation.SQRT, base);
        }
        if (power == null
                || !Fractions.denominator(power).equals(BigInteger.ONE)
                || power.getNumerator().bitLength() >= Short.SIZE) {
            return apply(Operation.REAL_POWER, base, exponent);
        }
        int degree = power.intValue();
        return degree < 0 ? reciprocal(wholePower(base, -degree)) : wholePower(base, degree);
    }

    private TypedSum wholePower(TypedSum base, int degree) {
        BigFraction value = base.rational();
        if (degree < 2) {
            return degree == 0 ? TypedSum.of(BigFraction.ONE) : base;
        }
        if (value == null) {
            return TypedSum.of(subterm(Operation.WHOLE_POWER, degree, null, null, base));
        }
        requireShort(value, degree);
        return TypedSum.of(value.pow(degree));
    }

    private static void requireShort(BigFraction value, long power) {
        int bits = Math.max(
                value.getNumerator().bitLength(), value.getDenominator().bitLength());
        if (bits * power > MAX_CONSTANT_BITS) {
            throw new LimitException("a constant is longer than the limit of " + MAX_CONSTANT_BITS + " bits");
        }
    }
}
