package dev.qpump.protocol;

import dev.qpump.protocol.internal.parsing.Expression;
import dev.qpump.protocol.internal.parsing.Source;
import dev.qpump.protocol.internal.piecewise.ValuesByTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How a {@link TimeFunction} was given. It lets a model be written, checked and read again with other parameters. */
sealed interface Origin {
    /** Returns the function as plain data; the same object each time, where it can be a parameter's definition. */
    Source source();

    /**
     * An expression.
     *
     * @param uses the parameters that it names, as they were defined
     */
    record Typed(Source.Text source, Map<String, TimeFunction> uses) implements Origin {}

    /** The bare name of a parameter. */
    final class Named implements Origin {
        final String name;
        final TimeFunction definition;
        private @Nullable Source source;

        Named(String name, TimeFunction definition) {
            this.name = name;
            this.definition = definition;
        }

        @Override
        public synchronized Source source() {
            if (source == null) {
                source = new Source.Text(name, new Expression.Parameter(name, definition.source()));
            }
            return source;
        }
    }

    /** Keyframes or steps, in order of time. */
    final class Table implements Origin {
        final List<BigFraction> times;
        final List<TimeFunction> values;
        final boolean holds;
        private @Nullable Source source;

        Table(List<BigFraction> times, List<TimeFunction> values, boolean holds) {
            this.times = times;
            this.values = values;
            this.holds = holds;
        }

        <T> SortedMap<BigFraction, T> byTime(Function<TimeFunction, T> convert) {
            return new ValuesByTime<>(times, k -> convert.apply(values.get(k)));
        }

        @Override
        public synchronized Source source() {
            if (source == null) {
                source = holds
                        ? new Source.Steps(byTime(TimeFunction::source))
                        : new Source.Frames(byTime(TimeFunction::source));
            }
            return source;
        }
    }

    /** Functions that were added. */
    final class Summed implements Origin {
        final List<TimeFunction> parts;
        private @Nullable Source source;

        Summed(List<TimeFunction> parts) {
            this.parts = parts;
        }

        @Override
        public synchronized Source source() {
            if (source == null) {
                source = new Source.Total(
                        parts.stream().map(TimeFunction::source).toList());
            }
            return source;
        }
    }
}
