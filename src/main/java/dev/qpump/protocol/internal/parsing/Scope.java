package dev.qpump.protocol.internal.parsing;

/** The parameters that an expression may use. */
public interface Scope {
    /** Returns the parameter that a name stands for, such as one in another case, or else the name itself. */
    String resolve(String name);

    /** Returns whether a parameter has exactly this name. */
    boolean defines(String name);

    /** Returns a parameter's definition, the same object each time. It may be parsed now, by the same parser. */
    Source definition(String name);
}
