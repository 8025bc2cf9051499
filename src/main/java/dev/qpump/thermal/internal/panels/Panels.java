package dev.qpump.thermal.internal.panels;

import dev.qpump.LimitException;
import dev.qpump.protocol.Model;
import dev.qpump.thermal.internal.numbers.Accuracy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The period cut into panels on which no feature can hide from a rule, and the precision that they need. */
public final class Panels {
    /** With these, the stretches take some hundred megabytes at most, and so do the panels. */
    static final int MAX_FORMULAS = 50_000_000;

    static final int MAX_PANELS = 400_000;

    /** Panels of 2^-44 still span some hundred doubles, in which the bounds are worked out. */
    private static final int MAX_HALVINGS = 44;

    /** The decimals to which cuts are found beyond those asked for; they cover beta times any slope that is allowed. */
    private static final int SPARE_DECIMALS = 15;

    /** The digits of the tolerance. The size of the exponents is a bound, which leaves room for errors to add up. */
    private static final int GUARD_DIGITS = 2;

    private final int digits;
    private final ShapeProbe probe = new ShapeProbe();
    private final List<ProtocolStretch> stretches;
    private final List<ProtocolStretch> panels = new ArrayList<>();

    /** An error e in a time or an argument is e^(1/degree) beside a cusp. That counts only where something jumps. */
    private final int cuspDegree;

    private double narrowest = 1;
    private int halvings;

    /** Finds the stretches of a model, for results to the given decimals. */
    public Panels(Model model, int digits) {
        this.digits = digits;
        int decimals = Math.max(digits + SPARE_DECIMALS, model.decimalsThatPartJumps() + digits + GUARD_DIGITS);
        List<ProtocolStretch> found = ProtocolStretch.of(model, decimals);
        cuspDegree = cuspDegreeAtJumps(found);
        stretches = cuspDegree == 1 ? found : ProtocolStretch.of(model, cuspDegree * decimals);
    }

    private int cuspDegreeAtJumps(List<ProtocolStretch> all) {
        int degree = 1;
        ProtocolStretch before = all.get(all.size() - 1);
        for (ProtocolStretch after : all) {
            if (after.startsWithJump()) {
                degree = Math.max(degree, probe.cuspDegree(before, before.end()));
                degree = Math.max(degree, probe.cuspDegree(after, after.start()));
            }
            before = after;
        }
        return degree;
    }

    public List<ProtocolStretch> stretches() {
        return stretches;
    }

    /** Returns the greatest {@link ProtocolStretch#scale()}. */
    public double scale() {
        return stretches.stream().mapToDouble(ProtocolStretch::scale).max().orElseThrow();
    }

    /** Returns panels that cover the whole period, on which no function varies by more than is given. */
    public List<ProtocolStretch> cover(double variation) {
        if (stretches.stream().mapToDouble(ProtocolStretch::leastTravel).sum() > MAX_PANELS * variation) {
            throw tooFast();
        }
        return divide(panel -> true, panel -> !(panel.variationOf(panel.moving()) > variation));
    }

    private LimitException tooFast() {
        return Accuracy.outOfReach(digits, "beta is too high for how fast the protocol moves");
    }

    /** Halves the stretches until every part is fine enough, and returns the parts that are needed. Call it once. */
    public List<ProtocolStretch> divide(Predicate<ProtocolStretch> isNeeded, Predicate<ProtocolStretch> isFine) {
        stretches.forEach(stretch -> divide(stretch, isNeeded, isFine, 0));
        return panels;
    }

    private void divide(
            ProtocolStretch panel, Predicate<ProtocolStretch> isNeeded, Predicate<ProtocolStretch> isFine, int depth) {
        if (!isNeeded.test(panel)) {
            return;
        }
        if (isFine.test(panel) && (depth == MAX_HALVINGS || probe.resolves(panel))) {
            panels.add(panel);
            // A whole stretch is narrow for its cuts, which says nothing of its steepness.
            if (depth > 0) {
                narrowest = Math.min(narrowest, panel.width().doubleValue());
            }
        } else if (depth == MAX_HALVINGS || ++halvings > MAX_PANELS) {
            throw tooFast();
        } else {
            panel.halves().forEach(half -> divide(half, isNeeded, isFine, depth + 1));
        }
    }

    /**
     * Returns the working digits for the panels, given the size of the exponents. The rounding of a value grows with
     * that, and the rounding of a time with the steepness, which the narrowest panel shows.
     */
    public double workingDigits(double exponentSize) {
        return cuspDegree * (digits + GUARD_DIGITS + Math.log10(Math.max(exponentSize, 1 / narrowest)));
    }
}
