package dev.qpump.io.internal.warnings;

import dev.qpump.io.Reliance;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Prefactors;
import dev.qpump.protocol.internal.rounding.RoundedValues;
import dev.qpump.protocol.internal.rounding.RoundedValues.RoundedPair;
import dev.qpump.protocol.internal.weights.LeftOutFactors;
import dev.qpump.protocol.internal.weights.LeftOutFactors.Unequal;
import dev.qpump.pump.Pump;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Words the doubts that concern a result: values that look rounded, and prefactors that it leaves out. */
public final class ResultWarnings {
    private static final String USE_PREFACTORS =
            "; they are used only if a model says 'prefactors: harmonic' beside its 'import'";

    private final Model model;
    private final Prefactors unused;
    private final RoundedValues rounded;
    private final List<String> warnings = new ArrayList<>();

    /** Serves one question about a model, whose database may have prefactors that are not used. */
    public ResultWarnings(Model model, Prefactors unused) {
        this.model = model;
        this.unused = unused;
        rounded = new RoundedValues(model);
    }

    public List<String> on(Set<Reliance> reliances) {
        if (reliances.contains(Reliance.GROUPS)) {
            warnings.addAll(model.unprovedEqualities());
        }
        if (reliances.contains(Reliance.PROTOCOL)) {
            if (!rounded.all().isEmpty()) {
                addRounded(rounded.deciding(Pump.of(model.itinerary())), "depends");
            }
            warnOfUnused(factors -> factors.inProtocol(model.itinerary()));
        }
        if (reliances.contains(Reliance.MEETINGS)) {
            testExact(factors -> factors.inPassages(model.itinerary()));
        }
        if (reliances.contains(Reliance.EVERY_ORDER)) {
            addRounded(rounded.all(), "may depend");
            testExact(LeftOutFactors::withinGroups);
        }
        if (reliances.contains(Reliance.RATES) && !unused.isNone()) {
            warnings.add("the rates depend on the vibrational and symmetry columns of the database" + USE_PREFACTORS);
        } else if (reliances.contains(Reliance.TEMPERATURE)) {
            warnOfUnused(LeftOutFactors::atAnyTemperature);
        }
        return distinct();
    }

    public List<String> onPump(Pump pump) {
        addRounded(rounded.deciding(pump), "depends");
        warnOfUnused(factors -> factors.inProtocol(model.itinerary()));
        return distinct();
    }

    public List<String> onFlow(BarrierOrder order, Current flow) {
        addRounded(rounded.deciding(order, flow), "depends");
        testExact(factors -> factors.inFlow(order, flow));
        return distinct();
    }

    public List<String> onTrees(BarrierOrder order) {
        addRounded(rounded.decidingTrees(order), "depends");
        return distinct();
    }

    public List<String> onShares(BarrierOrder order) {
        testExact(factors -> factors.inTrees(order));
        return distinct();
    }

    /** An exact result leaves out the model's irrational factors too, and is refused if they matter. */
    private void testExact(Function<LeftOutFactors, Optional<Unequal>> test) {
        unequal(model.prefactors(), test).ifPresent(pair -> {
            throw pair.refusal();
        });
        warnOfUnused(test);
    }

    private void warnOfUnused(Function<LeftOutFactors, Optional<Unequal>> test) {
        unequal(unused, test)
                .ifPresent(pair -> warnings.add("the result depends on the prefactors of the "
                        + (pair.ofNodes() ? "minima '" : "transition states '") + pair.first() + "' and '"
                        + pair.second() + "', which differ in their vibrational or symmetry columns" + USE_PREFACTORS));
    }

    private Optional<Unequal> unequal(Prefactors factors, Function<LeftOutFactors, Optional<Unequal>> test) {
        return factors.isNone() ? Optional.empty() : test.apply(new LeftOutFactors(model.network(), factors));
    }

    private void addRounded(List<RoundedPair> pairs, String dependence) {
        for (RoundedPair pair : pairs) {
            warnings.add("the " + pair.quantity() + " of " + pair.first() + " and " + pair.second()
                    + " differ only by what looks like rounding, and the result " + dependence
                    + " on it; if they are meant to be equal, write them alike");
        }
    }

    private List<String> distinct() {
        return warnings.stream().distinct().toList();
    }
}
