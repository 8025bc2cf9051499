package dev.qpump.verify.internal.routes;

import dev.qpump.discriminant.Discriminant;
import dev.qpump.discriminant.Row;
import dev.qpump.discriminant.Selection;
import dev.qpump.discriminant.TableSummary;
import dev.qpump.exact.Fractions;
import dev.qpump.io.Claim;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.verify.Difference;
import dev.qpump.verify.Finding;
import dev.qpump.verify.Verification;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The routes to the summary of the cell table: through the walls, and through every cell. */
public final class CellRoutes {
    /** A few seconds' worth of cells. */
    private static final long MAX_WALKED = 20_000_000;

    private final Discriminant discriminant;
    private final Claim claim;

    public CellRoutes(Network network, Claim claim) {
        discriminant = Discriminant.of(network);
        this.claim = claim;
    }

    public List<Finding> run(Verification.Listener listener) {
        TableSummary summary = discriminant.summary(Selection.ALL, listener::reached);
        List<Difference> differences = differences(summary.cells(), summary.nonzeroCells(), summary.values());
        compare("walls", claim.walls(), summary.walls(), differences);
        return List.of(Finding.comparing("walls", "the summary from the walls", differences), everyCell());
    }

    private Finding everyCell() {
        if (discriminant.cellCount().compareTo(BigInteger.valueOf(MAX_WALKED)) > 0) {
            return Finding.skipped(
                    "cells", "there are more cells than the limit of " + MAX_WALKED + " that this route visits");
        }
        if (claim.cells() == null && claim.nonzeroCells() == null && claim.values() == null) {
            return Finding.skipped("cells", "it does not count walls");
        }
        long cells = 0;
        long nonzero = 0;
        Set<Current> currents = new HashSet<>();
        for (Row row : discriminant.cells(Selection.ALL)) {
            cells++;
            if (!row.current().isZero()) {
                nonzero++;
                currents.add(row.current());
            }
        }
        List<BigFraction> values = currents.stream()
                .flatMap(current -> current.toMap().values().stream())
                .map(BigFraction::abs)
                .distinct()
                .sorted()
                .toList();
        return Finding.comparing(
                "cells",
                "the summary from every cell in turn",
                differences(BigInteger.valueOf(cells), BigInteger.valueOf(nonzero), values));
    }

    private List<Difference> differences(BigInteger cells, BigInteger nonzero, List<BigFraction> values) {
        List<Difference> differences = new ArrayList<>();
        compare("cells", claim.cells(), cells, differences);
        compare("nonzero_cells", claim.nonzeroCells(), nonzero, differences);
        compare("values", claim.values() == null ? null : texts(claim.values()), texts(values), differences);
        return differences;
    }

    private static List<String> texts(List<BigFraction> values) {
        return values.stream().map(Fractions::format).toList();
    }

    private static <T> void compare(String quantity, @Nullable T claimed, T found, List<Difference> differences) {
        if (claimed != null && !claimed.equals(found)) {
            differences.add(new Difference(quantity, null, claimed.toString(), found.toString()));
        }
    }
}
