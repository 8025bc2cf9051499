package dev.qpump.protocol.internal.reduction;

import dev.qpump.protocol.internal.expansion.SignBeside;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.Unresolved;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.roots.Instant;
import dev.qpump.protocol.internal.roots.WorkBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Orders groups by their values at one instant, or next to it. It never guesses: an order may stay open. */
final class Comparison {
    /** Where the values are taken. Only groups that are equal at a limit are compared beside it. */
    enum Place {
        JUST_BEFORE(Instant.BEFORE),
        LEFT_LIMIT(Instant.BEFORE),
        /** The whole bracket with both limits. An order holds only if it does everywhere. */
        THROUGHOUT(0),
        RIGHT_LIMIT(Instant.AFTER),
        JUST_AFTER(Instant.AFTER);

        final int side;

        Place(int side) {
            this.side = side;
        }
    }

    /** Groups of equal value or, if it is not settled, groups whose order is open. */
    record Level(List<Integer> groups, boolean settled) {}

    private static final int OPEN = 2;

    private final Instant instant;
    private final Place place;
    private final Differences differences;
    private final IntPredicate matters;

    /** Spends more than a brief try only on two groups that both matter, at a time that does. */
    Comparison(Instant instant, Place place, Differences differences, IntPredicate matters) {
        this.instant = instant;
        this.place = instant.isBlur() ? Place.THROUGHOUT : place;
        this.differences = differences;
        this.matters = matters;
    }

    /** Returns the levels from lowest to highest. Each is certainly below the next. */
    List<Level> levels(List<Integer> groups) {
        List<Level> levels = new ArrayList<>();
        for (int group : groups) {
            insert(group, levels);
        }
        return levels;
    }

    private void insert(int group, List<Level> levels) {
        Map<Integer, Integer> known = new HashMap<>();
        IntUnaryOperator against = position -> known.computeIfAbsent(position, key -> compare(group, levels.get(key)));
        int first = 0;
        for (int end = levels.size(); first < end; ) {
            int middle = (first + end) >>> 1;
            if (against.applyAsInt(middle) == 1) {
                first = middle + 1;
            } else {
                end = middle;
            }
        }
        if (first < levels.size() && against.applyAsInt(first) == 0) {
            levels.get(first).groups.add(group);
            return;
        }
        List<Integer> merged = new ArrayList<>();
        int end = first;
        for (; end < levels.size() && against.applyAsInt(end) != -1; end++) {
            merged.addAll(levels.get(end).groups);
        }
        merged.add(group);
        levels.subList(first, end).clear();
        levels.add(first, new Level(merged, merged.size() == 1));
    }

    private int compare(int group, Level level) {
        int order = compare(group, level.groups.get(0));
        if (level.settled) {
            return order;
        }
        boolean agrees =
                Math.abs(order) == 1 && level.groups.stream().skip(1).allMatch(other -> compare(group, other) == order);
        return agrees ? order : OPEN;
    }

    /** Returns the groups of least value without ordering the others; if that is open, all that may be. */
    Level lowest(List<Integer> groups) {
        List<Integer> lowest = new ArrayList<>(groups.subList(0, 1));
        List<Integer> open = new ArrayList<>();
        for (int group : groups.subList(1, groups.size())) {
            int order = compare(group, lowest.get(0));
            if (order < 0) {
                lowest.clear();
                open.removeIf(other -> compare(other, group) == 1);
            }
            if (order != 1) {
                (order == OPEN ? open : lowest).add(group);
            }
        }
        lowest.addAll(open);
        Collections.sort(lowest);
        return new Level(lowest, open.isEmpty());
    }

    /** Returns -1, 0, 1 or {@link #OPEN}. */
    private int compare(int a, int b) {
        WorkBudget budget = instant.budget();
        boolean thorough = budget.matters(instant.low(), instant.high()) && matters.test(a) && matters.test(b);
        try {
            return budget.ask(thorough, () -> place == Place.THROUGHOUT ? signThroughout(a, b) : signOnSide(a, b));
        } catch (Unresolved e) {
            return OPEN;
        }
    }

    private int signOnSide(int a, int b) {
        NormalForm difference = differences.of(
                differences.function(a).beside(instant, place.side),
                differences.function(b).beside(instant, place.side));
        Instant time = instant.approachedFrom(place.side);
        boolean atLimit = place == Place.LEFT_LIMIT || place == Place.RIGHT_LIMIT;
        return atLimit ? time.sign(difference) : SignBeside.ofVanishing(difference, time, place.side);
    }

    private int signThroughout(int a, int b) {
        SmoothForms first = differences.function(a);
        SmoothForms second = differences.function(b);
        Set<Integer> signs = new HashSet<>();
        for (int i = first.firstPieceNear(instant.low()); i <= first.lastPieceNear(instant.high()); i++) {
            for (int j = second.firstPieceNear(instant.low()); j <= second.lastPieceNear(instant.high()); j++) {
                signs.add(instant.sign(differences.of(first.form(i), second.form(j))));
            }
        }
        if (instant.low().signum() == 0 && (first.mayJump() || second.mayJump())) {
            NormalForm atEnd = differences.of(first.form(first.pieceCount() - 1), second.form(second.pieceCount() - 1));
            signs.add(Instant.at(BigFraction.ONE, instant.budget()).sign(atEnd));
        }
        return signs.size() == 1 ? signs.iterator().next() : OPEN;
    }
}
