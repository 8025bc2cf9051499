package dev.qpump.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Distinct texts, numbered from 0 in order of arrival. Large networks mostly count their ids, so those are not stored
 * until one breaks the count. As a list it cannot be changed.
 */
public final class IdTable extends AbstractList<String> implements RandomAccess {
    /** So many ids are also kept as strings, which spares a small network any copying. */
    private static final int KEPT_AS_STRINGS = 1 << 12;

    private final List<String> first = new ArrayList<>();
    private final CountedIds counted = new CountedIds();
    private final HashedIds later = new HashedIds();

    /** Adds an id, and returns whether it was new. */
    public boolean addIfNew(String id) {
        boolean isNew = (later.size() == 0 && counted.extend(id)) || (counted.positionOf(id) < 0 && later.addIfNew(id));
        if (isNew && first.size() < KEPT_AS_STRINGS) {
            first.add(id);
        }
        return isNew;
    }

    /** Returns the id's number, or -1. */
    public int numberOf(String id) {
        int position = counted.positionOf(id);
        if (position >= 0) {
            return position;
        }
        int number = later.numberOf(id);
        return number < 0 ? -1 : counted.size() + number;
    }

    @Override
    public String get(int number) {
        Objects.checkIndex(number, size());
        if (number < first.size()) {
            return first.get(number);
        }
        return number < counted.size() ? counted.get(number) : later.get(number - counted.size());
    }

    @Override
    public int size() {
        return counted.size() + later.size();
    }
}
