package dev.qpump.segments;

import dev.qpump.protocol.Model;
import dev.qpump.protocol.ModelBuilder;
import dev.qpump.protocol.Particles;
import dev.qpump.protocol.TimeFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small weighted multigraphs with shared functions, coarse enough to be full of ties. */
final class RandomModels {
    /** How the functions are typed. */
    enum Kind {
        WAVES,
        KEYFRAMES,
        STEPS,
        CURVED,
        SWITCHED,
        MIXED,
        PARTICLES
    }

    static final int PIECES = 4;

    private final Random random;
    private final ModelBuilder model = Model.builder();

    RandomModels(long seed) {
        random = new Random(seed);
    }

    /** Returns a model in which some of the functions have the parameter A added or as a factor. */
    Model withParameter(Kind kind, BigFraction value) {
        model.parameter("A", value.getNumerator() + "/" + value.getDenominator());
        return build(() -> {
            TimeFunction function = function(kind);
            return switch (random.nextInt(4)) {
                case 0 -> function.add(parse("A"));
                case 1 -> parse("A*cos(2*pi*t + A)").add(function);
                default -> function;
            };
        });
    }

    Model of(Kind kind) {
        if (kind != Kind.PARTICLES) {
            return build(() -> function(kind));
        }
        int stations = 3 + random.nextInt(2);
        Kind drive = random.nextBoolean() ? Kind.WAVES : Kind.STEPS;
        for (int k = 0; k < stations; k++) {
            model.node("n" + k, function(drive), BigFraction.ONE);
        }
        for (int k = 0; k < stations; k++) {
            model.link("l" + k, "n" + k, "n" + (k + 1) % stations, function(drive), weight());
        }
        return Particles.on(model.build(), 2);
    }

    private Model build(Supplier<TimeFunction> functions) {
        int nodes = 2 + random.nextInt(4);
        int links = nodes + random.nextInt(4);
        List<TimeFunction> energies = shared(nodes, 2 + random.nextInt(2), functions);
        List<TimeFunction> barriers = shared(links, 2 + random.nextInt(4), functions);
        for (int node = 0; node < nodes; node++) {
            model.node("n" + node, energies.get(node), weight());
        }
        for (int link = 0; link < links; link++) {
            int to = link + 1 < nodes ? link + 1 : random.nextInt(nodes);
            int from = random.nextInt(link + 1 < nodes ? to : nodes);
            model.link("l" + link, "n" + from, "n" + to, barriers.get(link), weight());
        }
        return model.build();
    }

    private List<TimeFunction> shared(int members, int distinct, Supplier<TimeFunction> functions) {
        List<TimeFunction> all = new ArrayList<>();
        for (int member = 0; member < members; member++) {
            all.add(member < distinct ? functions.get() : all.get(random.nextInt(distinct)));
        }
        return all;
    }

    private BigFraction weight() {
        return BigFraction.of(random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1);
    }

    private TimeFunction parse(String expression) {
        return model.parameters().parse(expression);
    }

    private TimeFunction function(Kind kind) {
        if (random.nextInt(5) == 0) {
            return parse(level());
        }
        return switch (kind) {
            case WAVES -> parse(level() + " + " + (1 + random.nextInt(3)) + "*" + wave());
            case KEYFRAMES -> TimeFunction.keyframes(values());
            case STEPS -> TimeFunction.steps(values());
            case CURVED -> parse(level() + " + 2*" + curved());
            case SWITCHED -> parse(level() + " + " + (1 + random.nextInt(3)) + "*" + switched());
            default -> function(Kind.values()[random.nextInt(Kind.MIXED.ordinal())]);
        };
    }

    private List<TimeFunction> values() {
        return Stream.generate(() -> parse((random.nextInt(13) - 6) + "/2"))
                .limit(PIECES)
                .toList();
    }

    private String level() {
        return (random.nextInt(9) - 4) + "/4";
    }

    private String wave() {
        return "cos(2*pi*(t - " + random.nextInt(12) + "/12))";
    }

    private String curved() {
        return pick(
                        "tanh(3*W)",
                        "max(0, W - 0.3)",
                        "min(W, 0.5, 1 - W)",
                        "abs(W + 0.2)",
                        "log(2 + W)",
                        "log10(3 + 2*W)",
                        "exp(W)/2",
                        "atan(2*W)",
                        "erf(2*W)",
                        "sinh(W)",
                        "cosh(W)/(2 + W)",
                        "sqrt(1 + W)",
                        "(1.5 + W)^(2/3)",
                        "W^3",
                        "sin(2*pi*t + 0.7)")
                .replace("W", wave());
    }

    /** The few arguments make energies and barriers jump together, at rational and at irrational times. */
    private String switched() {
        return pick(
                "sign(" + wave() + ")",
                "sign(cos(2*pi*t) - 0.3)",
                "sign(0.6 - 2*cos(2*pi*t))",
                "sign(sin(2*pi*t + 0.3))",
                "sign(sin(2*pi*(t - 1/2) + 0.3))",
                "floor(1.7*cos(2*pi*t) + 0.49)",
                "floor(3*mod(t, 1))/2",
                "mod(t + " + random.nextInt(6) + "/6, 1)",
                "sign(mod(t + 1/4, 1) - 0.35)",
                "sign(cos(2*pi*t) - 0.3)*" + wave());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
