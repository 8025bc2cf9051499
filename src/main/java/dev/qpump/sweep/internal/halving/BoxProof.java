package dev.qpump.sweep.internal.halving;

import dev.qpump.network.Current;
import java.util.List;
import java.util.Optional;

/** An attempt to prove one current on a box of parameters, which a smaller box can carry on from. Immutable. */
public interface BoxProof {
    /** Tries a box inside this one, given by one span for each parameter. */
    BoxProof narrow(List<ValueSpan> box);

    /** Returns the current on the whole box, if the attempt succeeded. */
    Optional<Current> current();

    /** Returns a function that could not be shown to be defined on the box, if there is one. */
    Optional<String> doubtfulFunction();

    /** Returns what this attempt cost, by a count that is the same on every machine. */
    long work();
}
