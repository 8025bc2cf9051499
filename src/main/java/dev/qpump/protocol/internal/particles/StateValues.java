package dev.qpump.protocol.internal.particles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/**
 * Carries a quantity from the stations to their states: a state combines the values of its stations, and a hop that of
 * its link with those of the stations that stay occupied. Each set of stations is combined once, in ascending order.
 *
 * @param <T> the quantity, such as a function that adds or a weight that multiplies
 */
public final class StateValues<T> {
    private record Hop(int link, List<Integer> staying) {}

    private final StateSpace space;
    private final IntFunction<T> ofStation;
    private final IntFunction<T> ofLink;
    private final BinaryOperator<T> combine;
    private final Map<List<Integer>, T> ofSets = new HashMap<>();
    private final Map<Hop, T> ofHops = new HashMap<>();

    public StateValues(StateSpace space, IntFunction<T> ofStation, IntFunction<T> ofLink, BinaryOperator<T> combine) {
        this.space = space;
        this.ofStation = ofStation;
        this.ofLink = ofLink;
        this.combine = combine;
    }

    public T ofState(int state) {
        return ofSet(space.occupied(state).stream().sorted().toList());
    }

    public T ofHop(int hop) {
        List<Integer> staying = space.staying(hop).stream().sorted().toList();
        T crossed = ofLink.apply(space.link(hop));
        return staying.isEmpty()
                ? crossed
                : ofHops.computeIfAbsent(
                        new Hop(space.link(hop), staying), key -> combine.apply(crossed, ofSet(staying)));
    }

    private T ofSet(List<Integer> ascending) {
        T value = ofSets.get(ascending);
        if (value == null) {
            int last = ascending.size() - 1;
            T ofLast = ofStation.apply(ascending.get(last));
            value = last == 0 ? ofLast : combine.apply(ofSet(ascending.subList(0, last)), ofLast);
            ofSets.put(ascending, value);
        }
        return value;
    }
}
