package dev.qpump.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Every choice of one item from each of several sequences, none empty, lazily; the last sequence turns fastest. */
public final class Odometer<T> implements Iterator<List<T>> {
    private final List<? extends Iterable<T>> sequences;
    private final List<Iterator<T>> wheels = new ArrayList<>();
    private final List<T> choice = new ArrayList<>();
    private boolean more = true;

    public Odometer(List<? extends Iterable<T>> sequences) {
        this.sequences = sequences;
        refill();
    }

    private void refill() {
        while (wheels.size() < sequences.size()) {
            Iterator<T> wheel = sequences.get(wheels.size()).iterator();
            wheels.add(wheel);
            choice.add(wheel.next());
        }
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public List<T> next() {
        if (!more) {
            throw new NoSuchElementException();
        }
        List<T> result = List.copyOf(choice);
        int last = wheels.size() - 1;
        for (; last >= 0 && !wheels.get(last).hasNext(); last--) {
            wheels.remove(last);
            choice.remove(last);
        }
        more = last >= 0;
        if (more) {
            choice.set(last, wheels.get(last).next());
            refill();
        }
        return result;
    }
}
