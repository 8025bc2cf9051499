package dev.qpump.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** Draws protocols as physicists type them: on rings with a travelling drive, and on small networks. */
final class TypedProtocols {
    enum Kind {
        TANH_WAVE,
        PULSE,
        CLIPPED,
        RECTIFIED,
        RADIANS,
        LOG_OF_RATE,
        STEPS,
        SQUARE_WAVE
    }

    private static final int MAX_SITES = 50;

    private final Random random;
    private final ModelBuilder builder = Model.builder();
    private final List<String> lines = new ArrayList<>();

    TypedProtocols(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        if (random.nextInt(5) < 2) {
            ring(random.nextInt(4) == 0 ? 3 + random.nextInt(MAX_SITES - 2) : 3 + random.nextInt(6));
        } else {
            smallNetwork(2 + random.nextInt(4));
        }
    }

    Model model() {
        return builder.build();
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    private void ring(int sites) {
        Kind kind = pick(Kind.values());
        Function<String, String> energy = shape(kind);
        Function<String, String> barrier =
                random.nextBoolean() ? energy : shape(random.nextBoolean() ? kind : pick(Kind.values()));
        String lag = pick("1/" + 2 * sites, "0.1", "1/4", "0.37");
        for (int site = 0; site < sites; site++) {
            node(site, energy.apply(site + "/" + sites));
        }
        for (int site = 0; site < sites; site++) {
            link(site, site, (site + 1) % sites, barrier.apply(site + "/" + sites + " - " + lag));
        }
    }

    private void smallNetwork(int nodes) {
        Kind usual = pick(Kind.values());
        Supplier<String> function = () -> random.nextInt(4) == 0
                ? pick("0", "0.25", "-0.5", "1", "log(2)", "-log(1.5)")
                : shape(random.nextBoolean() ? usual : pick(Kind.values()))
                        .apply(pick("0", "1/4", "1/3", "0.1", "0.15", "0.42", "0.7", "5/8"));
        for (int node = 0; node < nodes; node++) {
            node(node, function.get());
        }
        int links = nodes + random.nextInt(3);
        for (int link = 0; link < links; link++) {
            int from = link < nodes ? link : random.nextInt(nodes);
            link(link, from, (from + (link < nodes ? 1 : 1 + random.nextInt(nodes - 1))) % nodes, function.get());
        }
    }

    /** Returns the text of a drive for each delay. */
    private Function<String, String> shape(Kind kind) {
        String size = pick("", "", "-", "2*", "0.5*", "-1.5*", "0.3 + ", "1 - 2*");
        String wave = pick("cos", "sin") + "(2*pi*(t - #))";
        String level = pick("0.3", "0.5", "0.1", "0.75");
        String steepness = pick("2", "5", "10", "20", "50", "100");
        String pattern = switch (kind) {
            case TANH_WAVE ->
                pick(
                        "tanh(K*W)",
                        "tanh(K*W)",
                        "tanh(K*(W - L))",
                        "(1 + tanh(K*W))/2",
                        "1/(1 + exp(-K*W))",
                        "erf(K*W)",
                        "atan(K*W)");
            case PULSE ->
                pick(
                        "exp(-(mod(t - #, 1) - 0.5)^2*K*5)",
                        "exp(K*(W - 1))",
                        "((1 + W)/2)^6",
                        "1/cosh(K*sin(pi*(t - #)))",
                        "(tanh(K*(mod(t - #, 1) - 0.3)) - tanh(K*(mod(t - #, 1) - 0.6)))");
            case CLIPPED -> pick("max(-L, min(L, W))", "min(W, L)", "min(1, max(-1, 3*W))");
            case RECTIFIED -> pick("max(0, W)", "max(0, W - L)", "abs(W - L)", "(W + abs(W))/2", "sqrt(abs(W))");
            case RADIANS ->
                pick(
                        "cos(2*pi*(t - #) + L)",
                        "sin(2*pi*(t - #) - 1.2)^2",
                        "(W + 0.4*cos(4*pi*(t - #) + L))",
                        "sin(2*pi*(t - #) + L)^6",
                        "cos(2*pi*(t - #) + L*W)");
            case LOG_OF_RATE ->
                pick(
                        "log(K*(1 + L*W))",
                        "log(K*exp(-W))",
                        "log10(1e3*exp(2*W) + K)",
                        "log(1e-6 + (1 + W)/2)",
                        "log(2 + tanh(K*W))");
            case STEPS -> pick("floor(4*mod(t - #, 1))", "mod(t - #, 1)", "floor(2*W)", "steps");
            case SQUARE_WAVE -> pick("sign(W)", "sign(W - L)", "sign(sin(2*pi*(t - #) + L))", "(sign(W - L) + 0.2*W)");
        };
        if (pattern.equals("steps")) {
            return delay -> size + steps();
        }
        return delay -> size
                + pattern.replace("W", wave)
                        .replace("L", level)
                        .replace("K", steepness)
                        .replace("#", delay);
    }

    private String steps() {
        List<TimeFunction> values = random.ints(2 + random.nextInt(5), -2, 3)
                .mapToObj(value -> TimeFunction.of(BigFraction.of(value)))
                .toList();
        String name = "steps" + lines.size();
        builder.parameters().define(name, () -> TimeFunction.steps(values));
        lines.add(name + ": " + values);
        return name;
    }

    private void node(int node, String energy) {
        lines.add("node " + node + ": " + energy);
        builder.node("n" + node, energy);
    }

    private void link(int link, int from, int to, String barrier) {
        lines.add("link " + from + " -> " + to + ": " + barrier);
        builder.link("l" + link, "n" + from, "n" + to, barrier);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
