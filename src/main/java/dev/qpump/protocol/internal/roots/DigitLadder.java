package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.internal.forms.Unresolved;

/** The ladder of digits that a comparison climbs while its budget lasts: 40, 120, 360 and so on. */
public final class DigitLadder {
    public static final int FIRST = 40;

    /** Values that might be equal by a law that qpump does not know are followed this far. */
    public static final int LAST_IN_GENERAL = 360;

    /** Values that algebra would have found equal, if they were, are followed this far. */
    public static final int LAST = 9720;

    public static final int GROWTH = 3;

    private DigitLadder() {}

    /** Returns the next rung, or throws {@link Unresolved} past the last. */
    static int next(int digits, int last) {
        if (digits >= last) {
            throw new Unresolved();
        }
        return GROWTH * digits;
    }
}
