package dev.qpump.protocol;

import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Shows a list of functions to the packages behind this one. */
record TimeFunctions(List<TimeFunction> functions) implements FunctionList {
    @Override
    public int size() {
        return functions.size();
    }

    @Override
    public boolean isRational(int function) {
        return functions.get(function).isRational();
    }

    @Override
    public double approximate(int function) {
        return functions.get(function).approximateConstant();
    }

    @Override
    public BigFraction rational(int function) {
        return functions.get(function).rationalValue().orElseThrow();
    }

    @Override
    public SmoothForms smooth(int function) {
        return functions.get(function).smooth();
    }
}
