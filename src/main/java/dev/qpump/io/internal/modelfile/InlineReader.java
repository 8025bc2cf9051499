package dev.qpump.io.internal.modelfile;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.io.internal.assembly.Drives;
import dev.qpump.io.internal.assembly.ModelAssembly;
import dev.qpump.io.internal.assembly.RateNames;
import dev.qpump.io.internal.text.DocumentValue;
import dev.qpump.io.internal.text.DocumentValue.Fields;
import dev.qpump.io.internal.text.DocumentValue.Kind;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.protocol.TimeFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads what a model file writes out itself: parameters, drives, nodes and links, with their functions. */
final class InlineReader {
    private static final List<String> NODE_KEYS = List.of("id", "energy", "weight");
    private static final List<String> LINK_KEYS = List.of("id", "from", "to", "barrier", "weight");

    private final ModelAssembly assembly;
    private final Function<String, BigFraction> weights;

    InlineReader(ModelAssembly assembly, Function<String, BigFraction> weights) {
        this.weights = weights;
        this.assembly = assembly;
    }

    void readName(@Nullable DocumentValue name) {
        if (name != null) {
            assembly.builder().name(name.text("'name'"));
        }
    }

    void readParameters(@Nullable DocumentValue parameters) {
        if (parameters != null) {
            parameters
                    .entries("'parameters'")
                    .forEach((name, value) -> FileProblem.within(
                            value.place(), () -> assembly.builder().parameters().define(name, () -> function(value))));
        }
        assembly.closeParameters();
    }

    void readDrive(@Nullable DocumentValue drive) {
        if (drive == null) {
            return;
        }
        drive.fields("'drive'", List.of("nodes", "links")).entries().forEach((members, byId) -> {
            Drives drives = members.equals("nodes") ? assembly.nodeDrives() : assembly.linkDrives();
            byId.entries("a drive").forEach((id, value) -> drives.add(id, function(value), value.place()));
        });
    }

    void readNode(DocumentValue node) {
        assembly.locateWith(node::place);
        try {
            if (node.kind() == Kind.SCALAR) {
                assembly.addNode(node.text("a node"), null, BigFraction.ONE);
            } else {
                Fields fields = node.fields("a node", NODE_KEYS);
                assembly.addNode(
                        fields.required("id").text("an id"), storedValue(fields.optional("energy")), weight(fields));
            }
        } catch (BadInputException e) {
            throw FileProblem.at(node.place(), e);
        }
    }

    void readLink(DocumentValue link) {
        assembly.locateWith(link::place);
        Fields fields = linkFields(link);
        DocumentValue id = fields.optional("id");
        try {
            assembly.addLink(
                    id == null ? null : id.text("an id"),
                    fields.required("from").text("'from'"),
                    fields.required("to").text("'to'"),
                    storedValue(fields.optional("barrier")),
                    weight(fields));
        } catch (BadInputException e) {
            throw FileProblem.at(link.place(), e);
        }
    }

    private static Fields linkFields(DocumentValue link) {
        try {
            return link.fields("a link", LINK_KEYS);
        } catch (FileProblem unknownKey) {
            link.entries("a link").forEach((key, value) -> {
                if (RateNames.includes(key)) {
                    throw value.problem(RateNames.remedy(key));
                }
            });
            throw unknownKey;
        }
    }

    private BigFraction weight(Fields fields) {
        DocumentValue weight = fields.optional("weight");
        return weight == null ? BigFraction.ONE : weight.as("a weight", weights);
    }

    private @Nullable TimeFunction storedValue(@Nullable DocumentValue value) {
        if (value == null || (value.kind() == Kind.SCALAR && assembly.isMissing(value.text("a value")))) {
            return null;
        }
        return function(value);
    }

    private TimeFunction function(DocumentValue value) {
        try {
            return switch (value.kind()) {
                case EMPTY, SCALAR -> value.as("the value", assembly::function);
                case LIST -> TimeFunction.keyframes(equallySpaced(value, "keyframe"));
                case MAP -> keyframesOrSteps(value);
            };
        } catch (BadInputException e) {
            throw FileProblem.at(value.place(), e);
        }
    }

    private TimeFunction keyframesOrSteps(DocumentValue map) {
        boolean hasWord = map.entries("keyframes").keySet().stream()
                .anyMatch(key -> !key.isEmpty() && Character.isLetter(key.charAt(0)));
        if (!hasWord) {
            return TimeFunction.keyframes(timed(map, "keyframe"));
        }
        DocumentValue steps = map.fields("a function that is not a map from times to values", List.of("steps"))
                .required("steps");
        if (steps.kind() == Kind.SCALAR) {
            throw steps.problem("'steps' must be a list of values, or a map from times to values");
        }
        return steps.kind() == Kind.LIST
                ? TimeFunction.steps(equallySpaced(steps, "step"))
                : TimeFunction.steps(timed(steps, "step"));
    }

    private List<TimeFunction> equallySpaced(DocumentValue list, String what) {
        return list.items(what + "s").stream()
                .map(value -> value.as("a " + what, assembly::function))
                .toList();
    }

    private Map<BigFraction, TimeFunction> timed(DocumentValue map, String what) {
        Map<BigFraction, TimeFunction> values = new HashMap<>();
        map.entries(what + "s").forEach((text, value) -> {
            BigFraction time = FileProblem.within(value.place(), () -> Fractions.parse(text));
            if (values.put(time, value.as("a " + what, assembly::function)) != null) {
                throw value.problem("the " + what + " time " + text + " is given twice");
            }
        });
        return values;
    }
}
