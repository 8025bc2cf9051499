package dev.qpump.segments.internal.typed;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Printer;
import dev.qpump.protocol.internal.parsing.Scope;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.segments.internal.interval.Enclosure;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class ValuationProperties {
    private static final MathContext REFERENCE = new MathContext(110);
    private static final EnclosurePrecision LONG =
            EnclosurePrecision.DOUBLES.finer().finer();

    private static final Map<String, UnaryOperator<BigDecimal>> FUNCTIONS = Map.of(
            "sin(t)", x -> BigDecimalMath.sin(x, REFERENCE),
            "cos(40*t)", x -> BigDecimalMath.cos(x.multiply(BigDecimal.valueOf(40)), REFERENCE),
            "exp(-t)", x -> BigDecimalMath.exp(x.negate(), REFERENCE),
            "log(t)", x -> BigDecimalMath.log(x, REFERENCE),
            "sqrt(t)", x -> x.sqrt(REFERENCE),
            "tanh(-t)", x -> BigDecimalMath.tanh(x.negate(), REFERENCE),
            "atan(1/t)", x -> BigDecimalMath.atan(BigDecimal.ONE.divide(x, REFERENCE), REFERENCE),
            "t^t", x -> BigDecimalMath.pow(x, x, REFERENCE),
            "pi*t", x -> BigDecimalMath.pi(REFERENCE).multiply(x));

    /** An expression with the same function in plain doubles. */
    private record Sample(String text, DoubleUnaryOperator value) {
        Sample map(String pattern, DoubleUnaryOperator function) {
            return new Sample(pattern.replace("X", "(" + text + ")"), value.andThen(function));
        }
    }

    private static Source.Text parse(String text) {
        return new Parser(new Scope() {
                    @Override
                    public String resolve(String name) {
                        return name;
                    }

                    @Override
                    public boolean defines(String name) {
                        return false;
                    }

                    @Override
                    public Source definition(String name) {
                        throw new IllegalArgumentException(name);
                    }
                })
                .parse(text);
    }

    private static Enclosure enclose(String text, TimeSpan span, EnclosurePrecision precision) {
        return new Valuation(span, precision).of(new Translator(List.of()).translate(parse(text)));
    }

    private static void assertHolds(Enclosure enclosure, BigDecimal value, double width) {
        assertThat(Fractions.of(value)).isBetween(enclosure.lower(), enclosure.upper());
        assertThat(enclosure.upper().subtract(enclosure.lower()).doubleValue()).isLessThan(width);
    }

    @Property(tries = 25, seed = "7")
    void bothPrecisionsHoldTheValuesOfALibraryClosely(@ForAll @IntRange(min = 1, max = 999) int thousandths) {
        TimeSpan span = TimeSpan.after(BigFraction.of(thousandths, 1000));
        FUNCTIONS.forEach((text, function) -> {
            BigDecimal value = function.apply(BigDecimal.valueOf(thousandths, 3));
            assertHolds(enclose(text, span, EnclosurePrecision.DOUBLES), value, 1e-12);
            assertHolds(enclose(text, span, LONG), value, 1e-72);
        });
    }

    /** The digits are those of Python's mpmath. */
    @Example
    void theErrorFunctionHasItsKnownDigits() {
        TimeSpan span = TimeSpan.after(BigFraction.ZERO);
        Map.of(
                        "erf(1)", "0.842700792949714869341220635082609259296066997966302908459938",
                        "erf(-5)", "-0.999999999998462540205571965149811656514616621109881949685277")
                .forEach((text, digits) -> {
                    assertHolds(enclose(text, span, EnclosurePrecision.DOUBLES), new BigDecimal(digits), 1e-12);
                    assertHolds(enclose(text, span, EnclosurePrecision.DOUBLES.finer()), new BigDecimal(digits), 1e-36);
                });
    }

    @Example
    void aSwitchHasItsLimitsAndNotItsValueAtTheJump() {
        BigFraction half = BigFraction.of(1, 2);
        Map.of(
                        "sign(t - 1/2)", List.of(-1, 1),
                        "floor(2*t)", List.of(0, 1),
                        "floor(-2*t)", List.of(-1, -2),
                        "sign(sin(2*pi*t))", List.of(1, -1),
                        "sign(cos(2*pi*t/3) - 1/2)", List.of(1, -1),
                        "sign(max(0, cos(2*pi*t)))", List.of(0, 0),
                        "sign(mod(t + 1/4, 1) - 3/4)", List.of(-1, 1))
                .forEach((text, limits) -> {
                    assertHolds(
                            enclose(text, TimeSpan.before(half), EnclosurePrecision.DOUBLES),
                            new BigDecimal(limits.get(0)),
                            1e-9);
                    assertHolds(enclose(text, TimeSpan.after(half), LONG), new BigDecimal(limits.get(1)), 1e-9);
                });
        for (String touching : List.of("sign((t - 1/2)^2)", "sign(abs(t - 1/2))")) {
            assertHolds(enclose(touching, TimeSpan.before(half), EnclosurePrecision.DOUBLES), BigDecimal.ONE, 3);
        }
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            int factor = random.nextInt(13) - 6;
            double offset = random.nextInt(9) / 4.0;
            return new Sample(factor + "*t + " + offset, t -> factor * t + offset);
        }
        Sample x = sample(random, depth - 1);
        Sample y = sample(random, random.nextInt(depth));
        String pair = "(" + x.text + ")%s(" + y.text + ")";
        return switch (random.nextInt(16)) {
            case 0 -> new Sample(pair.formatted("*"), t -> x.value.applyAsDouble(t) * y.value.applyAsDouble(t));
            case 1 -> new Sample(pair.formatted("-"), t -> x.value.applyAsDouble(t) - y.value.applyAsDouble(t));
            case 2 ->
                new Sample(
                        "min(" + pair.formatted(",") + ")",
                        t -> Math.min(x.value.applyAsDouble(t), y.value.applyAsDouble(t)));
            case 3 -> x.map("sin(pi*(X - 3/2))", v -> Math.sin(Math.PI * (v - 1.5)));
            case 4 -> x.map("cos(X + 5*pi/4)", v -> Math.cos(v + 1.25 * Math.PI));
            case 5 -> x.map("tanh(X)", Math::tanh);
            case 6 -> x.map("atan(X)", Math::atan);
            case 7 -> x.map("abs(X)^(3/2)", v -> Math.pow(Math.abs(v), 1.5));
            case 8 -> x.map("1/(1 + X^2)", v -> 1 / (1 + v * v));
            case 9 -> x.map("log10(2 + X^4)", v -> Math.log10(2 + Math.pow(v, 4)));
            case 10 -> x.map("sinh(sin(X)) - 2*cosh(cos(X))", v -> Math.sinh(Math.sin(v)) - 2 * Math.cosh(Math.cos(v)));
            case 11 -> x.map("sqrt(abs(X) + 1)", v -> Math.sqrt(Math.abs(v) + 1));
            case 12 -> x.map("-X^3", v -> -v * v * v);
            case 13 -> x.map("sign(X - 0.123)", v -> Math.signum(v - 0.123));
            case 14 -> x.map("floor(X + 0.123)", v -> Math.floor(v + 0.123));
            default -> x.map("mod(X + 0.123, -2)", v -> v + 0.123 + 2 * Math.floor((v + 0.123) / -2));
        };
    }

    @Property(tries = 400, seed = "8")
    void everyEnclosureHoldsTheValuesOnItsSpan(@ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int depth) {
        Random random = new Random(seed);
        Sample sample = sample(random, 3);
        Translator translator = new Translator(List.of());
        TypedSum function = translator.translate(parse(sample.text));
        assertThat(translator.translate(parse(Printer.text(parse(sample.text).tree()))))
                .isEqualTo(function);
        int spans = 1 << depth;
        int start = random.nextInt(spans);
        TimeSpan span = TimeSpan.between(BigFraction.of(start, spans), BigFraction.of(start + 1, spans));
        for (EnclosurePrecision precision : List.of(EnclosurePrecision.DOUBLES, EnclosurePrecision.DOUBLES.finer())) {
            Valuation valuation = new Valuation(span, precision);
            for (Enclosure enclosure : List.of(valuation.of(function), valuation.byMeanValue(function))) {
                for (double share : new double[] {1e-3 / Math.PI, random.nextDouble(), 1 - 1e-3 / Math.PI}) {
                    double value = sample.value.applyAsDouble((start + share) / spans);
                    double rounding = 1e-7 * (1 + Math.abs(value));
                    assertThat(value)
                            .as(sample.text)
                            .isBetween(enclosure.lowerDouble() - rounding, enclosure.upperDouble() + rounding);
                }
            }
        }
    }
}
