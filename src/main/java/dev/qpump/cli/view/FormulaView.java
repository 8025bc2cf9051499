package dev.qpump.cli.view;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The result of {@code flow --symbolic}. The variables are numbered, so no group's name can break a formula. */
public final class FormulaView {
    private FormulaView() {}

    public static void write(Sink sink, boolean asJson, SymbolicFlow.Value value) throws IOException {
        if (asJson) {
            Json.document(sink)
                    .field("tree_polynomial", value.treePolynomial())
                    .field("current", value.flow())
                    .finish();
        } else {
            new Currents()
                    .table(sink.line("tree polynomial: " + Fractions.format(value.treePolynomial())), value.flow());
        }
    }

    public static void write(Sink sink, String format, SymbolicFlow flow) throws IOException {
        Network network = flow.network();
        List<String> flows = flow.flows().stream()
                .map(quotient -> quotient(quotient, format))
                .toList();
        String trees = polynomial(flow.treePolynomial(), format);
        switch (format) {
            case "json" -> json(Json.document(sink), network, trees, flows);
            case "latex" -> latex(sink, network, trees, flows);
            case "mathematica" -> {
                sink.line("conductances = "
                        + association(
                                variables(network),
                                names(network).stream()
                                        .map(FormulaView::wolfram)
                                        .toList()) + ";");
                sink.line("treePolynomial = " + trees + ";");
                sink.line("flow = "
                        + association(
                                network.linkIds().stream()
                                        .map(FormulaView::wolfram)
                                        .toList(),
                                flows) + ";");
            }
            default -> {
                for (int group = 0; group < network.barrierGroups().count(); group++) {
                    sink.line("g" + (group + 1) + " = exp(-beta W) of group "
                            + network.barrierGroups().name(group));
                }
                sink.line("tree polynomial: " + trees);
                for (int link = 0; link < flows.size(); link++) {
                    sink.line(network.linkId(link) + ": " + flows.get(link));
                }
            }
        }
    }

    private static List<String> names(Network network) {
        Groups groups = network.barrierGroups();
        return IntStream.range(0, groups.count()).mapToObj(groups::name).toList();
    }

    private static List<String> variables(Network network) {
        return IntStream.rangeClosed(1, network.barrierGroups().count())
                .mapToObj(number -> "g" + number)
                .toList();
    }

    private static void json(Json json, Network network, String trees, List<String> flows) throws IOException {
        json.startObject("conductances");
        for (int group = 0; group < network.barrierGroups().count(); group++) {
            json.field("g" + (group + 1), network.barrierGroups().name(group));
        }
        json.endObject().field("tree_polynomial", trees).startObject("current");
        for (int link = 0; link < flows.size(); link++) {
            json.field(network.linkId(link), flows.get(link));
        }
        json.endObject().finish();
    }

    private static void latex(Sink sink, Network network, String trees, List<String> flows) throws IOException {
        Latex.beginTable(sink, "", "lp{0.85\\linewidth}", List.of("", "formula"));
        for (int group = 0; group < network.barrierGroups().count(); group++) {
            sink.line("$g_{" + (group + 1) + "}$ & $e^{-\\beta W}$ of group "
                    + Latex.text(network.barrierGroups().name(group)) + " \\\\");
        }
        sink.line("tree polynomial & $" + trees + "$ \\\\");
        for (int link = 0; link < flows.size(); link++) {
            sink.line("link " + Latex.text(network.linkId(link)) + " & $" + flows.get(link) + "$ \\\\[1ex]");
        }
        Latex.endTable(sink);
    }

    private static String association(List<String> keys, List<String> values) {
        StringJoiner text = new StringJoiner(", ", "<|", "|>");
        for (int k = 0; k < keys.size(); k++) {
            text.add(keys.get(k) + " -> " + values.get(k));
        }
        return text.toString();
    }

    private static String wolfram(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars()
                .forEach(c -> quoted.append(
                        c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c < ' ' || c > '~'
                                        ? String.format(Locale.ROOT, "\\:%04x", c)
                                        : Character.toString(c)));
        return quoted.append('"').toString();
    }

    /** A long quotient is not stacked in LaTeX, so that its line can break. */
    private static String quotient(SymbolicFlow.Quotient quotient, String format) {
        String above = polynomial(quotient.numerator(), format);
        String below = polynomial(quotient.denominator(), format);
        if (below.equals("1")) {
            return above;
        }
        if (format.equals("latex")
                && quotient.numerator().terms().size() <= 8
                && quotient.denominator().terms().size() <= 8) {
            return "\\frac{" + above + "}{" + below + "}";
        }
        return (quotient.numerator().terms().size() > 1 ? "(" + above + ")" : above) + "/"
                + (below.matches("\\w+") ? below : "(" + below + ")");
    }

    private static String polynomial(Polynomial polynomial, String format) {
        boolean latex = format.equals("latex");
        StringBuilder text = new StringBuilder();
        for (Polynomial.Term term : polynomial.terms()) {
            List<String> factors = new ArrayList<>();
            for (int group = 0; group < term.powers().size(); group++) {
                if (term.powers().get(group) > 0) {
                    factors.add(power(group + 1, term.powers().get(group), format));
                }
            }
            BigFraction size = term.coefficient().abs();
            if (factors.isEmpty() || !size.equals(BigFraction.ONE)) {
                factors.add(0, latex ? Latex.fraction(Fractions.format(size)) : Fractions.format(size));
            }
            boolean negative = term.coefficient().signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ")
                    .append(String.join(latex ? " " : "*", factors));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String power(int variable, int exponent, String format) {
        if (format.equals("latex")) {
            return "g_{" + variable + "}" + (exponent == 1 ? "" : "^{" + exponent + "}");
        }
        return "g" + variable + (exponent == 1 ? "" : (format.equals("mathematica") ? "^" : "**") + exponent);
    }
}
