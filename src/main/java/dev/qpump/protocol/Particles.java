package dev.qpump.protocol;

import dev.qpump.BadInputException;
import dev.qpump.LimitException;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.Plural;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.protocol.internal.particles.StateSpace;
import dev.qpump.protocol.internal.particles.StateValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Identical, labelled particles that share a network of stations, at most one on each. A state lists their stations, as
 * in {@code a+c}, and has the sum of their energies. One particle hops at a time, as in {@code l:a+c}, over its link's
 * barrier plus the energies of the stations where the others stay. Weights multiply in the same way. The states are
 * those that can be reached from the first stations. Immutable.
 */
public final class Particles {
    /** The limit on the particles, which keeps a state's id and its sum of functions short. */
    public static final int MAX_COUNT = 100;

    /** The limit on the states. */
    public static final int MAX_STATES = 100_000;

    /** The limit on the links between states. */
    public static final int MAX_LINKS = 1_000_000;

    /** The first of these that no station's id contains joins the ids in a state's. */
    private static final List<String> SEPARATORS = List.of("+", "|", ";", "~");

    private final Model stations;
    private final int count;
    private final StateSpace space;

    private Particles(Model stations, int count) {
        this.stations = stations;
        this.count = count;
        space = new StateSpace(stations.network(), count, MAX_STATES, MAX_LINKS);
    }

    /**
     * Returns the model of the states of so many particles. Its {@link Model#particles()} leads back to the stations.
     *
     * @throws BadInputException unless there is a particle, and a station for each
     * @throws LimitException if there are too many particles, states or links
     */
    public static Model on(Model stations, int count) {
        int room = stations.network().nodeCount();
        if (count < 1 || count > room) {
            throw new BadInputException("a node holds at most one particle, so a network of " + Plural.of(room, "node")
                    + " takes from 1 to " + Plural.of(room, "particle") + ", not " + count);
        }
        if (count > MAX_COUNT) {
            throw new LimitException("there are more particles than the limit of " + MAX_COUNT);
        }
        Particles particles = new Particles(stations, count);
        return particles.states().withParticles(particles).withPrefactors(particles.ofStates(stations.prefactors()));
    }

    /** Returns the model of one particle, from which the states were built. */
    public Model stations() {
        return stations;
    }

    /** Returns the number of particles. */
    public int count() {
        return count;
    }

    /** Returns the station of each particle in a state. */
    public List<Integer> occupied(int state) {
        return space.occupied(state);
    }

    /** Returns the link between stations that a link between states crosses, in the same direction. */
    public int stationLink(int stateLink) {
        return space.link(stateLink);
    }

    /**
     * Returns one particle's mean current on the links between the stations.
     *
     * @throws BadInputException if the current is not one between these states
     */
    public Current perParticle(Current betweenStates) {
        Network network = betweenStates.network();
        if (network.nodeCount() != space.stateCount() || network.linkCount() != space.hopCount()) {
            throw new BadInputException("the current is not on the network of these particles' states");
        }
        RationalVector values = betweenStates.values();
        RationalVector.Builder total = RationalVector.builder();
        for (int entry = 0; entry < values.entryCount(); entry++) {
            total.add(space.link(values.indexAt(entry)), values.numeratorAt(entry), values.denominator());
        }
        return Current.of(stations.network(), total.build()).multiply(BigFraction.of(1, count));
    }

    /** Returns the factors that the states and their links have, if the stations have the given ones. */
    public Prefactors ofStates(Prefactors ofStations) {
        if (ofStations.isNone()) {
            return ofStations;
        }
        StateValues<Prefactor> factors =
                new StateValues<>(space, ofStations::ofNode, ofStations::ofLink, Prefactor::multiply);
        return Prefactors.of(
                IntStream.range(0, space.stateCount())
                        .mapToObj(factors::ofState)
                        .toList(),
                IntStream.range(0, space.hopCount()).mapToObj(factors::ofHop).toList());
    }

    private Model states() {
        Network network = stations.network();
        ModelBuilder model = Model.builder().name(stations.name());
        stations.parameters().forEach((name, value) -> model.parameters().define(name, () -> value));
        Set<String> taken = namesInUse();
        List<TimeFunction> energies = withSymbols(network.nodeIds(), stations::energyOf, "E_", taken);
        List<TimeFunction> barriers = withSymbols(network.linkIds(), stations::barrierOf, "W_", taken);
        StateValues<TimeFunction> sums = new StateValues<>(space, energies::get, barriers::get, TimeFunction::add);
        StateValues<BigFraction> weights =
                new StateValues<>(space, network::nodeWeight, network::linkWeight, BigFraction::multiply);
        List<String> ids = stateIds();
        for (int state = 0; state < ids.size(); state++) {
            model.node(ids.get(state), sums.ofState(state), weights.ofState(state));
        }
        for (int hop = 0; hop < space.hopCount(); hop++) {
            String from = ids.get(space.from(hop));
            String id = network.linkId(space.link(hop)) + (count == 1 ? "" : ":" + from);
            model.link(id, from, ids.get(space.to(hop)), sums.ofHop(hop), weights.ofHop(hop));
        }
        return model.build();
    }

    private List<String> stateIds() {
        List<String> ids = stations.network().nodeIds();
        String separator = SEPARATORS.stream()
                .filter(sign -> ids.stream().noneMatch(id -> id.contains(sign)))
                .findFirst()
                .orElse(SEPARATORS.get(0));
        return IntStream.range(0, space.stateCount())
                .mapToObj(state -> space.occupied(state).stream().map(ids::get).collect(Collectors.joining(separator)))
                .toList();
    }

    private Set<String> namesInUse() {
        Set<String> names = new HashSet<>(stations.parameters().keySet());
        Stream.concat(
                        IntStream.range(0, stations.network().nodeCount()).mapToObj(stations::energyOf),
                        IntStream.range(0, stations.network().linkCount()).mapToObj(stations::barrierOf))
                .flatMap(Optional::stream)
                .forEach(function -> names.addAll(function.freeSymbols()));
        return names;
    }

    /** A missing value becomes a new free symbol, so that the states which share it are still a group. */
    private static List<TimeFunction> withSymbols(
            List<String> ids, IntFunction<Optional<TimeFunction>> given, String prefix, Set<String> taken) {
        List<TimeFunction> functions = new ArrayList<>();
        for (String id : ids) {
            functions.add(given.apply(functions.size()).orElseGet(() -> {
                StringBuilder name = new StringBuilder(prefix + id.replaceAll("\\W", "_"));
                while (!taken.add(name.toString())) {
                    name.append('\'');
                }
                return TimeFunction.parse(name.toString());
            }));
        }
        return functions;
    }
}
