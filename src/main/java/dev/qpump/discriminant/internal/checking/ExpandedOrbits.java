package dev.qpump.discriminant.internal.checking;

import dev.qpump.discriminant.BarrierTie;
import dev.qpump.discriminant.CellTable.Entry;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.internal.symmetry.OrbitNumbering;
import dev.qpump.discriminant.internal.symmetry.SearchBudget;
import dev.qpump.discriminant.internal.symmetry.Symmetries;
import dev.qpump.discriminant.internal.symmetry.Symmetry;
import dev.qpump.discriminant.internal.symmetry.SymmetryGroup;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The table of walls that a table of orbits stands for. The rows are carried to one facet of each orbit and spread over
 * it; any other facet gets its rows from there when it is asked for. Wrong sizes and doubled orbits are rejected.
 */
public final class ExpandedOrbits extends Claims {
    private final Symmetries symmetries;
    private final OrbitNumbering facetOrbits;

    /** For each orbit of facets, a tie on its first facet and all rows there. Their lines count from 0. */
    private final List<BarrierTie> ties = new ArrayList<>();

    private final List<List<ClaimedRow>> sheets = new ArrayList<>();

    private ExpandedOrbits(Network network, Symmetries symmetries, StoredRows stored) {
        super(network);
        this.symmetries = symmetries;
        facetOrbits = new OrbitNumbering(symmetries);
        List<List<Integer>> storedSheets = new ArrayList<>();
        for (int number = 0; number < stored.sheetCount(); number++) {
            int orbit = facetOrbits.add(edgeOf(stored.tie(number)));
            if (orbit == ties.size()) {
                ties.add(stored.tie(number));
                storedSheets.add(new ArrayList<>(1));
            }
            storedSheets.get(orbit).add(number);
        }
        for (int orbit = 0; orbit < ties.size(); orbit++) {
            sheets.add(gather(stored, storedSheets.get(orbit), ties.get(orbit)));
        }
    }

    /** Returns what the rows claim. Without symmetries that is the rows themselves, each for one wall. */
    public static Claims of(Network network, Selection selection, StoredRows stored) {
        Symmetries symmetries = new Symmetries(network, selection, SearchBudget.full());
        if (!symmetries.all().isTrivial()) {
            return new ExpandedOrbits(network, symmetries, stored);
        }
        for (int number = 0; number < stored.sheetCount(); number++) {
            Sheet sheet = stored.sheet(number);
            BarrierTie tie = stored.tie(number);
            sheet.rows().forEach(row -> requireSize(stored, entry(sheet, row, tie), row, BigInteger.ONE));
        }
        return stored;
    }

    private static void requireSize(Claims claims, Entry entry, ClaimedRow row, BigInteger size) {
        if (!size.equals(row.orbitSize())) {
            claims.reject(entry, "its orbit holds " + size + " walls, not " + row.orbitSize());
        }
    }

    /** Returns all rows on the first facet of an orbit, from the stored sheets of that orbit. */
    private List<ClaimedRow> gather(StoredRows stored, List<Integer> numbers, BarrierTie first) {
        SymmetryGroup keeping = symmetries.keeping(edgeOf(first));
        BigInteger likeFacets = symmetries.all().order().divide(keeping.order());
        Map<Long, ClaimedRow> byPair = new HashMap<>();
        for (int number : numbers) {
            Sheet sheet = stored.sheet(number);
            BarrierTie tie = stored.tie(number);
            Symmetry toFirst = Objects.requireNonNull(facetOrbits.find(edgeOf(tie)))
                    .fromFirst()
                    .inverse();
            for (ClaimedRow row : sheet.rows()) {
                ClaimedRow there = image(row, tie, toFirst, toFirst.apply(row.current()), sheet.lineOf(row));
                ClaimedRow earlier = byPair.putIfAbsent(there.pair(), there);
                if (earlier != null) {
                    reject(entry(sheet, row, tie), "it is in the orbit of the row on line " + earlier.lineOffset());
                } else {
                    BigInteger onFacet = BigInteger.valueOf(spread(there, first, keeping, byPair));
                    requireSize(this, entry(sheet, row, tie), row, likeFacets.multiply(onFacet));
                }
            }
        }
        return byPair.values().stream()
                .sorted(Comparator.comparingLong(ClaimedRow::pair))
                .toList();
    }

    /** Adds the images of a row under the symmetries that keep its facet, and returns their number with its own. */
    private static int spread(ClaimedRow row, BarrierTie tie, SymmetryGroup keeping, Map<Long, ClaimedRow> byPair) {
        List<ClaimedRow> reached = new ArrayList<>(List.of(row));
        for (int done = 0; done < reached.size(); done++) {
            ClaimedRow from = reached.get(done);
            for (Symmetry symmetry : keeping.generators()) {
                long pair = ClaimedRow.pair(symmetry.energy(from.firstEnergy()), symmetry.energy(from.secondEnergy()));
                if (pair != from.pair() && !byPair.containsKey(pair)) {
                    ClaimedRow image = image(from, tie, symmetry, symmetry.apply(from.current()), from.lineOffset());
                    byPair.put(pair, image);
                    reached.add(image);
                }
            }
        }
        return reached.size();
    }

    /** Returns the image of a row in canonical orientation, given the image of its current. */
    private static ClaimedRow image(ClaimedRow row, BarrierTie tie, Symmetry symmetry, Current moved, long line) {
        int first = symmetry.energy(row.firstEnergy());
        int second = symmetry.energy(row.secondEnergy());
        boolean barriersAscend = symmetry.barrier(tie.first()) < symmetry.barrier(tie.second());
        Current oriented = (first < second) == barriersAscend ? moved : moved.negate();
        return new ClaimedRow(Math.min(first, second), Math.max(first, second), oriented, line, null, null);
    }

    @Override
    int sheetCount() {
        return sheets.size();
    }

    @Override
    Sheet sheet(int number) {
        return new Sheet(number, 0, sheets.get(number));
    }

    @Override
    BarrierTie tie(int number) {
        return ties.get(number);
    }

    @Override
    @Nullable
    Sheet at(BarrierTie tie) {
        OrbitNumbering.Place place = facetOrbits.find(edgeOf(tie));
        if (place == null) {
            return null;
        }
        Symmetry symmetry = place.fromFirst();
        Map<Current, Current> moved = new HashMap<>();
        List<ClaimedRow> rows = new ArrayList<>();
        for (ClaimedRow row : sheets.get(place.orbit())) {
            Current current = moved.computeIfAbsent(row.current(), symmetry::apply);
            rows.add(image(row, ties.get(place.orbit()), symmetry, current, row.lineOffset())
                    .on(tie));
        }
        rows.sort(Comparator.comparingLong(ClaimedRow::pair));
        return new Sheet(place.orbit(), 0, rows);
    }
}
