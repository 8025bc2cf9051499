package dev.qpump.proof.internal.checking;

import dev.qpump.certificate.internal.potentials.SecondLaw;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import dev.qpump.proof.ProvedSegment;
import dev.qpump.segments.internal.interval.EnclosurePrecision;
import dev.qpump.segments.internal.typed.TimeSpan;
import dev.qpump.segments.internal.typed.Valuation;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Confirms that one segment's flows obey Kirchhoff's two laws under every order that keeps its inequalities. */
public final class FlowCheck {
    private final Network network;
    private final TypedModel typed;
    private final ProvedSegment segment;
    private final KnownOrder order;

    public FlowCheck(Network network, TypedModel typed, ProvedSegment segment) {
        this.network = network;
        this.typed = typed;
        this.segment = segment;
        order = new KnownOrder(typed, segment.inequalities());
    }

    public Optional<String> firstFault() {
        for (int k = 0; k < segment.flows().size(); k++) {
            ProvedSegment.Flow flow = segment.flows().get(k);
            int source = segment.lowest().get(0);
            int target = segment.lowest().get(k + 1);
            Optional<String> fault = firstLaw(flow.current(), source, target).or(() -> secondLaw(flow));
            if (fault.isPresent()) {
                return Optional.of("the flow from '" + network.nodeId(source) + "' to '" + network.nodeId(target) + "' "
                        + fault.get());
            }
        }
        return Optional.empty();
    }

    private Optional<String> firstLaw(Current flow, int source, int target) {
        RationalVector excess = flow.boundary().subtract(sharesAt(target).subtract(sharesAt(source)));
        return excess.isZero()
                ? Optional.empty()
                : Optional.of(
                        "does not bring node '" + network.nodeId(excess.indexAt(0)) + "' its change of population");
    }

    private RationalVector sharesAt(int node) {
        return Population.onNodes(network, typed.nodes().members(typed.nodes().of(node)))
                .shares();
    }

    private Optional<String> secondLaw(ProvedSegment.Flow flow) {
        TypedGroups links = typed.links();
        Map<Integer, RationalVector> potentials = new HashMap<>();
        flow.potentials().forEach((link, heights) -> potentials.put(links.of(link), heights));
        for (int group : links.groupsIn(flow.current().values())) {
            RationalVector heights = potentials.getOrDefault(group, RationalVector.ZERO);
            Optional<String> fault = drops(flow.current(), group, heights).or(() -> shortCircuit(group, heights));
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<String> drops(Current flow, int group, RationalVector heights) {
        SecondLaw law = new SecondLaw(flow, heights.denominator());
        for (int link : typed.links().members(group)) {
            BigInteger drop = heights.numerator(network.from(link)).subtract(heights.numerator(network.to(link)));
            if (!law.holdsOn(link, drop)) {
                return Optional.of("is not weight times drop in potential on link '" + network.linkId(link) + "'");
            }
        }
        return Optional.empty();
    }

    /** Looks for two ends of the group's links that differ in potential, but are joined by links that may be lower. */
    private Optional<String> shortCircuit(int group, RationalVector heights) {
        Contraction parts = order.contractedFor(group);
        Map<Integer, Integer> firstInPart = new HashMap<>();
        for (int link : typed.links().members(group)) {
            for (int node : new int[] {network.from(link), network.to(link)}) {
                Integer other = firstInPart.putIfAbsent(parts.partOf(node), node);
                if (other != null && !heights.numerator(other).equals(heights.numerator(node))) {
                    return Optional.of("needs the inequality " + network.linkId(link) + " < "
                            + network.linkId(highestBetween(node, other, group)) + ", which the segment lacks");
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the highest link on the lowest way between two nodes: the one to name in the complaint. */
    private int highestBetween(int node, int other, int group) {
        Valuation start = new Valuation(TimeSpan.after(segment.from()), EnclosurePrecision.DOUBLES);
        DisjointSets joined = new DisjointSets(network.nodeCount());
        Integer[] ascending = order.linksNotAbove(group)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        link -> start.of(typed.links().functionOf(link)).lowerDouble()))
                .toArray(Integer[]::new);
        int last = -1;
        while (joined.find(node) != joined.find(other)) {
            last++;
            joined.union(network.from(ascending[last]), network.to(ascending[last]));
        }
        return ascending[last];
    }
}
