package dev.qpump.protocol;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Isolates every root of a form in a closed interval, touches included, without sampling. It halves the interval until
 * some derivative has one sign on each part. Then, by Rolle's theorem, each lower derivative is monotone between the
 * roots of the one above. For a trigonometric form that always ends; for others, what is left over becomes a blur.
 */
final class Roots {
    private static final int MAX_OPEN_PARTS = 8192;
    private static final int MAX_DEPTH = 42;
    private static final int MAX_GENERAL_ORDER = 4;
    private static final int BLUR_DIGITS = 48;

    private record Part(BigFraction low, BigFraction high) {}

    private final Form form;
    private final boolean exact;
    private final List<Form> derivatives = new ArrayList<>();
    private final List<Instant> found = new ArrayList<>();

    private Roots(Form form) {
        this.form = form;
        exact = form.isTrigonometric() || form.isLinear();
        derivatives.add(form);
    }

    /** Returns the roots in ascending order, with disjoint brackets. The zero form has none. */
    static List<Instant> of(Form form, BigFraction low, BigFraction high) {
        if (!form.moves()) {
            return isSettled(form) ? List.of() : List.of(Instant.blur(low, high));
        }
        BigFraction slope = form.coefficient(Form.TIME_TERM);
        BigFraction intercept = form.coefficient(Term.ONE);
        if (slope.signum() != 0 && form.terms().size() == (intercept.signum() == 0 ? 1 : 2)) {
            BigFraction root = intercept.divide(slope).negate();
            return root.compareTo(low) >= 0 && root.compareTo(high) <= 0 ? List.of(Instant.at(root)) : List.of();
        }
        Roots roots = new Roots(form);
        roots.search(new Part(low, high));
        return Timeline.sorted(roots.found);
    }

    private static boolean isSettled(Form constant) {
        try {
            return Signs.of(constant) != 0 || constant.isZero();
        } catch (Unresolved e) {
            return false;
        }
    }

    private void search(Part whole) {
        int warmUp = 2 + Math.getExponent(Math.max(1, form.topFrequency()));
        List<Part> open = List.of(whole);
        for (int depth = 0; !open.isEmpty(); depth++) {
            int beyond = Math.max(0, depth - warmUp);
            int digits = exact && beyond >= 7 ? Signs.FIRST_DIGITS * (1 + (beyond - 7) * (beyond - 7)) : 0;
            if (!exact && (open.size() > MAX_OPEN_PARTS + (16L << warmUp) || depth > MAX_DEPTH)) {
                open.forEach(part -> found.add(Instant.blur(part.low, part.high)));
                return;
            }
            int orders = exact ? 1 + beyond * beyond : Math.min(1 + beyond / 2, MAX_GENERAL_ORDER);
            List<Part> next = new ArrayList<>();
            for (Part part : open) {
                if (!settle(part, Math.min(orders, 2 * form.terms().size() + 2), digits)) {
                    BigFraction middle = Rationals.inside(part.low, part.high);
                    next.add(new Part(part.low, middle));
                    next.add(new Part(middle, part.high));
                }
            }
            open = next;
        }
    }

    /** Finds the part's roots if a derivative up to the given order has one sign on it. */
    private boolean settle(Part part, int orders, int digits) {
        if (signOver(form, part, digits) != 0) {
            return true;
        }
        Form smooth = Calculus.withoutKinks(form, inner -> strict(signOver(inner, part, digits)));
        if (smooth.isZero() || (form.hasKinks() && !smooth.hasKinks())) {
            found.addAll(
                    smooth.isZero() ? List.of(Instant.blur(part.low, part.high)) : of(smooth, part.low, part.high));
            return true;
        }
        for (int order = 1; order <= orders; order++) {
            if (signOver(derivative(order), part, digits) != 0) {
                descend(part, order, BLUR_DIGITS);
                return true;
            }
        }
        return false;
    }

    private static @Nullable Integer strict(int sign) {
        return sign == 0 ? null : sign;
    }

    private static int signOver(Form form, Part part, int digits) {
        int sign = form.over(Range.of(part.low, part.high)).sign();
        return sign != 0 || digits == 0
                ? sign
                : form.over(part.low, part.high, digits).sign();
    }

    private Form derivative(int order) {
        while (derivatives.size() <= order) {
            derivatives.add(derivatives.get(derivatives.size() - 1).slope());
        }
        return derivatives.get(order);
    }

    private void descend(Part part, int order, int blurDigits) {
        List<Instant> roots = List.of();
        for (int lower = order - 1; lower >= 0; lower--) {
            List<Instant> knots = new ArrayList<>(List.of(Instant.at(part.low)));
            roots.stream()
                    .filter(root -> !root.high().equals(part.low) && !root.low().equals(part.high))
                    .forEach(knots::add);
            knots.add(Instant.at(part.high));
            roots = new ArrayList<>();
            Instant previous = knots.get(0);
            int previousSign = 0;
            for (Instant knot : knots) {
                Instant trouble = knot;
                try {
                    int sign = knot.sign(derivative(lower));
                    if (sign * previousSign < 0) {
                        trouble = Instant.blur(previous.high(), knot.low());
                        roots.add(Instant.rootOf(derivative(lower), previous.high(), knot.low(), sign));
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

    /** Gives up on a small neighbourhood, and starts again on both sides of it with a wider one in reserve. */
    private void blurAround(Instant trouble, Part part, int order, int blurDigits) {
        BigFraction radius = Rationals.tenToTheMinus(blurDigits);
        BigFraction low = Rationals.max(part.low, trouble.low().subtract(radius));
        BigFraction high = Rationals.min(part.high, trouble.high().add(radius));
        found.add(Instant.blur(low, high));
        for (Part rest : List.of(new Part(part.low, low), new Part(high, part.high))) {
            if (!rest.low.equals(rest.high)) {
                descend(rest, order, blurDigits / 2);
            }
        }
    }
}
