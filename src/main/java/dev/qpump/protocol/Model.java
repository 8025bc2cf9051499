package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.piecewise.SmoothForms;
import dev.qpump.protocol.internal.reduction.Occurrence;
import dev.qpump.protocol.internal.reduction.Reduction;
import dev.qpump.pump.Itinerary;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A network with a protocol: an energy for each node and a barrier for each link, as functions of time. Members with
 * the same function form a group. Methods that need values throw {@link BadInputException} for a missing one.
 */
public final class Model {
    private final String name;
    private final Network network;
    private final MemberFunctions energies;
    private final MemberFunctions barriers;
    private final Map<String, TimeFunction> parameters;
    private final @Nullable Particles particles;
    private final Prefactors prefactors;
    private volatile Reduction.@Nullable Barriers preparedBarriers;
    private volatile Reduction.@Nullable Energies preparedEnergies;

    /** Gives the network the groups that the functions make. */
    Model(
            String name,
            Network plain,
            MemberFunctions energies,
            MemberFunctions barriers,
            Map<String, TimeFunction> parameters) {
        this.name = name;
        Map<Integer, String> energyNames = new HashMap<>();
        Map<Integer, String> barrierNames = new HashMap<>();
        network = plain.withEnergyGroups(energies.labels(energyNames), energyNames)
                .withBarrierGroups(barriers.labels(barrierNames), barrierNames);
        this.energies = energies;
        this.barriers = barriers;
        this.parameters = parameters;
        particles = null;
        prefactors = Prefactors.NONE;
    }

