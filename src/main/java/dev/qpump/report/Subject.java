package dev.qpump.report;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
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
final class Subject {
    private static final int SAMPLES = 480;

    private final Model model;
    private @Nullable Itinerary itinerary;
    private @Nullable Pump pump;

    Subject(Model model) {
        this.model = model;
    }

    Model model() {
        return model;
    }

    Network network() {
        return model.network();
    }

    /** Throws {@link BadInputException} if a value is missing, as {@link #pump()} does. */
    Itinerary itinerary() {
        if (itinerary == null) {
            itinerary = model.itinerary();
        }
        return itinerary;
    }

    Pump pump() {
        if (pump == null) {
            pump = Pump.of(itinerary());
        }
        return pump;
    }

    Optional<Pump> pumpIfDriven() {
        try {
            return Optional.of(pump());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    Optional<Current> current() {
        return pumpIfDriven().filter(result -> result.verdict().hasCurrent()).map(Pump::current);
    }

    /** Returns the links that carry something in any transfer, in ascending order. */
    int[] usedLinks() {
        return pumpIfDriven().stream()
                .flatMap(result -> result.transfers().stream())
                .map(transfer -> transfer.current().values())
                .flatMapToInt(values -> IntStream.range(0, values.entryCount()).map(values::indexAt))
                .distinct()
                .sorted()
                .toArray();
    }

    static double[] times() {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(k -> (double) k / SAMPLES)
                .toArray();
    }

    static double[] samples(TimeFunction function) {
        return Arrays.stream(times()).map(function::approximateAt).toArray();
    }

    /** Returns a short fraction as it is, and marks any other as rounded. */
    static String number(BigFraction value) {
        boolean brief =
                value.getNumerator().bitLength() + value.getDenominator().bitLength() < 40;
        return brief ? Fractions.format(value).replace('-', '\u2212') : "\u2248" + Axes.label(value.doubleValue());
    }

    static String time(Moment time) {
        return time.isExact()
                ? "t = " + number(time.earliest())
                : "t \u2248 " + Axes.label(time.middle().doubleValue());
    }

    /** Returns the first few non-zero values. */
    static String brief(Current current) {
        int count = current.values().entryCount();
        String first = String.join(
                ", ",
                IntStream.range(0, Math.min(count, 8))
                        .map(current.values()::indexAt)
                        .mapToObj(link -> current.network().linkId(link) + ": " + number(current.on(link)))
                        .toList());
        return count == 0 ? "nothing" : count > 8 ? first + " and " + (count - 8) + " more" : first;
    }
}
