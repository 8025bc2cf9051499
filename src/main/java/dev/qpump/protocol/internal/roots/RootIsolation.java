package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.Arithmetic;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.intervals.DoubleInterval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Isolates every root of a form in a closed interval, touches included, without sampling. It halves the interval until
 * some derivative has one sign on each part. Then, by Rolle's theorem, each lower derivative is monotone between the
 * roots of the one above. What is left over when the budget ends becomes a blur.
 */
public final class RootIsolation {
    /** Evaluating a term of a form that saturates costs as much as this many plain ones. */
    private static final int UNITS_IF_SATURATED = 10;

    /** An ordinary search ends within this many evaluations for each oscillation, which are not charged. */
    private static final int FREE_EVALUATIONS = 1024;

    /** Outside the exact classes, halving stops at this depth, this work or this size of a derivative. */
    private static final int MAX_DEPTH = 42;

    private static final long MAX_UNITS = WorkBudget.UNITS / 20;
    private static final int MAX_DERIVATIVE_SIZE = 1000;

    /** After this many halvings beyond the waves' own scale, cancellation is suspected; and rounding after these. */
    private static final int TAYLOR_FROM = 3;

    private static final int DECIMALS_FROM = 7;

    /** A blur round a single trouble spot first has this many decimals. */
    private static final int BLUR_DIGITS = 48;

    private record Part(BigFraction low, BigFraction high) {}

    private final NormalForm form;
    private final WorkBudget budget;

    /** Whether halving is certain to end: zeros have a bounded order, and ties are decided. */
    private final boolean exact;

    /** The halvings that bring a part down to a quarter of the shortest wave. */
    private final int warmUp;

    private final List<NormalForm> derivatives = new ArrayList<>();
    private final List<Instant> found = new ArrayList<>();

    /** The units used beyond the free ones, and so negative at first. */
    private long spent;

    /**
     * Whether each derivative is multiplied by the roots that it divides by. That keeps its sign, and makes it finite
     * at a cusp. It needs the radicands to be valid on the whole interval, which they are not past an irrational cusp.
     */
    private boolean clearsRoots;

    private RootIsolation(NormalForm form, WorkBudget budget) {
        this.form = form;
        this.budget = budget;
        exact = form.isTrigonometric() || form.isLinear();
        warmUp = 2 + Math.getExponent(Math.max(1, form.topFrequency()));
        spent = -((form.size() * FREE_EVALUATIONS) << warmUp);
        derivatives.add(form);
    }

    /** Returns the roots in ascending order, with disjoint brackets. The zero form has none. */
    public static List<Instant> of(NormalForm given, BigFraction low, BigFraction high, WorkBudget budget) {
        NormalForm form = given.signEquivalent();
        BigFraction slope = form.coefficient(NormalForm.TIME_TERM);
        BigFraction intercept = form.coefficient(FormTerm.ONE);
        if (slope.signum() != 0 && form.terms().size() == (intercept.signum() == 0 ? 1 : 2)) {
            BigFraction root = intercept.divide(slope).negate();
            return root.compareTo(low) >= 0 && root.compareTo(high) <= 0
                    ? List.of(Instant.at(root, budget))
                    : List.of();
        }
        return form.rational() != null
                ? List.of()
                : budget.ask(
                        budget.matters(low, high), () -> new RootIsolation(form, budget).search(new Part(low, high)));
    }

    private List<Instant> search(Part whole) {
        if (!form.moves()) {
            return hasSignAt(whole.low) ? List.of() : List.of(blur(whole));
        }
        clearsRoots = form.hasRoots() && radicandsAreNotNegativeAt(whole.low) && radicandsAreNotNegativeAt(whole.high);
        Deque<Part> open = new ArrayDeque<>(List.of(whole));
        try {
            for (int depth = 0; !open.isEmpty() && (exact || depth <= MAX_DEPTH); depth++) {
                int beyond = Math.max(0, depth - warmUp);
                if (beyond == TAYLOR_FROM && form.isOpaque() && open.size() > 1 && looksLikeZero(open.element())) {
                    if (Identities.provesZero(form)) {
                        return List.of();
                    }
                    budget.giveUpOn(form);
                    return List.of(blur(whole));
                }
                halve(open, beyond);
            }
        } catch (Unresolved e) {
            // The work is spent, and the parts that are still open become blurs.
        }
        found.addAll(blursOver(open));
        return Timeline.sorted(found);
    }

