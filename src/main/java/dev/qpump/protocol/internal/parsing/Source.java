package dev.qpump.protocol.internal.parsing;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** A function of time as it was given: plain data, complete with the definitions of its parameters. Immutable. */
public sealed interface Source {
    /** A rational constant, given as a plain number. */
    record Constant(BigFraction value) implements Source {}

    /** An expression, with its text. */
    record Text(String text, Expression tree) implements Source {
        /** Returns the text for a message, shortened if it is long. */
        public String quoted() {
            return Tokeniser.quoted(text);
        }
    }

    /** Constants at times from 0 to 1, joined by straight lines round the period. The time 1 is the time 0. */
    record Frames(SortedMap<BigFraction, Source> values) implements Source {
        /** Takes over the map, which may make its values on demand. */
        public Frames {
            values = Collections.unmodifiableSortedMap(values);
        }
    }

    /** Constants that each hold from their time to the next, round the period. The time 1 is the time 0. */
    record Steps(SortedMap<BigFraction, Source> values) implements Source {
        /** Takes over the map, which may make its values on demand. */
        public Steps {
            values = Collections.unmodifiableSortedMap(values);
        }
    }

    /** A sum of functions, such as the energy of a state of several particles. */
    record Total(List<Source> parts) implements Source {
        /** Copies the parts. */
        public Total {
            parts = List.copyOf(parts);
        }
    }
}
