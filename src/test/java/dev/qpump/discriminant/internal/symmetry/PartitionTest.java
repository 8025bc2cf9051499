package dev.qpump.discriminant.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private final Partition path = new Partition(
            new int[][] {{1}, {0, 2}, {1, 3}, {2, 4}, {3}}, new int[] {0, 1, 0, 1, 0}, SearchBudget.full());

    @Test
    void aPathFallsIntoItsMirrorPairsUntilOneEndIsSingledOut() {
        assertThat(path.partOf(0)).isEqualTo(path.partOf(4)).isNotEqualTo(path.partOf(2));
        assertThat(path.partOf(1)).isEqualTo(path.partOf(3)).isEqualTo(3);
        int[] parts = IntStream.range(0, 5).map(path::partOf).toArray();
        int mark = path.mark();
        path.singleOut(0);
        assertThat(path.firstUnsettled(0)).isEqualTo(5);
        assertThat(path.partOf(0)).isEqualTo(path.partOf(4) + 1);
        path.undoTo(mark);
        assertThat(IntStream.range(0, 5).map(path::partOf).toArray()).isEqualTo(parts);
        assertThat(path.firstUnsettled(3)).isEqualTo(3);
        assertThat(path.end(3)).isEqualTo(5);
    }

    private long traceOf(int vertex, int colour) {
        int mark = path.mark();
        long trace = path.splitBy(vertex, new int[] {colour});
        path.undoTo(mark);
        return trace;
    }

    @Test
    void onlyMirrorImagesShareATrace() {
        assertThat(traceOf(0, 1)).isEqualTo(traceOf(4, 1));
        assertThat(traceOf(1, 2)).isEqualTo(traceOf(3, 2));
        assertThat(List.of(traceOf(0, 1), traceOf(0, 2), traceOf(1, 1), traceOf(1, 2), traceOf(2, 1)))
                .doesNotHaveDuplicates();
    }
}