    /** Settles or halves each open part. One leaves the queue only when that is done. */
    private void halve(Deque<Part> open, int beyond) {
        for (int count = open.size(); count > 0; count--) {
            Part part = open.element();
            if (!settle(part, beyond)) {
                BigFraction middle = RationalTimes.inside(part.low, part.high);
                open.add(new Part(part.low, middle));
                open.add(new Part(middle, part.high));
            }
            open.remove();
        }
    }

    private List<Instant> blursOver(Collection<Part> parts) {
        List<Instant> blurs = new ArrayList<>();
        for (Part part : parts) {
            boolean adjoins =
                    !blurs.isEmpty() && blurs.get(blurs.size() - 1).high().equals(part.low);
            blurs.add(blur(adjoins ? new Part(blurs.remove(blurs.size() - 1).low(), part.high) : part));
        }
        return blurs;
    }

    private Instant blur(Part part) {
        return Instant.blur(part.low, part.high, budget);
    }

    private boolean hasSignAt(BigFraction time) {
        try {
            return Instant.at(time, budget).sign(form) != 0 || !form.moves();
        } catch (Unresolved e) {
            return false;
        }
    }

    private boolean radicandsAreNotNegativeAt(BigFraction time) {
        try {
            return form.atoms().stream()
                    .allMatch(atom -> atom.kind() != Atom.Kind.ROOT
                            || Instant.at(time, budget).sign(atom.argument()) >= 0);
        } catch (Unresolved e) {
            return false;
        }
    }

    /** Halving cannot help with two spellings of one function, so they are looked for early. */
    private boolean looksLikeZero(Part part) {
        return !form.hasKinks()
                && RationalTimes.unremarkable(part.low, part.high).stream().noneMatch(this::hasSignAt);
    }

    /** Finds the part's roots if some derivative has one sign on it. */
    private boolean settle(Part part, int beyond) {
        DoubleInterval times = DoubleInterval.of(part.low, part.high);
        int fineness = Math.max(beyond, -Math.getExponent(times.high() - times.low()) - warmUp);
        int orders = ordersAt(fineness);
        int order = 0;
        while (order <= orders && signOver(derivative(order), part, times, digitsAt(beyond)) == 0) {
            order++;
        }
        if (order > orders && fineness >= TAYLOR_FROM && !clearsRoots) {
            order = orderByTaylor(times, orders);
        }
        if (order > 0 && order <= orders) {
            descend(part, order, BLUR_DIGITS);
        }
        return order <= orders;
    }

    /** Returns how many derivatives to try, by the halvings past the waves. A sum of n has no zero of order n. */
    private int ordersAt(int fineness) {
        if (form.hasKinks()) {
            return 0;
        }
        if (exact || form.isSumOfWaves()) {
            return Math.min(1 + fineness * fineness, form.terms().size() + 1);
        }
        int wanted = Math.min(1 + fineness / 2, Differentiation.MAX_ORDER);
        boolean tooLarge = derivatives.get(derivatives.size() - 1).size() > MAX_DERIVATIVE_SIZE;
        return tooLarge ? Math.min(wanted, Math.max(1, derivatives.size() - 1)) : wanted;
    }

    /** Returns the decimals to try after doubles: none at first, then 40, 80, 200, 400 and so on. */
    private int digitsAt(int beyond) {
        int steps = beyond - DECIMALS_FROM;
        int digits = steps < 0 ? 0 : DigitLadder.FIRST * (1 + steps * steps);
        return exact ? digits : Math.min(digits, DigitLadder.FIRST);
    }

