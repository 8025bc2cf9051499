package dev.qpump.thermal.internal.physics;

import dev.qpump.thermal.internal.numbers.Numbers;
import java.util.List;

/** A vector that is linear in a change of the populations, for given conductances. */
public interface LinearResponse {
    int length();

    /** Returns roughly the operations that {@link #to} takes. */
    <T> double operations(Numbers<T> in, List<T> conductances);

    /** Returns the response to a change in each node's population. */
    <T> List<T> to(Numbers<T> in, List<T> conductances, List<T> gains);
}
