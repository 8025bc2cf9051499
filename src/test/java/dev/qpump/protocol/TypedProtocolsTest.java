package dev.qpump.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qpump.LimitException;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;
import dev.qpump.pump.Verdict;
import dev.qpump.segments.Cover;
import dev.qpump.segments.Margin;
import dev.qpump.segments.NoCoverException;
import dev.qpump.thermal.Adiabatic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * Generated protocols are decided, and {@code finite} agrees at low temperature. {@code -Dqpump.typed.models=1000} runs
 * the whole sample, of which the default is the start.
 */
class TypedProtocolsTest {
    private static final int MODELS = Integer.getInteger("qpump.typed.models", 12);
    private static final int FIRST = Integer.getInteger("qpump.typed.first", 0);

    private static final List<Integer> BETAS = List.of(300, 5000, 100_000, 10_000_000, 1_000_000_000);
    private static final BigDecimal TOLERANCE = new BigDecimal("0.002");

    /** Below this margin, the temperatures that show the fraction take {@code finite} long, or are out of its reach. */
    private static final BigDecimal NARROW = new BigDecimal("1e-4");

    enum Outcome {
        UNDECIDED,
        UNQUANTIZED,
        AGREES_WITH_FINITE,
        /** The margin is narrow, or {@code finite} refuses, so the independent route of segments checks it. */
        AGREES_WITH_SEGMENTS,
        /** Neither {@code finite} nor segments reach it. */
        UNCHECKED,
        DIFFERS
    }

    @Test
    void generatedProtocolsAreDecidedAndAgreeWithLowTemperatures() {
        Map<Outcome, List<Integer>> seeds = new TreeMap<>();
        for (int seed = FIRST; seed < FIRST + MODELS; seed++) {
            seeds.computeIfAbsent(outcome(new TypedProtocols(seed).model()), outcome -> new ArrayList<>())
                    .add(seed);
        }
        assertThat(seeds.get(Outcome.DIFFERS)).isNull();
        assertThat(100 * seeds.getOrDefault(Outcome.UNDECIDED, List.of()).size())
                .isLessThan(MODELS);
        assertThat(50 * seeds.getOrDefault(Outcome.UNCHECKED, List.of()).size()).isLessThan(MODELS);
        assertThat(seeds.get(Outcome.AGREES_WITH_FINITE)).hasSizeGreaterThan(MODELS * 4 / 5);
    }

    static Outcome outcome(Model model) {
        Pump pump = Pump.of(model.itinerary());
        if (!pump.verdict().hasCurrent()) {
            return pump.verdict() == Verdict.UNDECIDED ? Outcome.UNDECIDED : Outcome.UNQUANTIZED;
        }
        try {
            if (agreesAt(BETAS.get(0), model, pump)) {
                return Outcome.AGREES_WITH_FINITE;
            }
            if (pump.verdict() != Verdict.FRAGILE && hasNarrowMargin(model, pump)) {
                return bySegments(model, pump);
            }
            if (BETAS.stream().skip(1).anyMatch(beta -> agreesAt(beta, model, pump))) {
                return Outcome.AGREES_WITH_FINITE;
            }
            return pump.verdict() == Verdict.FRAGILE && hasHiddenGap(model, pump) ? Outcome.UNCHECKED : Outcome.DIFFERS;
        } catch (LimitException e) {
            return pump.verdict() == Verdict.FRAGILE ? Outcome.UNCHECKED : bySegments(model, pump);
        }
    }

    /** Returns whether, just after a transfer, an energy that is not lowest is too close to it for any beta to tell. */
    private static boolean hasHiddenGap(Model model, Pump pump) {
        return pump.transfers().stream().map(Transfer::move).anyMatch(move -> {
            double time = (move.time().middle().doubleValue() + 1e-3) % 1;
            double lowest = model.energies().get(move.toGroups().get(0)).approximateAt(time);
            return model.energies().stream()
                            .filter(energy -> energy.approximateAt(time) < lowest + 1e-10)
                            .count()
                    > move.toGroups().size();
        });
    }

    private static boolean hasNarrowMargin(Model model, Pump pump) {
        return Margin.of(model, pump.verdict())
                .upperBound()
                .filter(margin -> margin.compareTo(NARROW) < 0)
                .isPresent();
    }

    private static Outcome bySegments(Model model, Pump pump) {
        try {
            return Cover.of(model).current().equals(pump.current()) ? Outcome.AGREES_WITH_SEGMENTS : Outcome.DIFFERS;
        } catch (NoCoverException e) {
            return Outcome.UNCHECKED;
        }
    }

    private static boolean agreesAt(int beta, Model model, Pump pump) {
        return Adiabatic.of(model)
                        .current(BigFraction.of(beta), 3)
                        .distanceFrom(pump.current())
                        .compareTo(TOLERANCE)
                < 0;
    }
}
