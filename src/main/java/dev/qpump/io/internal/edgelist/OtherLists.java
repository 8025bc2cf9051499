package dev.qpump.io.internal.edgelist;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises the files without a mark of their own that could pass for an edge list. */
final class OtherLists {
    private static final String WRITE_EDGES = "write one link a line, as NetworkX's write_edgelist does after ";

    /** The most fields of a link: two nodes, a barrier and a weight. */
    private static final int WIDEST_LINK = 4;

    private OtherLists() {}

    /** Returns what else the lines look like, with the remedy. */
    static Optional<String> lookalike(List<EdgeLine> lines) {
        if (lines.size() < 2
                || lines.stream().anyMatch(line -> !line.attributes().isEmpty())) {
            return Optional.empty();
        }
        List<List<String>> rows = lines.stream().map(EdgeLine::fields).toList();
        if (isMatrix(rows) || isMatrix(withoutLabels(rows)) || isMatrix(splitAtCommas(rows))) {
            return Optional.of(
                    "it looks like an adjacency matrix, which is not read; " + WRITE_EDGES + "from_numpy_array");
        }
        if (hasRowNumbers(rows)) {
            return Optional.of("its first column looks like the row numbers that R writes; if so, remove it");
        }
        if (isAdjacencyList(rows)) {
            return Optional.of("it looks like an adjacency list, which is not read; " + WRITE_EDGES + "read_adjlist");
        }
        return startsWithCounts(rows)
                ? Optional.of("its first line looks like the numbers of nodes and links; if so, put # before it")
                : Optional.empty();
    }

    /** A square of numbers that is too wide for links, or has what few lists of links have by chance. */
    private static boolean isMatrix(List<List<String>> rows) {
        int size = rows.size();
        if (size < 2 || !rows.stream().allMatch(row -> row.size() == size && allNumbers(row))) {
            return false;
        }
        boolean namesNoNodes =
                rows.stream().flatMap(row -> row.stream().limit(2)).anyMatch(id -> !id.matches("\\d+"));
        boolean zeroDiagonal =
                IntStream.range(0, size).allMatch(k -> rows.get(k).get(k).matches("0+"));
        boolean symmetric = IntStream.range(0, size)
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> rows.get(i).get(j).equals(rows.get(j).get(i))));
        return size > WIDEST_LINK || namesNoNodes || zeroDiagonal || (symmetric && size > 2);
    }

    private static boolean allNumbers(List<String> row) {
        return row.stream().allMatch(cell -> EdgeLine.NUMBER.matcher(cell).matches());
    }

    /** Returns the body of a table whose rows are named as its columns are, as R and pandas write a matrix. */
    private static List<List<String>> withoutLabels(List<List<String>> rows) {
        List<List<String>> body = rows.subList(1, rows.size());
        if (rows.get(0).size() != body.size()) {
            return List.of();
        }
        List<String> rowLabels = body.stream().map(row -> row.get(0)).toList();
        return rows.get(0).equals(rowLabels)
                ? body.stream().map(row -> row.subList(1, row.size())).toList()
                : List.of();
    }

    private static List<List<String>> splitAtCommas(List<List<String>> rows) {
        return rows.get(0).get(0).contains(",")
                ? rows.stream()
                        .map(row -> List.of(String.join("", row).split(",", -1)))
                        .toList()
                : List.of();
    }

    /** Each line has a node of its own and then distinct nodes, and some line has several. */
    private static boolean isAdjacencyList(List<List<String>> rows) {
        Set<String> heads = new HashSet<>();
        if (!rows.stream()
                .allMatch(row -> heads.add(row.get(0)) && Set.copyOf(row).size() == row.size())) {
            return false;
        }
        boolean ragged = rows.stream().map(List::size).distinct().count() > 1;
        Set<String> nodes = new HashSet<>(heads);
        rows.stream().filter(row -> row.size() > 1).forEach(row -> nodes.add(row.get(1)));
        List<String> further =
                rows.stream().flatMap(row -> row.stream().skip(2)).toList();
        boolean hasLoneNode = rows.stream().anyMatch(row -> row.size() == 1);
        return further.isEmpty()
                ? hasLoneNode && nodes.equals(heads)
                : nodes.containsAll(further) || (ragged && further.stream().anyMatch(nodes::contains));
    }

    /** The header is one field short, and the rows below it count up from 1. */
    private static boolean hasRowNumbers(List<List<String>> rows) {
        return rows.size() > 2
                && !allNumbers(rows.get(0))
                && IntStream.range(1, rows.size())
                        .allMatch(k -> rows.get(k).size() == rows.get(0).size() + 1
                                && rows.get(k).get(0).equals(Integer.toString(k)));
    }

    private static boolean startsWithCounts(List<List<String>> rows) {
        List<List<String>> links = rows.subList(1, rows.size());
        List<String> first = rows.get(0);
        if (links.size() < 2 || !first.get(first.size() - 1).equals(Integer.toString(links.size()))) {
            return false;
        }
        long nodes =
                links.stream().flatMap(row -> row.stream().limit(2)).distinct().count();
        Stream<String> counts = first.stream().limit(first.size() - 1L);
        return first.size() > 1 && counts.allMatch(Long.toString(nodes)::equals);
    }
}
