package dev.qpump.discriminant;

import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.CellTable.OpenBoundary;
import dev.qpump.discriminant.CellTable.Sheet;
import dev.qpump.discriminant.CellTable.Summand;
import dev.qpump.discriminant.internal.polytope.Precedence;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the boundary operator to the rows of a table. Only a boundary cell next to a non-zero row can fail. For
 * walls, one boundary cell on each face of a wall stands for all on that face (proofs/cycle.md).
 */
final class CycleCheck {
    private final CellTable table;
    private final Network network;
    private final Selection selection;

    CycleCheck(CellTable table) {
        this.table = table;
        network = table.network();
        selection = table.selection();
    }

    Optional<OpenBoundary> firstFailure() {
        for (Sheet sheet : table.sheets()) {
            List<Entry> carrying = sheet.entries().values().stream()
                    .filter(entry -> !entry.current().isZero())
                    .toList();
            BoundaryCell open = selection.energies().isEmpty() ? amongEnergies(sheet, carrying) : null;
            if (open == null && selection.barriers().isEmpty() && !carrying.isEmpty()) {
                open = amongBarriers(sheet);
            }
            if (open != null) {
                return Optional.of(report(open));
            }
        }
        return Optional.empty();
    }

    private @Nullable BoundaryCell amongEnergies(Sheet sheet, List<Entry> carrying) {
        Set<List<Integer>> tested = new HashSet<>();
        for (Entry entry : carrying) {
            for (int third = 0; third < network.energyGroups().count(); third++) {
                List<Integer> three = List.copyOf(new TreeSet<>(
                        List.of(entry.cell().firstEnergy(), entry.cell().secondEnergy(), third)));
                if (three.size() == 3 && tested.add(three)) {
                    Current direct = claimed(sheet, table.pair(three.get(0), three.get(2)));
                    Current indirect = claimed(sheet, table.pair(three.get(0), three.get(1)))
                            .add(claimed(sheet, table.pair(three.get(1), three.get(2))));
                    if (!agree(direct, indirect)) {
                        return new BoundaryCell(
                                three,
                                BoundaryCell.levels(sheet.tie(), sheet.tie().merged(), -1));
                    }
                }
            }
        }
        return null;
    }

    private @Nullable BoundaryCell amongBarriers(Sheet sheet) {
        for (List<List<Integer>> levels : faces(sheet.tie())) {
            List<BarrierTie> ties = BoundaryCell.tiesAround(levels);
            List<@Nullable Sheet> around = new ArrayList<>();
            ties.forEach(tie -> around.add(table.sheet(tie.canonical())));
            for (Entry entry : sheet.entries().values()) {
                long pair = table.pair(entry.cell().firstEnergy(), entry.cell().secondEnergy());
                if (!entry.current().isZero() && isFirstToCarry(sheet, around, pair) && !cancels(ties, around, pair)) {
                    return new BoundaryCell(
                            List.of(entry.cell().firstEnergy(), entry.cell().secondEnergy()), levels);
                }
            }
        }
        return null;
    }

    private List<List<List<Integer>>> faces(BarrierTie tie) {
        if (!table.isOfWalls()) {
            return IntStream.range(0, tie.groupCount() - 2)
                    .mapToObj(level -> BoundaryCell.levels(tie, tie.merged(), level))
                    .toList();
        }
        Precedence precedence = Precedence.of(network, tie.order()).at(tie);
        return precedence.covers().stream()
                .map(precedence::closing)
                .map(face -> BoundaryCell.levels(tie, face.order(), face.position()))
                .toList();
    }

    /** Each boundary cell is tested once, from the first of its rows that carries anything. */
    private boolean isFirstToCarry(Sheet sheet, List<@Nullable Sheet> around, long pair) {
        for (Sheet other : around) {
            if (other != null
                    && other.number() < sheet.number()
                    && !claimed(other, pair).isZero()) {
                return false;
            }
        }
        return true;
    }

    private boolean cancels(List<BarrierTie> ties, List<@Nullable Sheet> around, long pair) {
        Current forward = Current.zero(network);
        Current backward = forward;
        for (int k = 0; k < ties.size(); k++) {
            if (ties.get(k).first() < ties.get(k).second()) {
                forward = forward.add(claimed(around.get(k), pair));
            } else {
                backward = backward.add(claimed(around.get(k), pair));
            }
        }
        return agree(forward, backward);
    }

    private Current claimed(@Nullable Sheet sheet, long pair) {
        Entry entry = sheet == null ? null : sheet.entries().get(pair);
        return entry == null ? Current.zero(network) : entry.current();
    }

    /** A table that is filtered by a link is complete on that link alone. */
    private boolean agree(Current a, Current b) {
        return selection.link() < 0 ? a.equals(b) : a.on(selection.link()).equals(b.on(selection.link()));
    }

    private OpenBoundary report(BoundaryCell boundary) {
        List<Summand> summands = new ArrayList<>();
        Current sum = Current.zero(network);
        for (SignedCell attached : boundary.attached()) {
            Entry entry = table.entry(attached.cell());
            summands.add(new Summand(attached, entry));
            if (entry != null) {
                sum = attached.sign() > 0 ? sum.add(entry.current()) : sum.subtract(entry.current());
            }
        }
        return new OpenBoundary(boundary, summands, sum);
    }
}
