package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.BoundaryCell;
import dev.qpump.discriminant.Cell;
import dev.qpump.discriminant.CellTable;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.OpenBoundary;
import dev.qpump.discriminant.CellTable.Summand;
import dev.qpump.discriminant.Inequality;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.SignedCell;
import dev.qpump.discriminant.internal.polytope.DoubleTie;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies the boundary operator to the rows of a table. Only a boundary cell next to a non-zero row can fail. For
 * walls, one boundary cell on each face of a wall stands for all on that face (proofs/cycle.md).
 */
public final class CycleCheck {
    private final Claims claims;
    private final Network network;
    private final Selection selection;
    private final boolean ofWalls;

    /** The lists of rows whose sums over three energies have been tested. Most are shared by many sheets. */
    private final Set<List<ClaimedRow>> tested = Collections.newSetFromMap(new IdentityHashMap<>());

    public CycleCheck(CellTable table, Claims claims) {
        this.claims = claims;
        network = table.network();
        selection = table.selection();
        ofWalls = table.isOfWalls();
    }

    public Optional<OpenBoundary> firstFailure() {
        for (int number = 0; number < claims.sheetCount(); number++) {
            Sheet sheet = claims.sheet(number);
            if (sheet.carriesAnything()) {
                BoundaryCell open = selection.energies().isEmpty() ? amongEnergies(sheet) : null;
                if (open == null && selection.barriers().isEmpty()) {
                    open = amongBarriers(sheet);
                }
                if (open != null) {
                    return Optional.of(report(open));
                }
            }
        }
        return Optional.empty();
    }

    /** The sum for J, K and L is made of those for each two of them with group 0, so only these are tested. */
    private @Nullable BoundaryCell amongEnergies(Sheet sheet) {
        if (!tested.add(sheet.rows())) {
            return null;
        }
        for (ClaimedRow row : sheet.rows()) {
            if (row.current().isZero()) {
                continue;
            }
            // A row with group 0 is in one sum for each third group, and any other row in just one.
            boolean withZero = row.firstEnergy() == 0;
            int from = withZero ? 1 : row.firstEnergy();
            int to = withZero ? network.energyGroups().count() : from + 1;
            for (int third = from; third < to; third++) {
                int lower = Math.min(third, row.secondEnergy());
                int higher = Math.max(third, row.secondEnergy());
                if (lower != higher && !addsUp(sheet, lower, higher)) {
                    return new BoundaryCell(List.of(0, lower, higher), DoubleTie.levels(claims.tie(sheet.number())));
                }
            }
        }
        return null;
    }

    private boolean addsUp(Sheet sheet, int lower, int higher) {
        RationalVector indirect =
                claimed(sheet, ClaimedRow.pair(0, lower)).add(claimed(sheet, ClaimedRow.pair(lower, higher)));
        return agree(claimed(sheet, ClaimedRow.pair(0, higher)), indirect);
    }

    private @Nullable BoundaryCell amongBarriers(Sheet sheet) {
        for (DoubleTie face : faces(claims.tie(sheet.number()))) {
            List<Sheet> forward = new ArrayList<>(List.of(sheet));
            List<Sheet> backward = new ArrayList<>();
            ClaimedRow failing = goRound(face, sheet, forward, backward) ? firstUncancelled(forward, backward) : null;
            if (failing != null) {
                return new BoundaryCell(List.of(failing.firstEnergy(), failing.secondEnergy()), face.levels());
            }
        }
        return null;
    }

    private List<DoubleTie> faces(BarrierTie tie) {
        List<DoubleTie> faces = new ArrayList<>();
        if (ofWalls) {
            Precedence precedence = Precedence.of(network, tie.order()).at(tie);
            for (Inequality cover : precedence.covers()) {
                faces.add(DoubleTie.of(tie, precedence.closingOrder(cover), precedence.countBelow(cover)));
            }
        } else {
            int[] merged = tie.merged();
            for (int position = 0; position + 1 < merged.length; position++) {
                faces.add(DoubleTie.of(tie, merged, position));
            }
        }
        return faces;
    }

    /**
     * Sorts the other sheets round a face by the way in which they are crossed. Returns false on meeting an earlier one
     * that carries anything, from which the face has been tested.
     */
    private boolean goRound(DoubleTie face, Sheet start, List<Sheet> forward, List<Sheet> backward) {
        for (int step = 1; step < face.tieCount(); step++) {
            BarrierTie tie = face.tie(step);
            Sheet sheet = claims.at(tie.canonical());
            if (sheet != null && sheet.carriesAnything()) {
                if (sheet.number() < start.number()) {
                    return false;
                }
                (tie.first() < tie.second() ? forward : backward).add(sheet);
            }
        }
        return true;
    }

    /** Returns a row of the first pair of energy groups for which the two sums differ. */
    private @Nullable ClaimedRow firstUncancelled(List<Sheet> forward, List<Sheet> backward) {
        List<Sheet> around = new ArrayList<>(forward);
        around.addAll(backward);
        int[] passed = new int[around.size()];
        for (ClaimedRow least = next(around, passed); least != null; least = next(around, passed)) {
            RationalVector forwardSum = RationalVector.ZERO;
            RationalVector backwardSum = RationalVector.ZERO;
            for (int k = 0; k < passed.length; k++) {
                List<ClaimedRow> rows = around.get(k).rows();
                if (passed[k] < rows.size() && rows.get(passed[k]).pair() == least.pair()) {
                    RationalVector current = rows.get(passed[k]++).current().values();
                    if (k < forward.size()) {
                        forwardSum = forwardSum.add(current);
                    } else {
                        backwardSum = backwardSum.add(current);
                    }
                }
            }
            if (!agree(forwardSum, backwardSum)) {
                return least;
            }
        }
        return null;
    }

    /** Returns the row with the least pair, of those that have not been passed in their sheets. */
    private static @Nullable ClaimedRow next(List<Sheet> sheets, int[] passed) {
        ClaimedRow least = null;
        for (int k = 0; k < passed.length; k++) {
            List<ClaimedRow> rows = sheets.get(k).rows();
            if (passed[k] < rows.size() && (least == null || rows.get(passed[k]).pair() < least.pair())) {
                least = rows.get(passed[k]);
            }
        }
        return least;
    }

    private static RationalVector claimed(Sheet sheet, long pair) {
        ClaimedRow row = sheet.row(pair);
        return row == null ? RationalVector.ZERO : row.current().values();
    }

    /** A table that is filtered by a link is complete on that link alone. */
    private boolean agree(RationalVector a, RationalVector b) {
        return selection.link() < 0 ? a.equals(b) : a.get(selection.link()).equals(b.get(selection.link()));
    }

    private OpenBoundary report(BoundaryCell boundary) {
        List<Summand> summands = new ArrayList<>();
        Current sum = Current.zero(network);
        for (SignedCell attached : boundary.attached()) {
            Entry entry = covering(attached.cell());
            summands.add(new Summand(attached, entry));
            if (entry != null) {
                sum = attached.sign() > 0 ? sum.add(entry.current()) : sum.subtract(entry.current());
            }
        }
        return new OpenBoundary(boundary, summands, sum);
    }

    private @Nullable Entry covering(Cell cell) {
        Sheet sheet = claims.at(cell.tie());
        ClaimedRow row = sheet == null ? null : sheet.row(ClaimedRow.pair(cell.firstEnergy(), cell.secondEnergy()));
        return sheet == null || row == null ? null : Claims.entry(sheet, row, claims.tie(sheet.number()));
    }
}
