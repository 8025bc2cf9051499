package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.piecewise.FunctionList;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The functions of some groups. It keeps recent differences of their forms, with what was worked out about those. */
final class Differences {
    private static final int REMEMBERED = 20_000;

    private final FunctionList functions;
    private final Map<List<NormalForm>, NormalForm> known = new HashMap<>();

    Differences(FunctionList functions) {
        this.functions = functions;
    }

    SmoothForms function(int group) {
        return functions.smooth(group);
    }

    NormalForm of(NormalForm first, NormalForm second) {
        if (first.isLinear() && second.isLinear()) {
            return first.subtract(second);
        }
        if (known.size() >= REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(List.of(first, second), pair -> first.subtract(second));
    }

    /** Encloses a group's values round an instant, on the side of a jump that a place is on. */
    DoubleInterval values(int group, Instant instant, Comparison.Place place) {
        return values(function(group), instant, place);
    }

    static DoubleInterval values(SmoothForms function, Instant instant, Comparison.Place place) {
        try {
            return !function.mayJump() || place == Comparison.Place.THROUGHOUT || instant.isBlur()
                    ? function.around(instant)
                    : function.over(
                            pieceBeside(function, instant, place.side),
                            instant.approachedFrom(place.side).range());
        } catch (Unresolved e) {
            return function.around(instant);
        }
    }

    /** Returns false only if the group's function is continuous at the instant. */
    boolean mayJumpAt(int group, Instant instant) {
        SmoothForms function = function(group);
        try {
            return function.mayJump()
                    && (instant.low().signum() == 0
                            || pieceBeside(function, instant, Instant.BEFORE)
                                    != pieceBeside(function, instant, Instant.AFTER));
        } catch (Unresolved e) {
            return true;
        }
    }

    private static int pieceBeside(SmoothForms function, Instant instant, int side) {
        return instant.budget().ask(false, () -> function.pieceBeside(instant, side));
    }
}
