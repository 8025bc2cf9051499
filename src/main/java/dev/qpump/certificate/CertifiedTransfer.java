package dev.qpump.certificate;

import dev.qpump.certificate.internal.potentials.Potentials;
import dev.qpump.certificate.internal.potentials.SecondLaw;
import dev.qpump.exact.RationalVector;
import dev.qpump.internal.DisjointSets;
import dev.qpump.network.BarrierOrder;
import dev.qpump.network.Current;
import dev.qpump.network.LinkLevels;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A flow with the potentials that show it to be the Kirchhoff flow of a barrier order. At each level of the order,
 * the lower links join the nodes into parts, and each link carries its weight times the drop in potential between the
 * parts at its ends.
 *
 * @param time when it happens, as a remark that is not checked
 * @param from the population before
 * @param to the population afterwards
 * @param order the barrier order
 * @param flow the claimed flow
 * @param potentials for each level, from 0 for the lowest, the potentials of its parts, each indexed by any one of
 *     its nodes; what is left out is 0
 */
public record CertifiedTransfer(
        String time,
        Population from,
        Population to,
        BarrierOrder order,
        Current flow,
        SortedMap<Integer, RationalVector> potentials) {

    /** Copies the map. */
    public CertifiedTransfer {
        potentials = Collections.unmodifiableSortedMap(new TreeMap<>(potentials));
    }

    /** Adds to a flow the potentials that it has if it is right. */
    public static CertifiedTransfer of(String time, Population from, Population to, BarrierOrder order, Current flow) {
        return new CertifiedTransfer(time, from, to, order, flow, Potentials.byLevel(order, flow));
    }

    /** Tests Kirchhoff's two laws, and returns the first failure in words. */
    public Optional<String> firstFault() {
        Network network = flow.network();
        RationalVector excess = flow.boundary().subtract(to.shares().subtract(from.shares()));
        if (!excess.isZero()) {
            return Optional.of("the first law fails: the flow does not bring node '" + network.nodeId(excess.indexAt(0))
                    + "' its change of population");
        }
        LinkLevels levels = order.linkLevels();
        if (potentials.keySet().stream().anyMatch(level -> level < 0 || level >= levels.levelCount())) {
            return Optional.of("it has potentials for a level that its order lacks");
        }
        // The contraction is written out again on purpose: the check shares no code with what finds the potentials.
        DisjointSets parts = new DisjointSets(network.nodeCount());
        for (int level = 0; level < levels.levelCount(); level++) {
            Optional<String> fault = secondLaw(levels, level, parts);
            if (fault.isPresent()) {
                return fault;
            }
            for (int k = levels.start(level); k < levels.start(level + 1); k++) {
                parts.union(network.from(levels.link(k)), network.to(levels.link(k)));
            }
        }
        return Optional.empty();
    }

    private Optional<String> secondLaw(LinkLevels levels, int level, DisjointSets parts) {
        Network network = flow.network();
        RationalVector given = potentials.getOrDefault(level, RationalVector.ZERO);
        Map<Integer, BigInteger> byPart = new HashMap<>();
        for (int entry = 0; entry < given.entryCount(); entry++) {
            BigInteger earlier = byPart.put(parts.find(given.indexAt(entry)), given.numeratorAt(entry));
            if (earlier != null && !earlier.equals(given.numeratorAt(entry))) {
                return Optional.of("level " + level + " gives two potentials to the part of node '"
                        + network.nodeId(given.indexAt(entry)) + "'");
            }
        }
        SecondLaw law = new SecondLaw(flow, given.denominator());
        for (int k = levels.start(level); k < levels.start(level + 1); k++) {
            int link = levels.link(k);
            BigInteger drop = byPart.getOrDefault(parts.find(network.from(link)), BigInteger.ZERO)
                    .subtract(byPart.getOrDefault(parts.find(network.to(link)), BigInteger.ZERO));
            if (!law.holdsOn(link, drop)) {
                return Optional.of("the second law fails: the flow on link '" + network.linkId(link)
                        + "' is not its weight times the drop in potential");
            }
        }
        return Optional.empty();
    }
}
