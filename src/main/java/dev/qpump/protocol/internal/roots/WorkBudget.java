package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.pump.Moment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The work that may go into comparisons which double precision does not settle at once. A unit is the evaluation of one
 * term in doubles, so the same model spends the same work on every machine. Not thread-safe.
 *
 * <p>A question that is known to matter may take half of what is left. Any other gets a brief try.
 */
public final class WorkBudget {
    /** The budget of one reduction. */
    public static final long UNITS = 200_000_000;

    /** Checking that one expression is defined, and finding its kinks, has a budget of its own. */
    private static final long UNITS_FOR_READING = UNITS / 5;

    private static final long ONE_BRIEF_TRY = UNITS / 100;
    private static final long ALL_BRIEF_TRIES = UNITS / 5;

    /** Decimals are computed with about this many guard digits, at a cost of half their number squared. */
    private static final int EXTRA_DIGITS = 10;

    /** The times at which questions matter; null if they all do. */
    private @Nullable List<Moment> focus;

    private final Set<NormalForm> hopeless = new HashSet<>();
    private long left;
    private long leftForBriefTries = ALL_BRIEF_TRIES;

    /** What the question that is being asked must leave. */
    private long reserved;

    private boolean asking;

    /** Starts a full budget, for questions that all matter. */
    public WorkBudget() {
        left = UNITS;
    }

    public static WorkBudget forReading() {
        WorkBudget budget = new WorkBudget();
        budget.left = UNITS_FOR_READING;
        return budget;
    }

    /** From now on, only questions about the given times matter. */
    public void focusOn(List<Moment> times) {
        focus = List.copyOf(times);
        leftForBriefTries = ALL_BRIEF_TRIES;
        hopeless.clear();
    }

    /** Notes that a form looks like zero everywhere, so that no more work goes into its sign at single times. */
    void giveUpOn(NormalForm form) {
        hopeless.add(form);
        hopeless.add(form.negate());
    }

    boolean hasGivenUpOn(NormalForm form) {
        return hopeless.contains(form);
    }

    public boolean matters(BigFraction from, BigFraction to) {
        if (focus == null) {
            return true;
        }
        for (Moment time : focus) {
            if (time.earliest().compareTo(to) <= 0 && from.compareTo(time.latest()) <= 0) {
                return true;
            }
        }
        return false;
    }

    /** Runs a question within its share. One that is asked on the way to another has no share of its own. */
    public <T> T ask(boolean matters, Supplier<T> question) {
        if (asking) {
            return question.get();
        }
        long before = left;
        long wanted = matters ? left : Math.min(ONE_BRIEF_TRY, leftForBriefTries);
        reserved = left - Math.min(left / 2, wanted);
        asking = true;
        try {
            return question.get();
        } finally {
            asking = false;
            reserved = 0;
            leftForBriefTries -= matters ? 0 : before - left;
        }
    }

    /** Takes the units, or throws {@link Unresolved} if the question's share does not cover them. */
    public void spend(long units) {
        if (units > left - reserved) {
            throw new Unresolved();
        }
        left -= units;
    }

    /** Encloses a form between two times, and pays for it. */
    public DecimalInterval enclose(NormalForm form, BigFraction from, BigFraction to, int digits) {
        long length = (long) digits + EXTRA_DIGITS;
        spend(form.size() * length * length / 2);
        return form.over(from, to, digits);
    }
}
