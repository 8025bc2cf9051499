package dev.qpump.protocol;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A factor that the normal form cannot see into. Two atoms are equal if they are spelled with equal forms. */
record Atom(Kind kind, Form argument, int degree, String name) {
    enum Kind {
        TIME,
        PI,
        SYMBOL,
        INVERSE,
        ROOT,
        EXP,
        LOG,
        SIN,
        COS,
        TANH,
        ABS,
        /** The derivative of {@link #ABS}. */
        SIGN,
        /** Any derivative of {@link #SIGN}: zero where the argument is not, and unbounded where it is. */
        IMPULSE
    }

    static Atom of(Kind kind, Form argument) {
        return new Atom(kind, argument, 0, "");
    }

    boolean isKink() {
        return kind == Kind.ABS || kind == Kind.SIGN || kind == Kind.IMPULSE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atom that
                && kind == that.kind
                && degree == that.degree
                && name.equals(that.name)
                && argument.equals(that.argument);
    }

    /** Uses the kind's name, so that the order of terms is the same in every run. */
    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), argument, degree, name);
    }
}
