package dev.qpump.protocol.internal.piecewise;

import org.apache.commons.numbers.fraction.BigFraction;

/** Functions by number. A landscape has millions of rational ones, which need no form to be sorted. */
public interface FunctionList {
    int size();

    boolean isRational(int function);

    /** Returns a rational function's value to within two ulps. */
    double approximate(int function);

    /** Returns a rational function's value. */
    BigFraction rational(int function);

    SmoothForms smooth(int function);
}
