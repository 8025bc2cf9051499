package dev.qpump.protocol.internal.roots;

import dev.qpump.LimitException;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;

/** What a derivative costs a {@link WorkBudget}, and how many are taken. */
public final class Differentiation {
    /** Other than sums of waves, functions are told apart by at most this many derivatives. */
    public static final int MAX_ORDER = 12;

    /** Differentiating a term costs about as much as this many evaluations of it. */
    public static final int UNITS_PER_TERM = 100;

    private Differentiation() {}

    /** Returns the {@linkplain NormalForm#slope() slope}, or throws {@link Unresolved} if it is past a limit. */
    public static NormalForm slopeOf(NormalForm form) {
        try {
            return form.slope();
        } catch (LimitException e) {
            throw new Unresolved();
        }
    }
}
