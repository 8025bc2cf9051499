package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.gcd.Scaling;
import dev.qpump.exact.internal.residues.BarrettDivisor;
import dev.qpump.exact.internal.residues.MixedRadix;
import dev.qpump.exact.internal.residues.PrimeField;
import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One attempt at the solution of {@code A x = b}, as integers over one denominator. The seeds of a {@link ForcingOrder}
 * are guessed from their digits. Then each equation either gives an unknown or is checked, so a success is a proof.
 */
final class Recovery {
    /** A guess must fit with so many bits to spare, so a wrong one is rare. Twice as many must fit in a digit. */
    static final int SPARE_BITS = 24;

    private final ForcingOrder order;
    private final BigInteger[] b;
    private final MixedRadix seedDigits;
    private final BarrettDivisor modulus;
    private final BigInteger[] numerators;
    private final boolean[] known;
    private BigInteger denominator;

    /** Takes rows of the seeds' digits, and a guess at the denominator that may lack some factors. */
    Recovery(ForcingOrder order, BigInteger[] b, PrimeField field, List<long[]> digits, BigInteger guess) {
        this.order = order;
        this.b = b;
        seedDigits = new MixedRadix(Collections.nCopies(digits.size(), field), digits);
        modulus = new BarrettDivisor(field.bigPrime.pow(digits.size()));
        numerators = new BigInteger[b.length];
        Arrays.fill(numerators, BigInteger.ZERO);
        known = new boolean[b.length];
        denominator = guess;
    }

    /** Returns false if more digits are needed. */
    boolean succeeds() {
        if (!guessSeeds()) {
            return false;
        }
        for (int equation : order.sequence) {
            if (!satisfy(equation)) {
                return false;
            }
        }
        return true;
    }

    BigInteger[] numerators() {
        return numerators;
    }

    BigInteger denominator() {
        return denominator;
    }

    /** Works in batches that double while the denominator holds, so that little is lost when it does not. */
    private boolean guessSeeds() {
        int done = 0;
        int batchSize = 1;
        while (done < order.seeds.length) {
            BigInteger[] batch = scaledSeeds(done, Math.min(batchSize, order.seeds.length - done));
            int fitting = 0;
            while (fitting < batch.length && batch[fitting].bitLength() <= numeratorBits()) {
                set(order.seeds[done++], batch[fitting++]);
            }
            if (fitting < batch.length && !enlargeToFit(batch[fitting])) {
                return false;
            }
            batchSize = fitting < batch.length ? 1 : 2 * batch.length;
        }
        return true;
    }

    /** Returns the residues, nearest to zero, of some seeds times the denominator. */
    private BigInteger[] scaledSeeds(int from, int count) {
        BigInteger half = modulus.value.shiftRight(1);
        BigInteger[] scaled = new BigInteger[count];
        Cores.forEach(count, 20L * half.bitLength(), k -> {
            BigInteger seed = seedDigits.value(from + k);
            BigInteger size = modulus.divide(seed.abs().multiply(denominator))[1];
            BigInteger nearest = size.compareTo(half) > 0 ? size.subtract(modulus.value) : size;
            scaled[k] = seed.signum() < 0 ? nearest.negate() : nearest;
        });
        return scaled;
    }

    /** The bits of the modulus that the denominator leaves are shared between a value and a factor that it lacks. */
    private int factorBits() {
        return (modulus.value.bitLength() - SPARE_BITS - denominator.bitLength()) / 2;
    }

    private int numeratorBits() {
        return denominator.bitLength() + factorBits();
    }

    /** Gives the denominator the factor that makes a residue short, if there is one. */
    private boolean enlargeToFit(BigInteger residue) {
        BigInteger factor = Euclid.denominator(residue.mod(modulus.value), modulus.value, numeratorBits());
        if (factor.equals(BigInteger.ONE) || factor.bitLength() > factorBits()) {
            return false;
        }
        enlarge(factor);
        return true;
    }

    private void enlarge(BigInteger factor) {
        denominator = denominator.multiply(factor);
        Arrays.setAll(numerators, i -> numerators[i].multiply(factor));
    }

    /** Solves an equation for its last unknown or, if it has none, checks it. */
    private boolean satisfy(int equation) {
        int[] unknowns = order.equations.unknowns[equation];
        BigInteger[] sizes = order.equations.sizes[equation];
        BigInteger excess = b[equation].multiply(denominator).negate();
        int last = -1;
        for (int k = 0; k < unknowns.length; k++) {
            BigInteger term = Scaling.times(numerators[unknowns[k]], sizes[k]);
            excess = k == 0 ? excess.add(term) : excess.subtract(term);
            last = known[unknowns[k]] ? last : k;
        }
        if (last < 0) {
            return excess.signum() == 0;
        }
        BigInteger value = exactQuotient(last == 0 ? excess.negate() : excess, sizes[last]);
        set(unknowns[last], value);
        // After a wrong guess the values would grow with every equation.
        return value.bitLength() <= modulus.value.bitLength();
    }

    /** Divides a numerator, after giving the denominator whatever factor that takes. */
    private BigInteger exactQuotient(BigInteger dividend, BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return dividend;
        }
        BigInteger[] division = dividend.divideAndRemainder(divisor);
        if (division[1].signum() == 0) {
            return division[0];
        }
        BigInteger common = Euclid.gcd(division[1], divisor);
        enlarge(divisor.divide(common));
        return dividend.divide(common);
    }

    private void set(int unknown, BigInteger numerator) {
        numerators[unknown] = numerator;
        known[unknown] = true;
    }
}
