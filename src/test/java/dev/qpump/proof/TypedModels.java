package dev.qpump.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small model files with functions of every kind, some of them shared so that there are groups. */
record TypedModels(List<String> energies, List<String> barriers, List<String> ends) {
    private static final List<String> SHAPES = List.of(
            "\"A*cos(2*pi*(t - P)) + C\"",
            "\"A*sin(4*pi*t + C)\"",
            "\"tanh(5*sin(2*pi*(t - P))) + C\"",
            "\"max(C, A*cos(2*pi*t + 0.3))\"",
            "\"log(2 + sin(2*pi*(t - P))) - erf(C)\"",
            "\"atan(A*cos(2*pi*(t - P))) + sinh(C)\"",
            "\"sqrt(abs(sin(2*pi*(t - P)))) - C\"",
            "\"1 - A*exp(-(mod(t, 1) - P)^2/0.02)\"",
            "\"A*sign(cos(2*pi*t) - 0.3) + C\"",
            "\"A*sign(sin(2*pi*(t - P))) + C\"",
            "\"A*mod(t - P, 1) + C\"",
            "[A, C, -1, 0]",
            "{0: C, P: A, 0.95: -1}",
            "{steps: [C, A, -1]}",
            "C");

    static TypedModels of(Random random) {
        int nodes = 2 + random.nextInt(3);
        List<String> ends = new ArrayList<>();
        for (int link = 0, links = nodes + random.nextInt(3); link < links; link++) {
            int from = link < nodes ? link : random.nextInt(nodes);
            int to = link < nodes ? (link + 1) % nodes : random.nextInt(nodes);
            ends.add("from: n" + from + ", to: n" + to + ", weight: " + (1 + random.nextInt(2)));
        }
        return new TypedModels(functions(nodes, random), functions(ends.size(), random), ends);
    }

    private static List<String> functions(int count, Random random) {
        List<String> functions = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            functions.add(k > 1 && random.nextInt(4) == 0 ? functions.get(random.nextInt(k)) : function(random));
        }
        return functions;
    }

    private static String function(Random random) {
        return SHAPES.get(random.nextInt(SHAPES.size()))
                .replace("A", List.of("1", "2", "-1.5").get(random.nextInt(3)))
                .replace("P", (1 + random.nextInt(10)) + "/12")
                .replace("C", (random.nextInt(15) - 7) + "/11");
    }

    /** Returns the same model with one function drawn anew. */
    TypedModels changed(Random random) {
        TypedModels other = new TypedModels(new ArrayList<>(energies), new ArrayList<>(barriers), ends);
        List<String> functions = random.nextBoolean() ? other.energies : other.barriers;
        functions.set(random.nextInt(functions.size()), function(random));
        return other;
    }

    @Override
    public String toString() {
        StringBuilder yaml = new StringBuilder("nodes:\n");
        for (int node = 0; node < energies.size(); node++) {
            yaml.append(
                    "  - {id: n" + node + ", energy: " + energies.get(node) + ", weight: " + (1 + node / 2) + "}\n");
        }
        yaml.append("links:\n");
        for (int link = 0; link < ends.size(); link++) {
            yaml.append("  - {id: l" + link + ", " + ends.get(link) + ", barrier: " + barriers.get(link) + "}\n");
        }
        return yaml.toString();
    }
}
