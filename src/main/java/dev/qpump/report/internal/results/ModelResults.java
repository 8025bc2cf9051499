package dev.qpump.report.internal.results;

import dev.qpump.BadInputException;
import dev.qpump.limit.Limit;
import dev.qpump.limit.Passage;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Particles;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Event;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.Margin;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A model with the results that several figures share. */
public final class ModelResults {

    private final Model model;
    private @Nullable Itinerary itinerary;
    private @Nullable Pump pump;
    private @Nullable Margin margin;
    private @Nullable Limit limit;
    private @Nullable PumpedCurrent current;
    private boolean currentWasSought;

    public ModelResults(Model model) {
        this.model = model;
    }

    public Model model() {
        return model;
    }

    public Network network() {
        return model.network();
    }

    /** Throws {@link BadInputException} if a value is missing, as {@link #pump()} does. */
    public Itinerary itinerary() {
        if (itinerary == null) {
            itinerary = model.itinerary();
        }
        return itinerary;
    }

    public Pump pump() {
        if (pump == null) {
            pump = Pump.of(itinerary());
        }
        return pump;
    }

    public Optional<Pump> pumpIfDriven() {
        try {
            return Optional.of(pump());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    public boolean isUnquantized() {
        return pumpIfDriven()
                .filter(result -> result.verdict() == Verdict.UNQUANTIZED)
                .isPresent();
    }

    /** Returns the current on the model's own network. For an unquantized protocol it is the limit, if in reach. */
    public Optional<PumpedCurrent> current() {
        if (!currentWasSought) {
            currentWasSought = true;
            if (isUnquantized()) {
                seekLimit();
            } else if (pumpIfDriven().isPresent() && pump().verdict().hasCurrent()) {
                current = new PumpedCurrent(pump().current(), true);
            }
        }
        return Optional.ofNullable(current);
    }

    private void seekLimit() {
        try {
            limit = Limit.of(model);
            current = limit.hasValue() ? PumpedCurrent.of(network(), limit) : null;
        } catch (BadInputException e) {
            // The page says that there is no value, and the command 'limit' says why.
            limit = null;
        }
    }

    /** Returns the passages through the discriminant, if their limit is known. */
    public List<Passage> passages() {
        return current().isPresent() && limit != null ? limit.passages() : List.of();
    }

    /** Returns the network that the user described: with particles, that of the stations and not of the states. */
    public Network describedNetwork() {
        return model.particles().map(Particles::stations).orElse(model).network();
    }

    /** Returns the current on that network, which is one particle's mean. */
    public Optional<PumpedCurrent> describedCurrent() {
        return current().map(whole -> model.particles().map(whole::perParticle).orElse(whole));
    }

    /** Returns the margin, if there is an exact current and the network is small enough to find it unasked. */
    public Optional<Margin> margin() {
        boolean exact = pumpIfDriven().isPresent() && pump().verdict().hasCurrent();
        if (margin == null && exact && network().linkCount() <= Margin.DEFAULT_MAX_LINKS) {
            margin = Margin.of(model, pump().verdict());
        }
        return Optional.ofNullable(margin);
    }

    /** Returns the links that carry something in any transfer, or in the limit, in ascending order. */
    public int[] usedLinks() {
        Stream<Current> transfers = pumpIfDriven().stream()
                .flatMap(result -> result.transfers().stream())
                .map(Transfer::current);
        return Stream.concat(transfers, current().stream().map(PumpedCurrent::values))
                .map(Current::values)
                .flatMapToInt(values -> IntStream.range(0, values.entryCount()).map(values::indexAt))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns the times at which to draw some of the model's functions. */
    public PeriodSamples samples(List<TimeFunction> functions) {
        return new PeriodSamples(functions, itinerary().events());
    }

    /** Returns the time that the hierarchy is shown at: that of the first event, or else 0. */
    public Moment firstTime() {
        return itinerary().events().isEmpty()
                ? Moment.at(BigFraction.ZERO)
                : itinerary().events().get(0).time();
    }

    /** Returns the barrier order at {@link #firstTime()}; at a jump, the order after it. */
    public BarrierOrder firstOrder() {
        Moment first = firstTime();
        return itinerary().events().stream()
                .takeWhile(event -> event.time().equals(first))
                .reduce((earlier, later) -> later)
                .map(Event::order)
                .orElseGet(() -> model.orderAt(BigFraction.ZERO));
    }
}
