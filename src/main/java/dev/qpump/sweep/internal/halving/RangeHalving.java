package dev.qpump.sweep.internal.halving;

import dev.qpump.exact.Fractions;
import dev.qpump.network.Current;
import dev.qpump.sweep.Plateau;
import dev.qpump.sweep.internal.points.ModelFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Halves the unproved pieces of a range, round by round, until each run of them is no wider than the resolution. Round
 * a single boundary a run stays a few pieces long. One that keeps growing is probed on specks: where these fail
 * too, no halving can succeed, and only the ends of that stretch are narrowed further.
 */
public final class RangeHalving {
    /** A run of more pieces than this is probed. */
    private static final int LONG_RUN = 16;

    /** A piece is given up only if at least so many like it fit in the range, so a wider plateau is still found. */
    private static final int PROBED_PIECES = 128;

    /** In a run of more than twice as many pieces, only so many at each end are halved. */
    private static final int ACTIVE_ENDS = 1024;

    /** A piece may get this much narrower than the resolution, as it must where enclosures are loose. */
    private static final int FINEST_SHARE = 1 << 24;

    /** For the estimate of progress: the rounds beyond those that halve the range to the resolution. */
    private static final int SPARE_ROUNDS = 4;

    /** The plateaus, and the intervals between them, in ascending order. */
    public record Result(List<Plateau> plateaus, List<ValueSpan> gaps) {}

    /** Barren means that a speck of the piece was tried, and failed. */
    private record Piece(ValueSpan span, BoxProof proof, boolean barren) {
        Optional<Current> current() {
            return proof.current();
        }
    }

    private record Task(Piece piece, boolean halve, boolean probe) {}

    private final ModelFamily family;
    private final BoxProof start;
    private final BigFraction resolution;
    private final ParallelWork work;

    public RangeHalving(ModelFamily family, BigFraction resolution, ParallelWork work) {
        this.family = family;
        start = SegmentProof.start(family);
        this.resolution = resolution;
        this.work = work;
    }

    /** Covers the range with plateaus and gaps. */
    public Result run(ValueSpan whole) {
        List<List<Piece>> runs = List.of(List.of(piece(start, whole, false)));
        int expectedRounds = Fractions.floor(whole.width().divide(resolution)).bitLength() + SPARE_ROUNDS;
        for (int round = 0; ; round++) {
            List<Task> tasks =
                    runs.stream().flatMap(run -> tasks(run, whole).stream()).toList();
            if (tasks.stream().noneMatch(Task::halve)) {
                break;
            }
            double share = 1.0 / Math.max(SPARE_ROUNDS, expectedRounds - round);
            runs = runs(work.batch(tasks, share, this::carryOut).stream()
                    .flatMap(List::stream)
                    .toList());
        }
        runs.forEach(this::requireDefined);
        return result(runs);
    }

    private static Result result(List<List<Piece>> runs) {
        List<Plateau> plateaus = new ArrayList<>();
        List<ValueSpan> gaps = new ArrayList<>();
        for (List<Piece> run : runs) {
            ValueSpan span = span(run);
            run.get(0)
                    .current()
                    .ifPresentOrElse(
                            current -> plateaus.add(new Plateau(span.from(), span.to(), current)),
                            () -> gaps.add(span));
        }
        return new Result(plateaus, gaps);
    }

    private void requireDefined(List<Piece> run) {
        List<Piece> doubtful = run.stream()
                .filter(piece -> piece.proof.doubtfulFunction().isPresent())
                .toList();
        if (!doubtful.isEmpty()) {
            throw family.undefinedOn(
                    List.of(span(doubtful)),
                    doubtful.get(0).proof.doubtfulFunction().orElseThrow());
        }
    }

    private Piece piece(BoxProof parent, ValueSpan span, boolean probe) {
        BoxProof proof = work.narrow(parent, List.of(span));
        if (proof.current().isEmpty() && work.isCheap(proof)) {
            // The times at which a wider box cut the period may be just where a jump passes in this one.
            BoxProof afresh = work.narrow(start, List.of(span));
            proof = afresh.current().isPresent() ? afresh : proof;
        }
        return new Piece(span, proof, probe && proof.current().isEmpty() && work.failsOnASpeck(proof, List.of(span)));
    }

    private List<Piece> carryOut(Task task) {
        if (!task.halve) {
            return List.of(task.piece);
        }
        ValueSpan span = task.piece.span;
        BigFraction cut = span.roundMiddle();
        return List.of(
                piece(task.piece.proof, new ValueSpan(span.from(), cut), task.probe),
                piece(task.piece.proof, new ValueSpan(cut, span.to()), task.probe));
    }

    /** Decides what becomes of each piece of a run. */
    private List<Task> tasks(List<Piece> run, ValueSpan whole) {
        boolean open = run.get(0).current().isEmpty() && span(run).isWiderThan(resolution);
        boolean[] givenUp = new boolean[run.size()];
        boolean staysWide = false;
        for (int k = 0; k < run.size(); k++) {
            givenUp[k] = isGivenUp(run, k, whole);
            staysWide |= givenUp[k];
        }
        BigFraction finest = staysWide ? resolution.divide(2) : resolution.divide(FINEST_SHARE);
        return IntStream.range(0, run.size())
                .mapToObj(k -> new Task(
                        run.get(k), open && !givenUp[k] && run.get(k).span.isWiderThan(finest), run.size() > LONG_RUN))
                .toList();
    }

    /** A piece is given up deep inside a long run, when work runs out, or as a small one amid barren ones. */
    private boolean isGivenUp(List<Piece> run, int position, ValueSpan whole) {
        Piece piece = run.get(position);
        int last = run.size() - 1;
        if (Math.min(position, last - position) >= ACTIVE_ENDS || !work.affordsMoreLike(piece.proof)) {
            return true;
        }
        boolean barrenBefore =
                position > 0 ? run.get(position - 1).barren : piece.span.from().equals(whole.from());
        boolean barrenAfter =
                position < last ? run.get(position + 1).barren : piece.span.to().equals(whole.to());
        boolean small = !piece.span.isWiderThan(whole.width().divide(PROBED_PIECES));
        return small && barrenBefore && piece.barren && barrenAfter;
    }

    /** Groups the pieces into runs of unproved ones, and joins proved ones that touch into a run of one. */
    private static List<List<Piece>> runs(List<Piece> pieces) {
        List<List<Piece>> runs = new ArrayList<>();
        List<Piece> run = new ArrayList<>();
        for (Piece piece : pieces) {
            if (run.isEmpty()
                    || run.get(0).current().isPresent() != piece.current().isPresent()) {
                run = new ArrayList<>(List.of(piece));
                runs.add(run);
            } else if (piece.current().isEmpty()) {
                run.add(piece);
            } else if (piece.current().equals(run.get(0).current())) {
                run.set(0, new Piece(new ValueSpan(run.get(0).span.from(), piece.span.to()), piece.proof, false));
            } else {
                throw new IllegalStateException("two currents were proved at " + piece.span.from());
            }
        }
        return runs;
    }

    private static ValueSpan span(List<Piece> run) {
        return new ValueSpan(
                run.get(0).span.from(), run.get(run.size() - 1).span.to());
    }
}
