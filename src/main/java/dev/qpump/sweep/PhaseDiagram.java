package dev.qpump.sweep;

import dev.qpump.protocol.Model;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The current as a function of two parameters. Its boxes, proved and not, tile the rectangle. Immutable. */
public final class PhaseDiagram {
    private final Model model;
    private final ParameterRange x;
    private final ParameterRange y;
    private final List<Region> regions;
    private final List<Box> unproved;
    private final boolean outOfWork;

    PhaseDiagram(
            Model model,
            ParameterRange x,
            ParameterRange y,
            List<Region> regions,
            List<Box> unproved,
            boolean outOfWork) {
        this.outOfWork = outOfWork;
        this.model = model;
        this.x = x;
        this.y = y;
        this.regions = List.copyOf(regions);
        this.unproved = List.copyOf(unproved);
    }

    /** Returns the model that was swept. */
    public Model model() {
        return model;
    }

    /** Returns the first parameter and its range. The resolution is the width of a cell of the grid. */
    public ParameterRange x() {
        return x;
    }

    /** Returns the second parameter in the same way. */
    public ParameterRange y() {
        return y;
    }

    /** Returns one region for each current, the largest first. */
    public List<Region> regions() {
        return regions;
    }

    /** Returns the boxes outside all regions: the boundaries, and any stretch that could not be proved. */
    public List<Box> unproved() {
        return unproved;
    }

    /** Returns whether the budget of work ran out, so that boundaries may be wider than the resolution. */
    public boolean isOutOfWork() {
        return outOfWork;
    }

    /** Returns the share of the whole rectangle that some of its boxes take. */
    public BigFraction shareOf(List<Box> boxes) {
        BigFraction whole = new Box(x.low(), x.high(), y.low(), y.high()).area();
        return boxes.stream()
                .map(Box::area)
                .reduce(BigFraction.ZERO, BigFraction::add)
                .divide(whole);
    }
}
