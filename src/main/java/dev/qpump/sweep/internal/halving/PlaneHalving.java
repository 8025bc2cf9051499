package dev.qpump.sweep.internal.halving;

import dev.qpump.network.Current;
import dev.qpump.sweep.internal.halving.CellGrid.Block;
import dev.qpump.sweep.internal.points.ModelFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Quarters the unproved blocks of a grid, round by round, down to single cells. Enclosures are wider than the truth, so
 * a band of cells beside each boundary is left; it is then worn away from its edges, by proving cells in parts.
 */
public final class PlaneHalving {
    /** A block is given up only if at least so many like it fit along the grid's side. */
    private static final int PROBED_BLOCKS = 16;

    /** How often a single cell may be quartered. */
    private static final int CELL_DEPTH = 2;

    /** How often a cell is quartered to settle whether a function is defined on it. */
    private static final int DOUBT_DEPTH = 8;

    /** For the estimate of progress: the share of the remaining work that one round of wearing away is taken to be. */
    private static final double WEARING_SHARE = 0.7;

    private record Piece(Block block, BoxProof proof) {}

    private final ModelFamily family;
    private final CellGrid grid;
    private final ParallelWork work;

    public PlaneHalving(ModelFamily family, CellGrid grid, ParallelWork work) {
        this.family = family;
        this.grid = grid;
        this.work = work;
    }

    /** Fills the grid. */
    public void run(BoxProof start) {
        List<Piece> pieces = unproved(List.of(piece(start, grid.whole())));
        while (!pieces.isEmpty() && !pieces.get(0).block.isCell() && work.hasWorkLeft()) {
            // Along a boundary each round has twice the pieces of the last.
            double share = 0.5 / pieces.get(0).block.side();
            pieces = unproved(work.batch(pieces, share, this::parts).stream()
                    .flatMap(List::stream)
                    .toList());
        }
        pieces.forEach(piece -> requireDefined(piece.proof, grid.spans(piece.block), DOUBT_DEPTH));
        wearAway(pieces);
        work.finish();
    }

    private Piece piece(BoxProof parent, Block block) {
        return new Piece(block, work.narrow(parent, grid.spans(block)));
    }

    /** Enters the proved pieces in the grid, and returns the others. */
    private List<Piece> unproved(List<Piece> pieces) {
        pieces.forEach(piece -> piece.proof.current().ifPresent(current -> grid.fill(piece.block, current)));
        return pieces.stream().filter(piece -> piece.proof.current().isEmpty()).toList();
    }

    /** Returns the parts of a piece, or none if it is small and not even a speck of any part can be proved. */
    private List<Piece> parts(Piece piece) {
        List<Piece> parts = piece.block.parts().stream()
                .map(part -> piece(piece.proof, part))
                .toList();

        boolean small = piece.block.side() * PROBED_BLOCKS <= grid.whole().side();
        boolean barren = small
                && piece.proof.doubtfulFunction().isEmpty()
                && parts.stream().allMatch(part -> part.proof.current().isEmpty())
                && parts.stream().allMatch(part -> work.failsOnASpeck(part.proof, grid.spans(part.block)));
        return barren ? List.of() : parts;
    }

    private void requireDefined(BoxProof proof, List<ValueSpan> box, int depth) {
        Optional<String> doubt = proof.doubtfulFunction();
        if (doubt.isEmpty()) {
            return;
        }
        if (depth == 0 || !work.hasWorkLeft()) {
            throw family.undefinedOn(box, doubt.get());
        }
        quarters(box).forEach(part -> requireDefined(work.narrow(proof, part), part, depth - 1));
    }

    /** Gives each cell one more try, as soon as a neighbour is proved. */
    private void wearAway(List<Piece> cells) {
        List<Piece> untried = cells;
        while (work.hasWorkLeft()) {
            List<Piece> edge = new ArrayList<>();
            List<Piece> inner = new ArrayList<>();
            untried.forEach(cell -> (grid.bordersOnProved(cell.block) ? edge : inner).add(cell));
            if (edge.isEmpty()) {
                return;
            }
            List<Optional<Current>> currents =
                    work.batch(edge, WEARING_SHARE, cell -> inParts(cell.proof, grid.spans(cell.block), CELL_DEPTH));
            for (int k = 0; k < edge.size(); k++) {
                Block cell = edge.get(k).block;
                currents.get(k).ifPresent(current -> grid.fill(cell, current));
            }
            untried = inner;
        }
    }

    /** Proves a box by its quarters, and stops at the first that fails. They share the centre, and so the current. */
    private Optional<Current> inParts(BoxProof proof, List<ValueSpan> box, int depth) {
        if (proof.current().isPresent() || depth == 0) {
            return proof.current();
        }
        Optional<Current> current = Optional.empty();
        for (List<ValueSpan> part : quarters(box)) {
            current = inParts(work.narrow(proof, part), part, depth - 1);
            if (current.isEmpty()) {
                break;
            }
        }
        return current;
    }

    private static List<List<ValueSpan>> quarters(List<ValueSpan> box) {
        return halves(box.get(0)).stream()
                .flatMap(across -> halves(box.get(1)).stream().map(up -> List.of(across, up)))
                .toList();
    }

    private static List<ValueSpan> halves(ValueSpan span) {
        BigFraction middle = span.at(BigFraction.of(1, 2));
        return List.of(new ValueSpan(span.from(), middle), new ValueSpan(middle, span.to()));
    }
}
