package dev.qpump.pump;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that the low-temperature current depends on: the events of one period, as sets and orders. Barriers may do
 * anything while one energy group is lowest alone; while several stay lowest, each change of their order is an event.
 *
 * @param network the network that is driven
 * @param events the events in order of time; none if one group is always lowest alone
 */
public record Itinerary(Network network, List<Event> events) {
    /**
     * Checks that the events form a cycle.
     *
     * @throws BadInputException if an event does not start where the one before it ends
     */
    public Itinerary {
        events = List.copyOf(events);
        for (int k = 0; k < events.size(); k++) {
            Event event = events.get(k);
            if (!event.order().network().equals(network)) {
                throw new BadInputException("event " + (k + 1) + " belongs to another network");
            }
            if (!event.after()
                    .lowest()
                    .equals(events.get((k + 1) % events.size()).before().lowest())) {
                throw new BadInputException("the itinerary is no cycle: event " + (k + 1)
                        + " leaves the population elsewhere than the next one finds it");
            }
        }
    }

    /** Starts an itinerary of plain crossings, with the population on the named energy group. */
    public static Builder startingAt(Network network, String energyGroup) {
        return new Builder(network, network.energyGroups().named(energyGroup));
    }

    /** Collects plain crossings. They get equally spaced times, which no result depends on. */
    public static final class Builder {
        private final Network network;
        private final List<Integer> stops = new ArrayList<>();
        private final List<BarrierOrder> orders = new ArrayList<>();

        private Builder(Network network, int start) {
            this.network = network;
            stops.add(start);
        }

        /** Makes the named energy group lowest while the barrier groups are in the given order, lowest first. */
        public Builder moveTo(String energyGroup, String... ascendingBarriers) {
            return moveTo(energyGroup, BarrierOrder.of(network, ascendingBarriers));
        }

        /** Makes the named energy group lowest while the barriers keep the given order. */
        public Builder moveTo(String energyGroup, BarrierOrder order) {
            int group = network.energyGroups().named(energyGroup);
            if (group == stops.get(stops.size() - 1)) {
                throw new BadInputException("the population is on '" + energyGroup + "' already");
            }
            stops.add(group);
            orders.add(order);
            return this;
        }

        /**
         * Returns the itinerary.
         *
         * @throws BadInputException if the last move does not return to the start
         */
        public Itinerary build() {
            List<Event> events = new ArrayList<>();
            for (int k = 0; k < orders.size(); k++) {
                Moment time = Moment.at(BigFraction.of(2 * k + 1, 2 * orders.size()));
                events.add(Event.crossing(time, stops.get(k), stops.get(k + 1), orders.get(k)));
            }
            return new Itinerary(network, events);
        }
    }
}
