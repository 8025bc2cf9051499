package dev.qpump.cli.options;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** An option or a positional argument, which has its value once the command line is parsed. */
public final class Option<T> {
    private final ArgSpec spec;

    Option(ArgSpec spec) {
        this.spec = spec;
    }

    /** Returns whether it has a value or, for a flag, whether it is on. */
    public boolean isGiven() {
        T value = orNull();
        return value != null && !value.equals(false);
    }

    /** Returns the value of one that is required, given or a list. */
    public T get() {
        return Objects.requireNonNull(orNull());
    }

    public T orElse(T usual) {
        return Objects.requireNonNullElse(orNull(), usual);
    }

    public @Nullable T orNull() {
        return spec.getValue();
    }
}
