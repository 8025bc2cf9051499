package dev.qpump.sweep.internal.halving;

import dev.qpump.network.Current;
import dev.qpump.sweep.Box;
import dev.qpump.sweep.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The cells of a phase diagram, each with the current that is proved on it so far. */
public final class CellGrid {
    private static final int UNPROVED = 0;

    /** A rectangle of cells, from its lower left one. */
    record Block(int column, int row, int width, int height) {
        /** Returns the cells along the longer side. */
        int side() {
            return Math.max(width, height);
        }

        boolean isCell() {
            return side() == 1;
        }

        /** Halves each side that has more than one cell. */
        List<Block> parts() {
            int partWidth = Math.max(1, width / 2);
            int partHeight = Math.max(1, height / 2);
            List<Block> parts = new ArrayList<>();
            for (int up = 0; up < height; up += partHeight) {
                for (int across = 0; across < width; across += partWidth) {
                    parts.add(new Block(column + across, row + up, partWidth, partHeight));
                }
            }
            return parts;
        }
    }

    private final ValueSpan x;
    private final ValueSpan y;
    private final int columns;
    private final int rows;

    /** Each cell has the number of its current, counted from 1, by row and then column. */
    private final int[][] numbers;

    private final List<Current> currents = new ArrayList<>();
    private final Map<Current, Integer> numberOf = new HashMap<>();

    /** Takes powers of two. */
    public CellGrid(ValueSpan x, int columns, ValueSpan y, int rows) {
        this.x = x;
        this.y = y;
        this.columns = columns;
        this.rows = rows;
        numbers = new int[rows][columns];
    }

    Block whole() {
        return new Block(0, 0, columns, rows);
    }

    /** Returns the values of the two parameters on a block. */
    List<ValueSpan> spans(Block block) {
        return List.of(part(x, block.column, block.width, columns), part(y, block.row, block.height, rows));
    }

    private static ValueSpan part(ValueSpan side, int first, int count, int cells) {
        return new ValueSpan(side.at(BigFraction.of(first, cells)), side.at(BigFraction.of(first + count, cells)));
    }

    void fill(Block block, Current current) {
        if (numberOf.putIfAbsent(current, currents.size() + 1) == null) {
            currents.add(current);
        }
        for (int row = block.row; row < block.row + block.height; row++) {
            Arrays.fill(
                    numbers[row], block.column, block.column + block.width, numberOf.getOrDefault(current, UNPROVED));
        }
    }

    /** Returns whether a cell shares a side with one that is proved. */
    boolean bordersOnProved(Block cell) {
        return isProved(cell.column - 1, cell.row)
                || isProved(cell.column + 1, cell.row)
                || isProved(cell.column, cell.row - 1)
                || isProved(cell.column, cell.row + 1);
    }

    private boolean isProved(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows && numbers[row][column] != UNPROVED;
    }

    /** Returns one region for each current, the largest first. */
    public List<Region> regions() {
        List<List<Block>> blocks = blocks();
        return IntStream.rangeClosed(1, currents.size())
                .boxed()
                .sorted(Comparator.comparingInt(number -> -blocks.get(number).stream()
                        .mapToInt(block -> block.width * block.height)
                        .sum()))
                .map(number -> new Region(currents.get(number - 1), boxes(blocks.get(number))))
                .toList();
    }

    /** Returns the boxes outside all regions. */
    public List<Box> unproved() {
        return boxes(blocks().get(UNPROVED));
    }

    private List<Box> boxes(List<Block> blocks) {
        return blocks.stream()
                .map(this::spans)
                .map(sides -> new Box(
                        sides.get(0).from(),
                        sides.get(0).to(),
                        sides.get(1).from(),
                        sides.get(1).to()))
                .toList();
    }

    /** Returns few blocks for each number: the runs of each row, stacked where they are the same from row to row. */
    private List<List<Block>> blocks() {
        List<List<Block>> blocks = new ArrayList<>();
        IntStream.rangeClosed(0, currents.size()).forEach(number -> blocks.add(new ArrayList<>()));
        for (int row = 0; row < rows; row++) {
            int end;
            for (int start = 0; start < columns; start = end) {
                int number = numbers[row][start];
                end = endOfRun(row, start);
                if (!hasRun(row - 1, start, end, number)) {
                    int top = row + 1;
                    while (hasRun(top, start, end, number)) {
                        top++;
                    }
                    blocks.get(number).add(new Block(start, row, end - start, top - row));
                }
            }
        }
        return blocks;
    }

    private int endOfRun(int row, int start) {
        int end = start + 1;
        while (end < columns && numbers[row][end] == numbers[row][start]) {
            end++;
        }
        return end;
    }

    private boolean hasRun(int row, int start, int end, int number) {
        if (row < 0 || row >= rows || numbers[row][start] != number) {
            return false;
        }
        return (start == 0 || numbers[row][start - 1] != number) && endOfRun(row, start) == end;
    }
}
