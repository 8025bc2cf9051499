package dev.qpump.limit.internal.closedform;

import dev.qpump.exact.RationalVector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One part of a matrix with a column for each link: a column times a factor for each link.
 *
 * @param column a coefficient for each row
 * @param pattern its factor, indexed by link
 */
record ColumnPattern(List<BigFraction> column, RationalVector pattern) {
    /** Eliminating more rows makes the numbers too long. */
    private static final int MAX_ELIMINATED_ROWS = 24;

    /** Writes a matrix as a sum of parts whose patterns are linearly independent. */
    static List<ColumnPattern> of(List<RationalVector> rows) {
        return rows.size() <= MAX_ELIMINATED_ROWS ? byElimination(rows) : byProportion(rows);
    }

    /** Gives no more parts than rows, however many links there are. */
    private static List<ColumnPattern> byElimination(List<RationalVector> matrix) {
        List<RationalVector> rows = new ArrayList<>(matrix);
        List<ColumnPattern> parts = new ArrayList<>();
        for (int pivot = 0; pivot < rows.size(); pivot++) {
            if (!rows.get(pivot).isZero()) {
                int link = rows.get(pivot).indexAt(0);
                List<BigFraction> column = column(rows, link);
                RationalVector pattern =
                        rows.get(pivot).multiply(column.get(pivot).reciprocal());
                parts.add(new ColumnPattern(column, pattern));
                rows.replaceAll(row -> row.subtract(pattern.multiply(row.get(link))));
            }
        }
        return parts;
    }

    /** Gives one part for all the links whose columns are proportional. */
    private static List<ColumnPattern> byProportion(List<RationalVector> rows) {
        Map<List<BigFraction>, RationalVector.Builder> patterns = new LinkedHashMap<>();
        rows.stream()
                .flatMapToInt(row -> IntStream.range(0, row.entryCount()).map(row::indexAt))
                .distinct()
                .forEach(link -> {
                    List<BigFraction> column = column(rows, link);
                    BigFraction first = column.stream()
                            .filter(each -> each.signum() != 0)
                            .findFirst()
                            .orElseThrow();
                    List<BigFraction> scaled =
                            column.stream().map(each -> each.divide(first)).toList();
                    patterns.computeIfAbsent(scaled, key -> RationalVector.builder())
                            .add(link, first);
                });
        return patterns.entrySet().stream()
                .map(entry -> new ColumnPattern(entry.getKey(), entry.getValue().build()))
                .toList();
    }

    private static List<BigFraction> column(List<RationalVector> rows, int link) {
        return rows.stream().map(row -> row.get(link)).toList();
    }
}
