package dev.qpump.limit.internal.numerical;

import dev.qpump.exact.RationalVector;
import dev.qpump.pump.internal.stages.GroupGap;
import java.util.List;
import java.util.Map;

/** Numbers whose integrals over a stage give its excess. */
interface StageIntegrand<T> {
    /** Returns how many numbers there are. */
    int length();

    /** Returns roughly the operations in one evaluation. */
    double operations();

    /** Returns the numbers, given each gap's factor and the rate at which each terrace's population grows. */
    List<T> at(Map<GroupGap, T> factors, List<T> rates);

    /** Returns the excess on the links in play. */
    RationalVector excess(RationalVector integrals);
}