    private Model(Model plain, @Nullable Particles particles, Prefactors prefactors) {
        name = plain.name;
        network = plain.network;
        energies = plain.energies;
        barriers = plain.barriers;
        parameters = plain.parameters;
        this.particles = particles;
        this.prefactors = prefactors;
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

    /** Returns the names in the energies and barriers that have no value. */
    public Set<String> freeSymbols() {
        return Collections.unmodifiableSet(Stream.concat(energies.given(), barriers.given())
                .filter(TimeFunction::hasSymbols)
                .flatMap(function -> function.freeSymbols().stream())
                .collect(Collectors.<String, Set<String>>toCollection(TreeSet::new)));
    }

    /**
     * Returns this model with a parameter replaced, or a free symbol filled, and with the groups that this makes.
     *
     * @throws BadInputException if the name is unknown, or if a function is then not defined or not periodic
     */
    public Model with(String parameter, String expression) {
        return withExpressions(Map.of(parameter, expression));
    }

    /** Sets several names to numbers at once, as {@link #with(String, String)} does for one. */
    public Model with(Map<String, BigFraction> values) {
        Map<String, String> expressions = new LinkedHashMap<>();
        values.forEach((parameter, value) -> expressions.put(parameter, Fractions.format(value)));
        return withExpressions(expressions);
    }

    /** Sets several names to expressions at once, as {@link #with(String, String)} does for one. */
    public Model withExpressions(Map<String, String> expressions) {
        if (particles != null) {
            return Particles.on(particles.stations().withExpressions(expressions), particles.count())
                    .withPrefactors(prefactors);
        }
        Rereading rereading = new Rereading(parameters, expressions);
        Map<String, TimeFunction> newParameters = rereading.parameters();
        MemberFunctions newEnergies = energies.reread(rereading, network.nodeIds());
        MemberFunctions newBarriers = barriers.reread(rereading, network.linkIds());
        rereading.requireKnownNames();
        return new Model(new Model(name, network, newEnergies, newBarriers, newParameters), null, prefactors);
    }

    /**
     * Returns a sentence for each set of groups whose functions differ nowhere that qpump looked, but could not be
     * proved equal. Any result that depends on the groups should come with them.
     */
    public List<String> unprovedEqualities() {
        List<String> ofStations =
                particles == null ? List.of() : particles.stations().unprovedEqualities();
        return !ofStations.isEmpty()
                ? ofStations
                : Stream.concat(
                                energies.unprovedEqualities(network.nodeIds()),
                                barriers.unprovedEqualities(network.linkIds()))
                        .toList();
    }

    /** Returns enough decimals for {@link TimeFunction#smoothPieces} to keep the order of all the model's jumps. */
    public int decimalsThatPartJumps() {
        return SmoothForms.decimalsThatPartCuts(Stream.concat(energies().stream(), barriers().stream())
                .filter(function -> !function.isConstant())
                .map(TimeFunction::smooth)
                .filter(SmoothForms::mayJump)
                .toList());
    }

    /** Returns the particles, if the nodes are the states of {@link Particles#on some}. */
    public Optional<Particles> particles() {
        return Optional.ofNullable(particles);
    }

    Model withParticles(Particles ofStates) {
        return new Model(this, ofStates, prefactors);
    }

    /** Returns the irrational factors of the weights, which most models lack. */
    public Prefactors prefactors() {
        return prefactors;
    }

    /**
     * Returns this model with its weights multiplied by powers of e.
     *
     * @throws BadInputException unless there is one for each node and link, and none has a rational part
     */
    public Model withPrefactors(Prefactors factors) {
        return new Model(this, particles, factors.fitting(network));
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
        if (particles != null) {
            particles.stations().energies(); // complains of a missing value where it was typed
        }
        return energies.byGroup(network.energyGroups(), network.nodeIds(), parameters.keySet());
    }

    /** Returns the barrier of each barrier group. */
    public List<TimeFunction> barriers() {
        if (particles != null) {
            particles.stations().barriers();
        }
        return barriers.byGroup(network.barrierGroups(), network.linkIds(), parameters.keySet());
    }

    /**
     * Reduces the protocol to the events of one period. Whatever is not certain is marked as unsettled.
     *
     * @throws BadInputException if the events depend on an irrational ratio of {@link #prefactors()}
     */
    public Itinerary itinerary() {
        return itineraryOf(occurrences());
    }

    Itinerary itineraryOf(List<Occurrence> occurrences) {
        Itinerary itinerary = new Itinerary(
                network, occurrences.stream().map(Occurrence::event).toList());
        prefactors.requireCancelling(itinerary);
        return itinerary;
    }

    /** Returns the events of the itinerary with their instants. */
    List<Occurrence> occurrences() {
        return Reduction.of(preparedEnergies(), preparedBarriers());
    }

    /**
     * Returns the barrier order at a time, which is taken modulo 1. At a jump it is that of the right limit.
     *
     * @throws UndecidedException if two barriers can be neither told apart nor shown equal there
     */
    public BarrierOrder orderAt(BigFraction time) {
        return preparedBarriers()
                .orderAt(
                        withinPeriod(time),
                        open -> new UndecidedException("barriers", network.barrierGroups(), open, time));
    }

    /**
     * Returns the energy groups that are lowest at a time, which is taken modulo 1. At a jump they are those of the
     * right limit.
     *
     * @throws UndecidedException if two energies can be neither told apart nor shown equal there
     */
    public List<Integer> lowestAt(BigFraction time) {
        return preparedEnergies()
                .lowestAt(
                        withinPeriod(time),
                        open -> new UndecidedException("energies", network.energyGroups(), open, time));
    }

    private static BigFraction withinPeriod(BigFraction time) {
        return time.subtract(Fractions.floor(time));
    }

    private Reduction.Energies preparedEnergies() {
        Reduction.Energies known = preparedEnergies;
        if (known == null) {
            known = new Reduction.Energies(new TimeFunctions(energies()));
            preparedEnergies = known;
        }
        return known;
    }

    private Reduction.Barriers preparedBarriers() {
        Reduction.Barriers known = preparedBarriers;
        if (known == null) {
            known = new Reduction.Barriers(network, new TimeFunctions(barriers()));
            preparedBarriers = known;
        }
        return known;
    }
}
