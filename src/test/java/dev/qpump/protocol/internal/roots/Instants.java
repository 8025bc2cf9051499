package dev.qpump.protocol.internal.roots;

import static dev.qpump.protocol.internal.forms.Forms.form;
import static dev.qpump.protocol.internal.forms.Forms.fraction;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.protocol.internal.forms.Unresolved;
import java.util.List;
import java.util.function.Consumer;

/** Instants for tests, and the work that a question takes. */
public final class Instants {
    private Instants() {}

    public static Instant at(String time) {
        return Instant.at(fraction(time), new WorkBudget());
    }

    /** Returns the one root that an expression has between two times. */
    public static Instant onlyRoot(String text, String from, String to) {
        List<Instant> roots = RootIsolation.of(form(text), fraction(from), fraction(to), new WorkBudget());
        assertThat(roots).hasSize(1).noneMatch(Instant::isBlur);
        return roots.get(0);
    }

    /** Returns the units that a question draws from a full budget, by spending what it leaves. */
    public static long costOf(Consumer<WorkBudget> question) {
        WorkBudget budget = new WorkBudget();
        question.accept(budget);
        long cost = WorkBudget.UNITS;
        for (long units = Long.highestOneBit(cost); units > 0; units /= 2) {
            cost -= affords(budget, units) ? units : 0;
        }
        return cost;
    }

    private static boolean affords(WorkBudget budget, long units) {
        try {
            budget.spend(units);
            return true;
        } catch (Unresolved e) {
            return false;
        }
    }
}
