package dev.qpump.discriminant.internal.listing;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** The items of each source in turn. The iterator of a flat-mapped stream would buffer them instead. */
public final class FlatMapIterator<S, T> implements Iterator<T> {
    private final Iterator<S> sources;
    private final Function<S, Iterable<T>> itemsOf;
    private Iterator<T> items = Collections.emptyIterator();

    public FlatMapIterator(Iterator<S> sources, Function<S, Iterable<T>> itemsOf) {
        this.sources = sources;
        this.itemsOf = itemsOf;
    }

    @Override
    public boolean hasNext() {
        while (!items.hasNext() && sources.hasNext()) {
            items = itemsOf.apply(sources.next()).iterator();
        }
        return items.hasNext();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return items.next();
    }
}
