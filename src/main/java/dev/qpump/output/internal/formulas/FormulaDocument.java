package dev.qpump.output.internal.formulas;

import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;

/** The variables, the tree polynomial and the flow on each link, in each format. It holds one link's text at a time. */
public final class FormulaDocument {
    private final SymbolicFlow formulas;
    private final Notation notation;
    private final Network network;
    private final Groups groups;

    /** Most links share their denominator, which is spelled once. */
    private final IdentityHashMap<Polynomial, String> denominators = new IdentityHashMap<>();

    /** Takes the notation of the format that will be written. */
    public FormulaDocument(SymbolicFlow formulas, Notation notation) {
        this.formulas = formulas;
        this.notation = notation;
        network = formulas.network();
        groups = network.barrierGroups();
    }

    private String trees() {
        return denominators.computeIfAbsent(formulas.treePolynomial(), notation::of);
    }

    private String flow(int link) {
        SymbolicFlow.Quotient quotient = formulas.flows().get(link);
        return notation.of(quotient, denominators.computeIfAbsent(quotient.denominator(), notation::of));
    }

    public void text(Sink sink) throws IOException {
        for (int group = 0; group < groups.count(); group++) {
            sink.line(notation.variable(group) + " = exp(-beta W) of group " + groups.name(group));
        }
        sink.text("tree polynomial: ").line(trees());
        for (int link = 0; link < network.linkCount(); link++) {
            sink.text(network.linkId(link) + ": ").line(flow(link));
        }
    }

    public void json(Sink sink) throws IOException {
        Json json = Json.document(sink).startObject("conductances");
        for (int group = 0; group < groups.count(); group++) {
            json.field(notation.variable(group), groups.name(group));
        }
        json.endObject().field("tree_polynomial", trees()).startObject("current");
        for (int link = 0; link < network.linkCount(); link++) {
            json.field(network.linkId(link), flow(link));
        }
        json.endObject().finish();
    }

    public void latex(Sink sink) throws IOException {
        Latex.beginTable(sink, "", "lp{0.85\\linewidth}", List.of("", "formula"));
        for (int group = 0; group < groups.count(); group++) {
            sink.line("$" + notation.variable(group) + "$ & $e^{-\\beta W}$ of group " + Latex.text(groups.name(group))
                    + " \\\\");
        }
        sink.line("tree polynomial & $" + trees() + "$ \\\\");
        for (int link = 0; link < network.linkCount(); link++) {
            sink.line("link " + Latex.text(network.linkId(link)) + " & $" + flow(link) + "$ \\\\[1ex]");
        }
        Latex.endTable(sink);
    }

    public void mathematica(Sink sink) throws IOException {
        sink.text("conductances = <|");
        for (int group = 0; group < groups.count(); group++) {
            sink.text((group == 0 ? "" : ", ") + notation.variable(group) + " -> " + wolfram(groups.name(group)));
        }
        sink.line("|>;").line("treePolynomial = " + trees() + ";").text("flow = <|");
        for (int link = 0; link < network.linkCount(); link++) {
            sink.text((link == 0 ? "" : ", ") + wolfram(network.linkId(link)) + " -> ")
                    .text(flow(link));
        }
        sink.line("|>;");
    }

    /** Returns a string of the Wolfram language, in ASCII. */
    private static String wolfram(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c < ' ' || c > '~') {
                quoted.append(String.format(Locale.ROOT, "\\:%04x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
