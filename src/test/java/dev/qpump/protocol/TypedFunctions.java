package dev.qpump.protocol;

import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.PiecewiseForm;
import java.util.stream.Stream;

/** Reads expressions for the tests of the packages behind this one. */
public final class TypedFunctions {
    private TypedFunctions() {}

    public static FunctionList of(String... expressions) {
        return new TimeFunctions(Stream.of(expressions).map(TimeFunction::parse).toList());
    }

    public static PiecewiseForm read(String expression) {
        return TimeFunction.parse(expression).piecewise();
    }
}
