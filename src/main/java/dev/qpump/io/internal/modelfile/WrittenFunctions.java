package dev.qpump.io.internal.modelfile;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import java.util.LinkedHashMap;
import java.util.Map;

/** The functions of a model as the values of a model file. */
final class WrittenFunctions {
    private final Map<String, Object> parameters = new LinkedHashMap<>();

    WrittenFunctions(Model model) {
        model.parameters().forEach((name, function) -> parameters.put(name, value(function)));
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    Object value(TimeFunction function) {
        Map<String, Object> frames = new LinkedHashMap<>();
        function.frames()
                .ifPresent(
                        given -> given.forEach((time, value) -> frames.put(Fractions.format(time), value.toString())));
        if (frames.isEmpty() && !function.isExpression()) {
            throw new BadInputException("a sum of keyframes and another function cannot be written; name both as "
                    + "parameters, and add those");
        }
        return frames.isEmpty() ? function.toString() : frames;
    }
}
