package dev.qpump.report.internal.results;

import dev.qpump.BadInputException;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.pump.Itinerary;
import dev.qpump.pump.Moment;
import dev.qpump.pump.Pump;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A model with the results that several figures share. */
public final class ModelResults {
    private static final int SAMPLES = 480;

    private final Model model;
    private @Nullable Itinerary itinerary;
    private @Nullable Pump pump;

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

    public Optional<Current> current() {
        return pumpIfDriven().filter(result -> result.verdict().hasCurrent()).map(Pump::current);
    }

    /** Returns the links that carry something in any transfer, in ascending order. */
    public int[] usedLinks() {
        return pumpIfDriven().stream()
                .flatMap(result -> result.transfers().stream())
                .map(transfer -> transfer.current().values())
                .flatMapToInt(values -> IntStream.range(0, values.entryCount()).map(values::indexAt))
                .distinct()
                .sorted()
                .toArray();
    }

    public static double[] times() {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(k -> (double) k / SAMPLES)
                .toArray();
    }

    public static double[] samples(TimeFunction function) {
        return Arrays.stream(times()).map(function::approximateAt).toArray();
    }

    /** Returns the time that the hierarchy is shown at: that of the first event, or else 0. */
    public Moment firstTime() {
        return itinerary().events().isEmpty()
                ? Moment.at(BigFraction.ZERO)
                : itinerary().events().get(0).time();
    }

    /** Returns the barrier order at {@link #firstTime()}. */
    public BarrierOrder firstOrder() {
        return itinerary().events().isEmpty()
                ? model.orderAt(BigFraction.ZERO)
                : itinerary().events().get(0).order();
    }
}
