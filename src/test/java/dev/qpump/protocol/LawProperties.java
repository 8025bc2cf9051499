package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.network.Groups;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Two spellings of one function, made by rewriting with its laws at every level, form one group. */
class LawProperties {
    /** Two spellings, of the arguments X and Y, which lie between -4 and 4. So do the results, once halved. */
    private static final List<String> LAWS = List.of(
            "cos(X) = cos(-X)",
            "sin(X) = -sin(-X)",
            "sin(X + Y) = sin(X)*cos(Y) + cos(X)*sin(Y)",
            "sin(X + 0.3) = cos(pi/2 - 0.3 - X)",
            "cos(2*X) = 1 - 2*sin(X)^2",
            "tanh(X - Y) = -tanh(Y - X)",
            "erf(X) + atan(Y) = -erf(-X) - atan(-Y)",
            "exp((X + Y)/4) = exp(X/4)*exp(Y/4)",
            "exp(-X/2) = 1/sqrt(exp(X))",
            "cosh(X/2) = (exp(X/2) + exp(-X/2))/2",
            "-log(12*exp(-X)) = X - 2*log(2) - log(3)",
            "log(10 + 2*X) = log(2) + log(5 + X)",
            "log(1/(5 + X)) = -log(5 + X)",
            "exp(log(5 + X))/2 = (5 + X)/2",
            "2^(X/2) = exp(X*log(4)/4)",
            "sqrt(5 + X)^2/2 = (5 + X)/2",
            "abs(X - Y) = abs(Y - X)",
            "max(X, Y) = max(Y, X)",
            "max(X, Y) = (X + Y + abs(Y - X))/2",
            "min(X, Y) = -max(-Y, -X)",
            "min(X, Y) + max(X, Y) = X + Y",
            "sign(X - Y) = -sign(3*Y - 3*X)");

    /** Laws that the normal form does not apply, and that the grouping proves. */
    private static final List<String> OUTER_LAWS = List.of(
            "X = X",
            "tanh(X) = sinh(X)/cosh(X)",
            "1/(1 + exp(-X)) = (1 + tanh(X/2))/2",
            "log((5 + X)*(6 + Y)) = log(5 + X) + log(6 + Y)",
            "log10(5 + X)*log(10) = log(5 + X)",
            "(5 + X)^(3/2) = (5 + X)*sqrt(5 + X)",
            "X/(5 + X) = 1 - 5/(5 + X)");

    record Spellings(String first, String second) {
        static Spellings of(String text) {
            return new Spellings(text, text);
        }

        static Spellings by(String law, Spellings x, Spellings y) {
            List<String> sides = List.of(law.split(" = ", -1));
            return new Spellings(filled(sides.get(0), x.first, y.first), filled(sides.get(1), x.second, y.second));
        }

        private static String filled(String side, String x, String y) {
            return "((" + side.replace("X", "(" + x + ")").replace("Y", "(" + y + ")") + ")/2)";
        }
    }

    private static Arbitrary<Spellings> rewritten(Arbitrary<Spellings> leaves) {
        return Arbitraries.recursive(
                () -> leaves,
                inner ->
                        Combinators.combine(Arbitraries.of(LAWS), inner, leaves).as(Spellings::by),
                1,
                2);
    }

    @Provide
    Arbitrary<Spellings> drives() {
        Arbitrary<Spellings> leaves = Arbitraries.of(
                Spellings.of("cos(2*pi*t)"),
                Spellings.of("0.3"),
                new Spellings("sin(2*pi*t + pi)", "-sin(2*pi*t)"),
                new Spellings("sin(2*pi*t - 0.7)", "cos(2*pi*(t - 1/4) - 0.7)"),
                new Spellings("log(4)/3", "2*log(2)/3"));
        return Combinators.combine(Arbitraries.of(OUTER_LAWS), rewritten(leaves), leaves)
                .as(Spellings::by);
    }

    @Provide
    Arbitrary<Spellings> symbols() {
        return rewritten(Arbitraries.of("A", "B", "A - B", "2*C").map(Spellings::of));
    }

    @Property(seed = "11", tries = 60, edgeCases = EdgeCasesMode.NONE)
    void rewritingADriveKeepsItsGroup(@ForAll("drives") Spellings spellings) {
        check(spellings);
    }

    @Property(seed = "12", tries = 60, edgeCases = EdgeCasesMode.NONE)
    void rewritingSymbolsKeepsTheirGroup(@ForAll("symbols") Spellings spellings) {
        check(spellings);
    }

    private static void check(Spellings spellings) {
        Model model = Model.builder()
                .node("1", "0")
                .node("2", "1")
                .link("first", "1", "2", spellings.first)
                .link("second", "1", "2", spellings.second)
                .link("shifted", "1", "2", spellings.second + " + 1e-25")
                .build();
        Groups groups = model.network().barrierGroups();
        assertThat(groups.of(1)).isEqualTo(groups.of(0)).isNotEqualTo(groups.of(2));
        assertThat(model.unprovedEqualities()).isEmpty();
    }
}
