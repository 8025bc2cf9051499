package dev.qpump.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.exact.internal.gcd.CommonFactors;
import dev.qpump.exact.internal.gcd.Euclid;
import dev.qpump.exact.internal.gcd.UnitProduct;
import dev.qpump.exact.internal.printing.DecimalWriter;
import dev.qpump.exact.internal.printing.Entries;
import dev.qpump.exact.internal.residues.Limbs;
import dev.qpump.exact.internal.residues.MixedRadix;
import dev.qpump.exact.internal.residues.PrimeField;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tuned arithmetic against BigInteger and BigFraction. */
class ArithmeticProperties {
    private static BigInteger positive(Random random, int maxBits) {
        return new BigInteger(random.nextInt(maxBits + 1), random).add(BigInteger.ONE);
    }

    @Property(seed = "1", tries = 200)
    void aDotProductIsExactEvenOnTheLargestResidues(@ForAll long seed, @ForAll boolean extreme) {
        Random random = new Random(seed);
        PrimeField field = PrimeField.number(random.nextInt(300));
        int length = random.nextInt(400);
        long[] values =
                random.longs(length, extreme ? field.prime - 3 : 0, field.prime).toArray();
        int[] indices =
                IntStream.range(0, length).map(k -> random.nextInt(length)).toArray();
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < length; k++) {
            sum = sum.add(BigInteger.valueOf(values[k]).multiply(BigInteger.valueOf(values[indices[k]])));
        }
        assertThat(field.bigPrime.isProbablePrime(60)).isTrue();
        assertThat(field.scaled(field.dot(values, indices, 0, length, values))).isEqualTo(field.residue(sum));
    }

    @Property(seed = "2", tries = 500)
    void lehmersGcdIsTheGcd(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = random.nextBoolean() ? 40 : 900;
        BigInteger common = positive(random, bits);
        BigInteger a = positive(random, bits).subtract(positive(random, bits)).multiply(common);
        BigInteger b = positive(random, bits).multiply(common);
        assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
    }

    @Property(seed = "3", tries = 300)
    void reconstructionFindsTheDenominator(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger numerator = positive(random, 900).subtract(positive(random, 900));
        BigInteger denominator = positive(random, 900);
        int bits = numerator.abs().max(denominator).bitLength();
        BigInteger modulus = PrimeField.number(0).bigPrime.pow((2 * bits + 2) / PrimeField.BITS + 1);
        BigInteger residue = numerator.multiply(denominator.modInverse(modulus)).mod(modulus);
        assertThat(Euclid.denominator(residue, modulus, bits))
                .isEqualTo(denominator.divide(denominator.gcd(numerator)));
    }

    @Property(seed = "4", tries = 200)
    void decimalsAreThoseOfBigInteger(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger power = BigInteger.TEN.pow(random.nextInt(1 << random.nextInt(16)));
        BigInteger ones = BigInteger.ONE.shiftLeft(power.bitLength()).subtract(BigInteger.ONE);
        for (BigInteger value : List.of(power, power.subtract(BigInteger.ONE), positive(random, 9000), ones)) {
            int bits = value.bitLength() + random.nextInt(2) * random.nextInt(5000);
            assertThat(new DecimalWriter(random.nextInt(16), bits).digits(value))
                    .asString(StandardCharsets.US_ASCII)
                    .isEqualTo(value.toString());
        }
    }

    @Property(seed = "7", tries = 60)
    void aUnitProductIsTheProductTimesAPowerOfTwo(@ForAll long seed, @ForAll boolean extreme) {
        Random random = new Random(seed);
        BigInteger ones = BigInteger.ONE.shiftLeft(2 + random.nextInt(9000)).subtract(BigInteger.ONE);
        BigInteger odd = extreme ? ones : positive(random, 9000).setBit(0);
        List<BigInteger> factors = List.of(positive(random, 9000), ones.shiftRight(1), ones.shiftRight(1));
        BigInteger product =
                factors.stream().reduce(BigInteger.ONE, BigInteger::multiply).mod(odd);
        BigInteger found = UnitProduct.of(factors, odd);
        assertThat(found).isLessThan(odd.shiftLeft(1));
        assertThat(Stream.iterate(
                                found.mod(odd),
                                value -> value.shiftLeft(Limbs.BITS).mod(odd))
                        .limit(1100))
                .contains(product);
    }

    @Property(seed = "8", tries = 40)
    void mixedRadixDigitsAddUp(@ForAll long seed, @ForAll boolean distinct) {
        Random random = new Random(seed);
        int count = random.nextBoolean() ? 400 * random.nextInt(3) : random.nextInt(900);
        List<PrimeField> fields = IntStream.range(0, count)
                .mapToObj(k -> PrimeField.number(distinct ? k : 0))
                .toList();
        List<long[]> rows = fields.stream()
                .map(field -> new long[] {field.prime - 1, 1 - field.prime, random.nextLong() % field.prime})
                .toList();
        MixedRadix digits = new MixedRadix(fields, rows);
        for (int index = 0; index < 3; index++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = count - 1; k >= 0; k--) {
                sum = sum.multiply(fields.get(k).bigPrime).add(BigInteger.valueOf(rows.get(k)[index]));
            }
            assertThat(digits.value(index)).isEqualTo(sum);
        }
    }

    @Property(seed = "5", tries = 60)
    void aPrinterWritesEachEntryInLowestTerms(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = new int[] {8, 32, 100, 600}[random.nextInt(4)];
        BigInteger[] factors = {BigInteger.ONE, positive(random, 6), positive(random, bits), positive(random, bits)};
        BigInteger denominator = Arrays.stream(factors).reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger[] numerators = new BigInteger[random.nextInt(600)];
        Arrays.setAll(
                numerators,
                k -> random.nextInt(20) == 0
                        ? denominator
                        : positive(random, 2 * bits).subtract(BigInteger.TWO).multiply(factors[random.nextInt(4)]));
        RationalVector vector = RationalVector.of(numerators, denominator);
        FractionPrinter printer = new FractionPrinter();
        for (RationalVector next :
                List.of(vector, vector.negate().add(Matrices.unit(3)), vector.multiply(BigFraction.of(1, 7)))) {
            assertThat(printer.print(next))
                    .isEqualTo(IntStream.range(0, next.entryCount())
                            .mapToObj(entry -> Fractions.format(next.get(next.indexAt(entry))))
                            .toList());
        }
    }

    @Property(seed = "21", tries = 200)
    void entriesAreShownAsTheirFractionsAre(@ForAll long seed) {
        Random random = new Random(seed);
        BigFraction brief = BigFraction.of(positive(random, 100).negate(), positive(random, 100));
        BigFraction tiny = BigFraction.of(BigInteger.ONE, new BigInteger(900, random).setBit(900));
        List<BigFraction> values = List.of(
                brief,
                BigFraction.ZERO,
                tiny,
                brief.add(tiny),
                tiny.reciprocal().add(brief));
        RationalVector.Builder builder = RationalVector.builder();
        IntStream.range(0, values.size()).forEach(k -> builder.add(k, values.get(k)));
        RationalVector vector = builder.build();
        assertThat(Entries.texts(vector, values.size()))
                .isEqualTo(values.stream().map(Fractions::format).toList());
        assertThat(Entries.forDisplay(vector, 0)).isEqualTo(brief);
        for (int k = 0; k < values.size(); k++) {
            BigFraction value = values.get(k);
            BigFraction shown = Entries.forDisplay(vector, k);
            assertThat(Entries.decimal(vector, k, 30)).isEqualTo(value.bigDecimalValue(30, RoundingMode.HALF_EVEN));
            assertThat(shown.subtract(value).abs())
                    .isLessThanOrEqualTo(value.abs().divide(BigInteger.TWO.pow(250)));
            assertThat(shown.equals(value) || shown.getDenominator().bitLength() > 256)
                    .isTrue();
        }
    }

    @Property(seed = "20", tries = 30)
    void aRareLongFactorIsTracedToItsNumerator(@ForAll long seed) {
        Random random = new Random(seed);
        List<BigInteger> factors = Stream.generate(() -> new BigInteger(300, random).setBit(299))
                .limit(3)
                .toList();
        BigInteger denominator = factors.stream().reduce(BigInteger.TEN, BigInteger::multiply);
        List<BigInteger> numerators = new ArrayList<>();
        for (int k = random.nextInt(700); k >= 0; k--) {
            BigInteger shared = random.nextInt(100) == 0 ? factors.get(random.nextInt(3)) : BigInteger.ONE;
            numerators.add(
                    random.nextInt(400) == 0
                            ? denominator
                            : positive(random, 900).multiply(shared));
        }
        assertThat(CommonFactors.of(numerators, denominator))
                .isEqualTo(numerators.stream().map(denominator::gcd).toList());
    }

    @Property(seed = "6", tries = 200)
    void aBuilderAddsItsEntriesOverTheLeastDenominator(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] denominators = {BigInteger.ONE, positive(random, 4), positive(random, 4), positive(random, 200)};
        BigFraction[] sums = new BigFraction[5];
        Arrays.fill(sums, BigFraction.ZERO);
        RationalVector.Builder builder = RationalVector.builder();
        for (int k = random.nextInt(12); k > 0; k--) {
            int index = random.nextInt(sums.length);
            BigInteger numerator = BigInteger.valueOf(random.nextInt(9) - 4);
            BigInteger denominator = denominators[random.nextInt(denominators.length)];
            builder.add(index, numerator, denominator);
            sums[index] = sums[index].add(BigFraction.of(numerator, denominator));
        }
        RationalVector vector = builder.build();
        for (int index = 0; index < sums.length; index++) {
            assertThat(Fractions.format(vector.get(index))).isEqualTo(Fractions.format(sums[index]));
        }
        assertThat(vector.denominator())
                .isEqualTo(Arrays.stream(sums).map(Fractions::denominator).reduce(BigInteger.ONE, Fractions::lcm));
    }
}
