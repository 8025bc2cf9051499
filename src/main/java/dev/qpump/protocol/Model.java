package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.pump.Itinerary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A network with a protocol: an energy for each node and a barrier for each link, as functions of time. Members with
 * the same function form a group. Methods that need values throw {@link BadInputException} for a missing one.
 */
public final class Model {
    private final String name;
    private final Network network;
    private final Values energies;
    private final Values barriers;
    private final Map<String, TimeFunction> parameters;
    private volatile @Nullable Ranking ranking;
    private volatile @Nullable Envelope envelope;

    Model(String name, Network network, Values energies, Values barriers, Map<String, TimeFunction> parameters) {
        this.name = name;
        this.network = network;
        this.energies = energies;
        this.barriers = barriers;
        this.parameters = parameters;
    }

    /** Starts an empty model. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /**
     * Returns the model that gives each group of a network a function. Groups with equal functions become one.
     *
     * @throws BadInputException unless there is one periodic function for each group
     */
    public static Model of(String name, Network network, List<TimeFunction> energies, List<TimeFunction> barriers) {
        if (energies.size() != network.energyGroups().count()
                || barriers.size() != network.barrierGroups().count()) {
            throw new BadInputException("a model needs one function for each group");
        }
        ModelBuilder model = builder().name(name);
        for (int node = 0; node < network.nodeCount(); node++) {
            model.node(network.nodeId(node), energies.get(network.energyGroups().of(node)), network.nodeWeight(node));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            model.link(
                    network.linkId(link),
                    network.nodeId(network.from(link)),
                    network.nodeId(network.to(link)),
                    barriers.get(network.barrierGroups().of(link)),
                    network.linkWeight(link));
        }
        return model.build();
    }

    /** Returns the model in which the groups are the free symbols E0, E1, ... and W0, W1, ... */
    public static Model symbolic(Network network) {
        return of(
                "",
                network,
                symbols("E", network.energyGroups().count()),
                symbols("W", network.barrierGroups().count()));
    }

    private static List<TimeFunction> symbols(String letter, int count) {
        return IntStream.range(0, count)
                .mapToObj(group -> TimeFunction.parse(letter + group))
                .toList();
    }

    /** Returns the title, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the network with the groups that the protocol makes. */
    public Network network() {
        return network;
    }

    /** Returns the parameters as they were defined. */
    public Map<String, TimeFunction> parameters() {
        return parameters;
    }

    /** Returns a node's energy as it was given, if it was. */
    public Optional<TimeFunction> energyOf(int node) {
        return Optional.ofNullable(energies.of(node));
    }

    /** Returns a link's barrier as it was given, if it was. */
    public Optional<TimeFunction> barrierOf(int link) {
        return Optional.ofNullable(barriers.of(link));
    }

    /** Returns the energy of each energy group. */
    public List<TimeFunction> energies() {
        return energies.byGroup(network.energyGroups(), network.nodeIds(), parameters.keySet());
    }

    /** Returns the barrier of each barrier group. */
    public List<TimeFunction> barriers() {
        return barriers.byGroup(network.barrierGroups(), network.linkIds(), parameters.keySet());
    }

    /** Reduces the protocol to the events of one period. Whatever is not certain is marked as unsettled. */
    public Itinerary itinerary() {
        return Reduction.of(network, envelope(), ranking());
    }

    /**
     * Returns the barrier order at a time, which is taken modulo 1.
     *
     * @throws UndecidedException if two barriers can be neither told apart nor shown equal there
     */
    public BarrierOrder orderAt(BigFraction time) {
        Ranking.Orders orders = ranking().at(withinPeriod(time), false);
        if (!orders.unsettled().isEmpty()) {
            throw new UndecidedException(
                    "barriers",
                    orders.unsettled().stream()
                            .sorted()
                            .map(network.barrierGroups()::name)
                            .toList(),
                    time);
        }
        return orders.at();
    }

    /**
     * Returns the energy groups that are lowest at a time, which is taken modulo 1.
     *
     * @throws UndecidedException if two energies can be neither told apart nor shown equal there
     */
    public List<Integer> lowestAt(BigFraction time) {
        Instant instant = withinPeriod(time);
        List<Integer> candidates = envelope().candidates(instant);
        try {
            return new Comparison(instant, envelope()::curve).lowest(candidates);
        } catch (Unresolved e) {
            throw new UndecidedException(
                    "energies",
                    candidates.stream().map(network.energyGroups()::name).toList(),
                    time);
        }
    }

    private static Instant withinPeriod(BigFraction time) {
        return Instant.at(time.subtract(Fractions.floor(time)));
    }

    private Envelope envelope() {
        Envelope known = envelope;
        if (known == null) {
            known = new Envelope(energies());
            envelope = known;
        }
        return known;
    }

    private Ranking ranking() {
        Ranking known = ranking;
        if (known == null) {
            known = new Ranking(network, barriers());
            ranking = known;
        }
        return known;
    }
}
