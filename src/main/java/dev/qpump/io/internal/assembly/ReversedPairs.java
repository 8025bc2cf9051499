package dev.qpump.io.internal.assembly;

import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.protocol.TimeFunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Pairs each link with a later one that runs the other way with the same values, as kinetic diagrams list them. */
final class ReversedPairs {
    private record Ends(String from, String to) {}

    private record Stored(@Nullable TimeFunction barrier, BigFraction weight) {}

    private record Unpaired(List<Stored> links, String place) {}

    private final Map<Ends, Unpaired> unpaired = new LinkedHashMap<>();

    /** Returns whether the link is the reverse of an earlier one, and so adds nothing. */
    boolean completesPair(String from, String to, @Nullable TimeFunction barrier, BigFraction weight, String place) {
        if (from.equals(to)) {
            return false;
        }
        Stored stored = new Stored(barrier, weight);
        Unpaired reversed = unpaired.get(new Ends(to, from));
        if (reversed != null && reversed.links.remove(stored)) {
            return true;
        }
        unpaired.computeIfAbsent(new Ends(from, to), ends -> new Unpaired(new ArrayList<>(), place))
                .links
                .add(stored);
        return false;
    }

    /** Refuses two links that are left in opposite directions, as their values differ. */
    void requireAllMerged() {
        unpaired.forEach((ends, left) -> {
            Unpaired reversed = unpaired.get(new Ends(ends.to, ends.from));
            if (!left.links.isEmpty() && reversed != null && !reversed.links.isEmpty()) {
                throw FileProblem.at(
                        reversed.place,
                        "the links between '" + ends.from + "' and '" + ends.to + "' cannot be merged, as the two "
                                + "directions differ in barrier or weight; detailed balance needs one barrier for "
                                + "both, measured from a common zero (see 'Rates' in docs/model-file.md)");
            }
        });
    }
}
