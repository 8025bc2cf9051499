package dev.qpump.sweep;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.Fractions;
import dev.qpump.protocol.Model;
import dev.qpump.sweep.internal.halving.BoxProof;
import dev.qpump.sweep.internal.halving.CellGrid;
import dev.qpump.sweep.internal.halving.ParallelWork;
import dev.qpump.sweep.internal.halving.PlaneHalving;
import dev.qpump.sweep.internal.halving.RangeHalving;
import dev.qpump.sweep.internal.halving.SegmentProof;
import dev.qpump.sweep.internal.halving.ValueSpan;
import dev.qpump.sweep.internal.points.CurveSampling;
import dev.qpump.sweep.internal.points.ModelFamily;
import dev.qpump.sweep.internal.points.PointAnswer;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Proves a model's current over whole intervals of its parameters, by halving them until a cover of the period by
 * segments is safe on each piece. Nothing is inferred from samples. The work is shared among all cores and has a
 * budget, and the result depends on neither the cores nor the clock. Immutable.
 *
 * <p>The methods throw {@link BadInputException} for a name that the model lacks, for irrational prefactors that differ
 * within a group, and for a function that is undefined in part of the range, or not periodic at one of the values that
 * are tried. At any other value a mismatch counts as a jump at the end of the period.
 */
public final class Sweep {
    /** The limit on the cells along one side of a diagram. */
    public static final int MAX_CELLS = 4096;

    /** The limit on a staircase's resolution is its range divided by ten to this power. */
    public static final int MAX_DECADES = 30;

    private static final int DEFAULT_STEPS = 1_000_000;
    private static final int DEFAULT_CELLS = 256;

    /** The budgets of work, in enclosures of one function. A larger network gets one for each so many links. */
    private static final long STAIRCASE_WORK = 100_000_000;

    private static final long DIAGRAM_WORK = 600_000_000;
    private static final int LINKS_PER_BUDGET = 50;

    /** Hears how far a sweep has come, from any thread but one call at a time. */
    @FunctionalInterface
    public interface Listener {
        /** Each stage counts up to its total. */
        void reached(String stage, long done, long total);
    }

    private final Model model;
    private final Listener listener;

    private Sweep(Model model, Listener listener) {
        this.model = model;
        this.listener = listener;
    }

    /** Starts a sweep of a model. */
    public static Sweep of(Model model) {
        return new Sweep(model, (stage, done, total) -> {});
    }

    /** Returns the same sweep with a listener for its progress. */
    public Sweep reportingTo(Listener progress) {
        return new Sweep(model, progress);
    }

    /** Returns the plateaus and gaps along one parameter. The default resolution is a millionth of the range. */
    public Staircase staircase(ParameterRange range) {
        ValueSpan whole = ValueSpan.of(range);
        BigFraction resolution = range.resolution().orElse(whole.width().divide(DEFAULT_STEPS));
        if (resolution.multiply(BigFraction.of(10).pow(MAX_DECADES)).compareTo(whole.width()) < 0) {
            throw new LimitException("the resolution is past the limit of 1e-" + MAX_DECADES + " of the range");
        }
        ModelFamily family = new ModelFamily(model, List.of(range));

        ParallelWork work = new ParallelWork("staircase", budget(STAIRCASE_WORK), listener);
        RangeHalving.Result result = new RangeHalving(family, resolution, work).run(whole);
        List<Gap> gaps = work.batch(
                result.gaps(),
                1,
                gap -> new Gap(
                        gap,
                        gap.isWiderThan(resolution),
                        PointAnswer.of(family.at(List.of(gap.simplest())), model.network())));
        work.finish();
        return new Staircase(model, range.withResolution(resolution), result.plateaus(), gaps);
    }

    /**
     * Returns the regions in the plane of two parameters. Each side is halved until its cells are no wider than its
     * resolution, by default 1/256 of the side.
     */
    public PhaseDiagram diagram(ParameterRange x, ParameterRange y) {
        if (x.name().equals(y.name())) {
            throw new BadInputException("'" + x.name() + "' is varied twice; a diagram needs two parameters");
        }
        int columns = cells(x);
        int rows = cells(y);
        CellGrid grid = new CellGrid(ValueSpan.of(x), columns, ValueSpan.of(y), rows);
        ModelFamily family = new ModelFamily(model, List.of(x, y));
        BoxProof start = SegmentProof.start(family);
        // The cells along a boundary grow as the side.
        int fineness = Math.max(1, Math.max(columns, rows) / DEFAULT_CELLS);
        ParallelWork work = new ParallelWork("diagram", fineness * budget(DIAGRAM_WORK), listener);
        new PlaneHalving(family, grid, work).run(start);
        return new PhaseDiagram(
                model,
                x.withResolution(ValueSpan.of(x).width().divide(columns)),
                y.withResolution(ValueSpan.of(y).width().divide(rows)),
                grid.regions(),
                grid.unproved(),
                !work.hasWorkLeft());
    }

    private long budget(long ofASmallNetwork) {
        return ofASmallNetwork * (1 + model.network().linkCount() / LINKS_PER_BUDGET);
    }

    private static int cells(ParameterRange range) {
        ValueSpan side = ValueSpan.of(range);
        BigFraction resolution = range.resolution().orElse(side.width().divide(DEFAULT_CELLS));
        for (int cells = 1; cells <= MAX_CELLS; cells *= 2) {
            if (!side.isWiderThan(resolution.multiply(cells))) {
                return cells;
            }
        }
        throw new LimitException("the resolution of '" + range.name() + "' is past the limit of " + MAX_CELLS
                + " cells to a side; the finest is "
                + Fractions.format(side.width().divide(MAX_CELLS)));
    }

    /**
     * Returns the adiabatic current at an inverse temperature along the parameter of a staircase. The points lie closer
     * where the curve bends, and beside the steps.
     */
    public ThermalCurve curve(Staircase staircase, BigFraction beta) {
        ModelFamily family = new ModelFamily(model, List.of(staircase.range()));
        // Sampling is bounded by its number of points, and so needs no budget.
        ParallelWork work = new ParallelWork("beta " + Fractions.format(beta), 0, listener);
        return new CurveSampling(family, beta, work).along(staircase);
    }
}
