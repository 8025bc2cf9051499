package dev.qpump.protocol.internal.particles;

import dev.qpump.LimitException;
import dev.qpump.internal.IntList;
import dev.qpump.internal.Numbering;
import dev.qpump.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The placements of labelled particles, at most one on a station, that hops can reach from the first stations. States
 * are numbered breadth first. A hop is listed once, in the direction of the link that it crosses.
 */
public final class StateSpace {
    private final Network stations;
    private final int maxStates;
    private final int maxHops;
    private final Numbering<List<Integer>> states = new Numbering<>();
    private final IntList hopLinks = new IntList();
    private final IntList hopStarts = new IntList();
    private final IntList hopEnds = new IntList();

    /**
     * Walks the states.
     *
     * @throws LimitException if there are more states or hops than allowed
     */
    public StateSpace(Network stations, int particles, int maxStates, int maxHops) {
        this.stations = stations;
        this.maxStates = maxStates;
        this.maxHops = maxHops;
        List<IntList> linksAt = linksAt(stations);
        states.add(IntStream.range(0, particles).boxed().toList());
        for (int state = 0; state < states.size(); state++) {
            for (int particle = 0; particle < particles; particle++) {
                for (int link : linksAt.get(states.get(state).get(particle)).toArray()) {
                    tryHop(state, particle, link);
                }
            }
        }
    }

    private static List<IntList> linksAt(Network network) {
        List<IntList> links = new ArrayList<>();
        network.nodeIds().forEach(node -> links.add(new IntList()));
        for (int link = 0; link < network.linkCount(); link++) {
            links.get(network.from(link)).add(link);
            if (network.to(link) != network.from(link)) {
                links.get(network.to(link)).add(link);
            }
        }
        return links;
    }

    private void tryHop(int state, int particle, int link) {
        List<Integer> before = states.get(state);
        int here = before.get(particle);
        boolean forward = stations.from(link) == here;
        int there = forward ? stations.to(link) : stations.from(link);
        if (there != here && before.contains(there)) {
            return;
        }
        List<Integer> after = new ArrayList<>(before);
        after.set(particle, there);
        int reached = states.add(List.copyOf(after));
        if (forward) {
            hopLinks.add(link);
            hopStarts.add(state);
            hopEnds.add(reached);
        }
        if (states.size() > maxStates || hopLinks.size() > maxHops) {
            throw new LimitException(before.size() + " particles on " + stations.nodeCount()
                    + " nodes are past the limit of " + maxStates + " states and " + maxHops + " links between them");
        }
    }

    public int stateCount() {
        return states.size();
    }

    /** Returns the station of each particle. */
    public List<Integer> occupied(int state) {
        return states.get(state);
    }

    public int hopCount() {
        return hopLinks.size();
    }

    /** Returns the link between stations that a hop crosses. */
    public int link(int hop) {
        return hopLinks.get(hop);
    }

    public int from(int hop) {
        return hopStarts.get(hop);
    }

    public int to(int hop) {
        return hopEnds.get(hop);
    }

    /** Returns the stations of the particles that stay during a hop. */
    public List<Integer> staying(int hop) {
        int left = stations.from(link(hop));
        return occupied(from(hop)).stream().filter(station -> station != left).toList();
    }
}
