package dev.qpump.protocol.internal.typed;

import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.parsing.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives functions as they were typed, with nothing of the normal form. */
public final class AsTyped {
    /** A view into {@link TimeFunction}, which installs it when it is loaded: before there is any function to ask. */
    public interface Access {
        Source source(TimeFunction function);

        double plainNumber(TimeFunction function);
    }

    private static @Nullable Access access;

    private AsTyped() {}

    public static void install(Access view) {
        access = view;
    }

    /** Returns the function with the definitions of its parameters. */
    public static Source source(TimeFunction function) {
        return Objects.requireNonNull(access).source(function);
    }

    /** Returns the value to within two ulps if the function was given as a plain number, and else NaN. */
    public static double plainNumber(TimeFunction function) {
        return Objects.requireNonNull(access).plainNumber(function);
    }
}
