package dev.qpump.exact.internal.sparse;

import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.matrix.GroundedLaplacian;
import dev.qpump.exact.internal.matrix.LinearSolver;
import dev.qpump.exact.internal.ordering.MinimumDegree;
import dev.qpump.exact.internal.residues.ChineseRemainder;
import dev.qpump.exact.internal.residues.PrimeField;
import dev.qpump.internal.Cores;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The method for large sparse matrices: one fill-reducing order, one factorisation modulo a prime, and p-adic lifting.
 * A solve costs the size of the factor times the length of the answer.
 */
public final class ModularSolver implements LinearSolver {
    /** The entries of the right-hand side that probes the determinant are at most 2^PROBE_BITS in size. */
    private static final int PROBE_BITS = 7;

    private final int[] positions;
    private final FillPattern pattern;
    private final Factorisation factors;

    /** The rank of the first prime after that of {@link #factors}. */
    private final int nextRank;

    /** A proven divisor of the determinant, which each solve may enlarge. */
    private final AtomicReference<BigInteger> knownDivisor = new AtomicReference<>(BigInteger.ONE);

    private volatile @Nullable BigInteger determinant;
    private @Nullable ForcingOrder forcingOrder;

    /** Takes terms that join every index to the ground. */
    public ModularSolver(GroundedLaplacian terms) {
        positions = MinimumDegree.positions(terms.size, terms.first, terms.second);
        pattern = new FillPattern(terms.renamed(positions));
        Factorisation lucky = null;
        int rank = 0;
        while (lucky == null) {
            lucky = Factorisation.of(pattern, PrimeField.number(rank++));
        }
        factors = lucky;
        nextRank = rank;
    }

    /** Lifts until the energy suggests a denominator, and then until a {@link Recovery} proves the solution. */
    @Override
    public RationalVector solve(RationalVector b) {
        BigInteger[] ordered = new BigInteger[pattern.size];
        Arrays.fill(ordered, BigInteger.ZERO);
        for (int entry = 0; entry < b.entryCount() && b.indexAt(entry) < pattern.size; entry++) {
            ordered[positions[b.indexAt(entry)]] = b.numeratorAt(entry);
        }
        ForcingOrder order = forcingOrder();
        EnergyProbe energy = new EnergyProbe(Lifting.of(factors, ordered));
        List<long[]> seedDigits = new ArrayList<>();
        BigInteger guess = null;
        while (true) {
            for (int steps = seedDigits.size() / 8 + 1; steps > 0; steps--) {
                seedDigits.add(order.ofSeeds(energy.next()));
            }
            if (guess == null) {
                guess = energy.denominator(energy.knownBits() / 2 - 2 * Recovery.SPARE_BITS);
            }
            if (guess != null) {
                Recovery recovery = new Recovery(order, ordered, factors.field, seedDigits, guess);
                if (recovery.succeeds()) {
                    return solution(recovery, b.denominator());
                }
            }
        }
    }

    private synchronized ForcingOrder forcingOrder() {
        if (forcingOrder == null) {
            forcingOrder = new ForcingOrder(new Equations(pattern.terms));
        }
        return forcingOrder;
    }

    private RationalVector solution(Recovery recovery, BigInteger denominatorOfB) {
        BigInteger[] numerators = new BigInteger[pattern.size];
        Arrays.setAll(numerators, i -> recovery.numerators()[positions[i]]);
        RationalVector x = RationalVector.of(numerators, recovery.denominator().multiply(denominatorOfB));
        BigInteger divisor = x.denominator().divide(Euclid.gcd(x.denominator(), denominatorOfB));
        knownDivisor.accumulateAndGet(divisor, BigInteger::max);
        return x;
    }

    /** Takes a large divisor from a solve, and the cofactor from its residues (Abbott, Bronstein and Mulders, 1999). */
    @Override
    public BigInteger determinant() {
        BigInteger result = determinant;
        if (result == null) {
            long bits = DeterminantBound.bits(pattern);
            BigInteger divisor = divisor(bits);
            result = divisor.multiply(fromResidues(bits - divisor.bitLength() + 1, modular -> {
                PrimeField field = modular.field;
                // The divisor is a unit, since no pivot is zero.
                return new long[] {field.multiply(modular.determinant(), field.scaledInverse(field.residue(divisor)))};
            })[0]);
            determinant = result;
        }
        return result;
    }

    /** Returns a divisor of the determinant, lifting for a larger one where that is cheaper than more primes. */
    private BigInteger divisor(long determinantBits) {
        BigInteger known = Objects.requireNonNull(knownDivisor.get());
        long missingBits = determinantBits - known.bitLength();
        if (missingBits < 4 * PrimeField.BITS || missingBits * pattern.solvesPerFactorisation() < 2 * determinantBits) {
            return known;
        }
        SplittableRandom random = new SplittableRandom(0);
        BigInteger[] b = new BigInteger[pattern.size];
        Arrays.setAll(b, i -> BigInteger.valueOf(random.nextInt(-(1 << PROBE_BITS), 1 << PROBE_BITS)));
        // The adjugate's entries are at most size times the determinant, and the energy adds up size^2 of them.
        int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(pattern.size);
        int bits = Math.toIntExact(determinantBits + 3L * sizeBits + 2 * PROBE_BITS);
        EnergyProbe energy = new EnergyProbe(Lifting.of(factors, b));
        while (energy.knownBits() <= 2L * bits + 2) {
            energy.next();
        }
        BigInteger found = Objects.requireNonNull(energy.denominator(bits));
        return found.divide(Euclid.gcd(found, known)).multiply(known);
    }

    /** A leverage times the determinant is an integer between zero and the determinant. */
    @Override
    public RationalVector leverages() {
        BigInteger denominator = determinant();
        return RationalVector.of(
                fromResidues(denominator.bitLength(), modular -> modular.leveragesTimes(modular.determinant())),
                denominator);
    }

    /** Returns non-negative integers below 2^bits, given their residues as a function of a factorisation. */
    private BigInteger[] fromResidues(long bits, Function<Factorisation, long[]> residues) {
        int needed = Math.toIntExact(bits / (PrimeField.BITS - 1) + 1);
        List<PrimeField> fields = new ArrayList<>(List.of(factors.field));
        List<long[]> rows = new ArrayList<>(List.of(residues.apply(factors)));
        for (int rank = nextRank; fields.size() < needed; ) {
            int firstRank = rank;
            long[][] batch = new long[needed - fields.size()][];
            Cores.forEach(batch.length, 20L * pattern.rows.length, k -> {
                Factorisation modular = Factorisation.of(pattern, PrimeField.number(firstRank + k));
                if (modular != null) {
                    batch[k] = residues.apply(modular);
                }
            });
            for (long[] row : batch) {
                if (row != null) {
                    fields.add(PrimeField.number(rank));
                    rows.add(row);
                }
                rank++;
            }
        }
        return ChineseRemainder.combine(fields, rows);
    }
}
