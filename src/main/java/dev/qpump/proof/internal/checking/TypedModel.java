package dev.qpump.proof.internal.checking;

import dev.qpump.proof.Assumption;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.parsing.Parser;
import dev.qpump.protocol.internal.parsing.Scope;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.typed.AsTyped;
import dev.qpump.segments.internal.typed.Translator;
import dev.qpump.segments.internal.typed.TypedSum;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A model as the checker sees it: its functions as typed, and the groups that they and the assumptions make. */
public final class TypedModel {
    private final Translator translator = new Translator(List.of());
    private final TypedGroups nodes;
    private final TypedGroups links;
    private final Contraction contraction;

    public TypedModel(Model model, List<Assumption> assumptions) {
        // Called for their exceptions, which say which function has no value and where it was given.
        model.energies();
        model.barriers();
        nodes = new TypedGroups(
                model.network().nodeCount(),
                node -> model.energyOf(node).orElseThrow(),
                pairs(assumptions, false),
                translator);
        links = new TypedGroups(
                model.network().linkCount(),
                link -> model.barrierOf(link).orElseThrow(),
                pairs(assumptions, true),
                translator);
        contraction = new Contraction(model.network(), links);
    }

    private static List<int[]> pairs(List<Assumption> assumptions, boolean ofLinks) {
        return assumptions.stream()
                .filter(assumption -> assumption.ofLinks() == ofLinks)
                .map(assumption -> new int[] {assumption.first(), assumption.second()})
                .toList();
    }

    public TypedGroups nodes() {
        return nodes;
    }

    public TypedGroups links() {
        return links;
    }

    Contraction contraction() {
        return contraction;
    }

    Translator translator() {
        return translator;
    }

    /** Reads an expression in a model's parameters. Throws BadInputException if it is malformed or has no value. */
    public static TypedSum parse(String expression, Model model, Translator translator) {
        return translator.translate(new Parser(new Defined(model.parameters())).parse(expression));
    }

    private record Defined(Map<String, TimeFunction> parameters) implements Scope {
        @Override
        public String resolve(String name) {
            return name;
        }

        @Override
        public boolean defines(String name) {
            return parameters.containsKey(name);
        }

        @Override
        public Source definition(String name) {
            return AsTyped.source(Objects.requireNonNull(parameters.get(name)));
        }
    }
}
