package dev.qpump.protocol.internal.forms;

import org.jspecify.annotations.Nullable;

/** A factor that the normal form cannot see into. Two atoms are equal if they are spelled with equal forms. */
public record Atom(Kind kind, NormalForm argument, int degree, String name) implements Comparable<Atom> {
    /** What an atom does to its argument. */
    public enum Kind {
        TIME,
        PI,
        SYMBOL,
        INVERSE,
        ROOT,
        EXP,
        /** exp(i x), of which sines and cosines are made. */
        CIS,
        LOG,
        TANH,
        ATAN,
        ERF,
        ABS,
        SIGN,
        FLOOR
    }

    public static Atom of(Kind kind, NormalForm argument) {
        return new Atom(kind, argument, 0, "");
    }

    public static Atom symbol(String name) {
        return new Atom(Kind.SYMBOL, NormalForm.ZERO, 0, name);
    }

    public boolean moves() {
        return kind == Kind.TIME || argument.moves();
    }

    /** Returns whether this is abs, sign or floor. */
    public boolean isKink() {
        return kind == Kind.ABS || kind == Kind.SIGN || kind == Kind.FLOOR;
    }

    /** Returns whether a product of two such atoms is one, of the sum of their arguments. */
    public boolean isExponential() {
        return kind == Kind.EXP || kind == Kind.CIS;
    }

    /** Returns whether this is an odd function that rises to a limit. */
    public boolean isSigmoid() {
        return kind == Kind.TANH || kind == Kind.ATAN || kind == Kind.ERF;
    }

    /** Returns whether this can come exponentially close to a simpler function. */
    boolean saturates() {
        return kind == Kind.TANH || kind == Kind.ERF || kind == Kind.EXP || argument.saturates();
    }

    @Override
    public int compareTo(Atom other) {
        int order = kind.compareTo(other.kind);
        order = order != 0 ? order : Integer.compare(degree, other.degree);
        order = order != 0 ? order : name.compareTo(other.name);
        return order != 0 ? order : argument.compareTo(other.argument);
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
        return 31 * (31 * (31 * kind.name().hashCode() + degree) + name.hashCode()) + argument.hashCode();
    }
}
