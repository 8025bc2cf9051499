package dev.qpump.protocol.internal.piecewise;

import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.expansion.SignBeside;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DecimalInterval;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.RationalTimes;
import dev.qpump.protocol.internal.roots.RootIsolation;
import dev.qpump.protocol.internal.roots.Timeline;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Cuts a form where abs, sign or floor changes its branch, and puts the branch in its place. */
final class Kinks {
    /** A form that holds from an instant, which is no blur, to the start of the next branch. */
    record Branch(Instant start, NormalForm form) {}

    /** Each level of a floor takes a search of its own. */
    private static final int MAX_LEVELS = 20_000;

    private static final int FEW_LEVELS = 8;
    private static final int MAX_HALVINGS = 16;

    private Kinks() {}

    /** Returns the branches between two times. Where a kink cannot be located, a branch keeps it. */
    static List<Branch> branches(NormalForm form, Instant from, Instant to) {
        Atom kink = form.isOpaque() ? innermost(form) : null;
        if (kink == null) {
            return List.of(new Branch(from, form));
        }
        try {
            List<Branch> branches = new ArrayList<>();
            Instant start = from;
            for (Instant cut : strictlyBetween(thresholdsOf(kink, from, to), from, to)) {
                Instant end = cut.isBlur() ? Instant.at(cut.low(), cut.budget()) : cut;
                branches.addAll(onOneBranch(form, kink, start, end));
                if (cut.isBlur()) {
                    branches.add(new Branch(end, form));
                }
                start = cut.isBlur() ? Instant.at(cut.high(), cut.budget()) : cut;
            }
            branches.addAll(onOneBranch(form, kink, start, to));
            return branches;
        } catch (Unresolved e) {
            return List.of(new Branch(from, form));
        }
    }

    private static @Nullable Atom innermost(NormalForm form) {
        for (Atom atom : form.atoms()) {
            if (atom.isKink() && !atom.argument().hasSymbols()) {
                return atom;
            }
        }
        return null;
    }

    private static List<Branch> onOneBranch(NormalForm form, Atom kink, Instant from, Instant to) {
        if (from.compareWith(to) == 0) {
            return List.of();
        }
        Instant sample = Instant.at(RationalTimes.inside(from.high(), to.low()), from.budget());
        NormalForm branch = branch(kink, sample, Instant.AFTER);
        return branches(Calculus.replace(form, atom -> atom.equals(kink) ? branch : null), from, to);
    }

    /** Returns the form that holds on one side of a fraction. */
    static NormalForm beside(NormalForm form, Instant time, int side) {
        Atom kink = form.isOpaque() ? innermost(form) : null;
        if (kink == null) {
            return form;
        }
        NormalForm branch = branch(kink, time, side);
        return beside(Calculus.replace(form, atom -> atom.equals(kink) ? branch : null), time, side);
    }

    private static NormalForm branch(Atom kink, Instant time, int side) {
        NormalForm x = kink.argument();
        if (kink.kind() != Atom.Kind.FLOOR) {
            BigFraction sign = BigFraction.of(SignBeside.of(x, time, side));
            return kink.kind() == Atom.Kind.ABS ? x.scale(sign) : NormalForm.of(sign);
        }
        DecimalInterval value = time.enclose(x, 0);
        if (!value.bounded() || value.high().subtract(value.low()).compareTo(BigDecimal.ONE) >= 0) {
            throw new Unresolved();
        }
        NormalForm top = NormalForm.of(Fractions.of(value.high().setScale(0, RoundingMode.FLOOR)));
        return SignBeside.of(x.subtract(top), time, side) < 0 ? top.subtract(NormalForm.ONE) : top;
    }

    private static List<Instant> thresholdsOf(Atom kink, Instant from, Instant to) {
        NormalForm x = kink.argument();
        if (kink.kind() != Atom.Kind.FLOOR || !x.moves()) {
            return x.moves() ? RootIsolation.of(x, from.low(), to.high(), from.budget()) : List.of();
        }
        DoubleInterval values = values(x, DoubleInterval.of(from.low(), to.high()), MAX_HALVINGS);
        if (!(values.high() - values.low() < MAX_LEVELS)) {
            throw new LimitException("floor or mod passes more than the limit of " + MAX_LEVELS + " whole numbers");
        }
        List<Instant> roots = new ArrayList<>();
        BigFraction top = BigFraction.from(values.high());
        for (BigFraction level = BigFraction.from(Math.ceil(values.low()));
                level.compareTo(top) <= 0;
                level = level.add(1)) {
            roots.addAll(RootIsolation.of(x.subtract(NormalForm.of(level)), from.low(), to.high(), from.budget()));
            PiecewiseForm.requireFewPieces(roots.size());
        }
        return Timeline.sorted(roots);
    }

    /** Encloses a form, by halves where one enclosure would suggest many levels. */
    private static DoubleInterval values(NormalForm form, DoubleInterval times, int halvings) {
        DoubleInterval values = form.over(times);
        return halvings == 0 || values.high() - values.low() < FEW_LEVELS
                ? values
                : values(form, new DoubleInterval(times.low(), times.middle()), halvings - 1)
                        .hull(values(form, new DoubleInterval(times.middle(), times.high()), halvings - 1));
    }

    /** Keeps the sorted instants that lie inside. A blur may reach an end that is a fraction. */
    static List<Instant> strictlyBetween(List<Instant> instants, Instant from, Instant to) {
        List<Instant> inside = new ArrayList<>();
        for (Instant instant : instants) {
            if (instant.isBlur() && (from.compareTo(instant.low()) > 0 || to.compareTo(instant.high()) < 0)) {
                throw new Unresolved();
            }
            if (instant.isBlur() || (instant.compareWith(from) > 0 && instant.compareWith(to) < 0)) {
                inside.add(instant);
            }
        }
        return inside;
    }

    /** Returns the times strictly between two others at which something under a root is known to be zero. */
    static List<Instant> cusps(NormalForm form, Instant from, Instant to) {
        List<Instant> zeros = zerosUnderRoots(form, from.low(), to.high(), from.budget());
        try {
            return strictlyBetween(zeros.stream().filter(zero -> !zero.isBlur()).toList(), from, to);
        } catch (Unresolved e) {
            return List.of();
        }
    }

    static List<Instant> zerosUnderRoots(NormalForm form, BigFraction from, BigFraction to, WorkBudget budget) {
        List<Instant> zeros = new ArrayList<>();
        for (Atom atom : form.hasRoots() ? form.atoms() : Set.<Atom>of()) {
            if (atom.kind() == Atom.Kind.ROOT
                    && atom.moves()
                    && !atom.argument().hasSymbols()) {
                zeros.addAll(RootIsolation.of(atom.argument(), from, to, budget));
            }
        }
        return Timeline.sorted(zeros);
    }
}
