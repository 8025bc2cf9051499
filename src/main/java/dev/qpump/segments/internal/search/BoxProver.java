package dev.qpump.segments.internal.search;

import dev.qpump.BadInputException;
import dev.qpump.internal.Numbering;
import dev.qpump.network.Groups;
import dev.qpump.network.Network;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.TimeFunction;
import dev.qpump.protocol.internal.typed.AsTyped;
import dev.qpump.segments.internal.minor.NetworkMinor;
import dev.qpump.segments.internal.typed.Translator;
import dev.qpump.segments.internal.typed.TypedSum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Seeks covers that are safe for whole boxes of parameters. Thread-safe. */
public final class BoxProver {
    final TypedProtocol protocol;
    final NetworkMinor openAtAllTimes;

    private BoxProver(TypedProtocol protocol) {
        this.protocol = protocol;
        openAtAllTimes = protocol.leftByConstants();
    }

    /**
     * Prepares to vary parameters or free symbols. A group of the model is split where its members depend on the
     * parameters in ways that are not typed alike, as they need not stay equal.
     *
     * @throws BadInputException if a function is missing or has another free symbol
     */
    public static BoxProver of(Model model, List<String> names) {
        Network given = model.network();
        Network network = given;
        if (names.stream().anyMatch(model.parameters()::containsKey)) {
            Translator translator = new Translator(names);
            network = given.withEnergyGroups(
                            split(given.energyGroups(), given.nodeCount(), model::energyOf, translator), Map.of())
                    .withBarrierGroups(
                            split(given.barrierGroups(), given.linkCount(), model::barrierOf, translator), Map.of());
        }
        TypedProtocol protocol = new TypedProtocol(
                network,
                byGroup(network.energyGroups(), model::energyOf, "energy"),
                byGroup(network.barrierGroups(), model::barrierOf, "barrier"),
                names);
        // A group's members may be typed with different domains, as x and sqrt(x)^2 are, and all must be checked.
        translateTwins(network.energyGroups(), model::energyOf, protocol.translator);
        translateTwins(network.barrierGroups(), model::barrierOf, protocol.translator);
        return new BoxProver(protocol);
    }

    private static void translateTwins(
            Groups groups, IntFunction<Optional<TimeFunction>> functions, Translator translator) {
        for (int group = 0; group < groups.count(); group++) {
            for (int position = 1; position < groups.size(group); position++) {
                functions
                        .apply(groups.member(group, position))
                        .map(AsTyped::source)
                        .ifPresent(translator::translate);
            }
        }
    }

    /** Labels the members so that two are alike if they share a group and the terms that depend on a variable. */
    private static int[] split(
            Groups groups, int members, IntFunction<Optional<TimeFunction>> functions, Translator translator) {
        Numbering<Object> parts = new Numbering<>();
        int[] labels = new int[members];
        for (int member = 0; member < members; member++) {
            int group = groups.of(member);
            Optional<TimeFunction> function = groups.size(group) == 1 ? Optional.empty() : functions.apply(member);
            if (function.isEmpty()) {
                labels[member] = parts.add(group);
            } else {
                TypedSum typed = translator.translate(AsTyped.source(function.get()));
                labels[member] = parts.add(List.of(group, typed.variablePart()));
            }
        }
        return labels;
    }

    private static List<TimeFunction> byGroup(
            Groups groups, IntFunction<Optional<TimeFunction>> functions, String quantity) {
        List<TimeFunction> byGroup = new ArrayList<>(groups.count());
        for (int group = 0; group < groups.count(); group++) {
            Optional<TimeFunction> function = functions.apply(groups.member(group, 0));
            if (function.isEmpty()) {
                throw new BadInputException("the " + quantity + " of '" + groups.name(group) + "' is not given");
            }
            byGroup.add(function.get());
        }
        return byGroup;
    }

    /** Returns the attempt that knows nothing yet, from which all others are narrowed. */
    public BoxAttempt start() {
        return new BoxAttempt(this);
    }
}
