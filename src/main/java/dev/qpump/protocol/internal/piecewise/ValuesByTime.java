package dev.qpump.protocol.internal.piecewise;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable map from ascending times to values that are made when they are read, so that a long table of
 * keyframes is never held twice.
 *
 * @param <T> the type of the values
 */
@SuppressWarnings("JdkObsolete") // TimeFunction.frames() promises a SortedMap
public final class ValuesByTime<T> extends AbstractMap<BigFraction, T> implements SortedMap<BigFraction, T> {
    private final List<BigFraction> times;
    private final IntFunction<T> values;

    public ValuesByTime(List<BigFraction> times, IntFunction<T> values) {
        this.times = times;
        this.values = values;
    }

    @Override
    public Set<Entry<BigFraction, T>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<BigFraction, T>> iterator() {
                return IntStream.range(0, size())
                        .mapToObj(k -> Map.entry(times.get(k), values.apply(k)))
                        .iterator();
            }

            @Override
            public int size() {
                return times.size();
            }
        };
    }

    @Override
    public @Nullable T get(@Nullable Object key) {
        int position = key instanceof BigFraction time ? Collections.binarySearch(times, time) : -1;
        return position < 0 ? null : values.apply(position);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable Comparator<? super BigFraction> comparator() {
        return null;
    }

    @Override
    public BigFraction firstKey() {
        return times.get(0);
    }

    @Override
    public BigFraction lastKey() {
        return times.get(times.size() - 1);
    }

    @Override
    public SortedMap<BigFraction, T> subMap(BigFraction from, BigFraction to) {
        return copy().subMap(from, to);
    }

    @Override
    public SortedMap<BigFraction, T> headMap(BigFraction to) {
        return copy().headMap(to);
    }

    @Override
    public SortedMap<BigFraction, T> tailMap(BigFraction from) {
        return copy().tailMap(from);
    }

    private SortedMap<BigFraction, T> copy() {
        return Collections.unmodifiableSortedMap(new TreeMap<>(this));
    }
}
