package dev.qpump.discriminant.internal.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class FlatMapIteratorTest {
    @Test
    void emptySourcesArePassedOverAndNoneIsOpenedEarly() {
        List<Integer> opened = new ArrayList<>();
        Iterator<Integer> items = new FlatMapIterator<>(List.of(0, 0, 2, 1, 0).iterator(), count -> {
            opened.add(count);
            return Collections.nCopies(count, count);
        });
        assertThat(List.of(items.next(), items.next())).containsExactly(2, 2);
        assertThat(opened).containsExactly(0, 0, 2);
        assertThat(items.next()).isEqualTo(1);
        assertThat(items.hasNext()).isFalse();
        assertThatThrownBy(items::next).isInstanceOf(NoSuchElementException.class);
    }
}