    /** Decimals are used only where doubles fail even at a single time. */
    private int signOver(NormalForm derivative, Part part, DoubleInterval times, int digits) {
        pay(derivative.size() * (derivative.saturates() ? UNITS_IF_SATURATED : 1));
        int sign = derivative.signOver(times);
        boolean needsDecimals = sign == 0 && digits > 0 && derivative.signOver(DoubleInterval.at(times.middle())) == 0;
        return needsDecimals
                ? budget.enclose(derivative, part.low, part.high, digits).sign()
                : sign;
    }

    /**
     * Encloses each derivative by its middle value and the enclosure of the next, which survives cancellation between
     * terms. Returns the lowest order that has one sign, or one more than those tried.
     */
    private int orderByTaylor(DoubleInterval times, int orders) {
        Arithmetic<DoubleInterval> in = DoubleInterval.ARITHMETIC;
        DoubleInterval middle = DoubleInterval.at(times.middle());
        DoubleInterval offsets = in.add(times, middle.negate());
        DoubleInterval values = derivative(orders).over(times);
        int lowest = orders + 1;
        for (int order = orders - 1; order >= 0; order--) {
            pay(derivative(order).size());
            DoubleInterval slopes =
                    derivative(order).isSumOfWaves() ? in.multiply(values, in.add(in.pi(), in.pi())) : values;
            values = in.add(derivative(order).over(middle), in.multiply(slopes, offsets));
            lowest = values.sign() != 0 ? order : lowest;
        }
        return lowest;
    }

    private void pay(long units) {
        spent += units;
        if (!exact && spent > MAX_UNITS) {
            throw new Unresolved();
        }
        if (spent > 0) {
            budget.spend(units);
        }
    }

    private NormalForm derivative(int order) {
        while (derivatives.size() <= order) {
            NormalForm last = derivatives.get(derivatives.size() - 1);
            pay(last.size() * Differentiation.UNITS_PER_TERM);
            NormalForm slope = Differentiation.slopeOf(last);
            derivatives.add(clearsRoots ? Calculus.withoutDivisionByRoots(slope) : slope);
        }
        return derivatives.get(order);
    }

    /** Finds the roots of each derivative below one that has one sign on the part, down to those of the form. */
    private void descend(Part part, int order, int blurDigits) {
        List<Instant> roots = List.of();
        for (int lower = order - 1; lower >= 0; lower--) {
            List<Instant> knots = knots(part, roots);
            roots = new ArrayList<>();
            Instant previous = knots.get(0);
            int previousSign = 0;
            for (Instant knot : knots) {
                Instant trouble = knot;
                try {
                    int sign = knot.sign(derivative(lower));
                    if (sign * previousSign < 0) {
                        trouble = Instant.blur(previous.high(), knot.low(), budget);
                        roots.add(Instant.rootOf(derivative(lower), previous.high(), knot.low(), sign, budget));
                    } else if (sign == 0) {
                        roots.add(knot);
                    }
                    previous = knot;
                    previousSign = sign;
                } catch (Unresolved e) {
                    blurAround(trouble, part, order, blurDigits);
                    return;
                }
            }
        }
        found.addAll(roots);
    }

    /** Returns the ends of a part, with the roots strictly inside it between them. */
    private List<Instant> knots(Part part, List<Instant> roots) {
        List<Instant> knots = new ArrayList<>(List.of(Instant.at(part.low, budget)));
        for (Instant root : roots) {
            if (!root.high().equals(part.low) && !root.low().equals(part.high)) {
                knots.add(root);
            }
        }
        knots.add(Instant.at(part.high, budget));
        return knots;
    }

    /** Gives up on a small neighbourhood, and starts again on both sides of it with a wider one in reserve. */
    private void blurAround(Instant trouble, Part part, int order, int blurDigits) {
        BigFraction radius = RationalTimes.tenToTheMinus(blurDigits);
        BigFraction low = RationalTimes.max(part.low, trouble.low().subtract(radius));
        BigFraction high = RationalTimes.min(part.high, trouble.high().add(radius));
        found.add(blur(new Part(low, high)));
        for (Part rest : List.of(new Part(part.low, low), new Part(high, part.high))) {
            if (!rest.low.equals(rest.high)) {
                descend(rest, order, blurDigits / 2);
            }
        }
    }
}
