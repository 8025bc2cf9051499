package dev.qpump.explore.internal.search;

import dev.qpump.explore.internal.graphs.EnergyPairs;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Which absolute values do cells carry on a link? With a target, it asks for that one alone. */
public record ValueQuestion(@Nullable BigFraction target) implements Question {
    @Override
    public boolean endsAtFirst() {
        return target != null;
    }

    @Override
    public Examiner examiner(int nodes, EnergyPairs pairs) {
        return new ValueExaminer(target, nodes, pairs);
    }

    @Override
    public String toString() {
        return "ValueQuestion[target=" + target + "]";
    }
}
