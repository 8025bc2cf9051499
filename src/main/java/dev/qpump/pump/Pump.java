package dev.qpump.pump;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Current;
import dev.qpump.network.Network;
import java.util.List;
import java.util.stream.Stream;

/**
 * The current that an itinerary pumps per cycle, in the adiabatic and then the low-temperature limit: the sum over its
 * transfers of the Kirchhoff flow on the minimal trees. This is the paper's equation (Q-double-limit-rational).
 */
public final class Pump {
    /** Below this many links, starting threads costs more than it saves. */
    private static final int PARALLEL_FROM = 500;

    private final Assessment assessment;
    private final List<Transfer> transfers;
    private final Current current;

    private Pump(Assessment assessment, List<Transfer> transfers, Current current) {
        this.assessment = assessment;
        this.transfers = transfers;
        this.current = current;
    }

    /** Judges the itinerary and, if it has an exact current, computes it. */
    public static Pump of(Itinerary itinerary) {
        Network network = itinerary.network();
        Assessment assessment = Assessment.of(itinerary);
        Stream<Move> moves = assessment.verdict().hasCurrent() ? Move.of(itinerary).stream() : Stream.empty();
        List<Transfer> transfers = (network.linkCount() < PARALLEL_FROM ? moves : moves.parallel())
                .map(Transfer::of)
                .toList();
        RationalVector.Builder sum = RationalVector.builder();
        for (Transfer transfer : transfers) {
            RationalVector values = transfer.current().values();
            for (int entry = 0; entry < values.entryCount(); entry++) {
                sum.add(values.indexAt(entry), values.numeratorAt(entry), values.denominator());
            }
        }
        return new Pump(assessment, transfers, Current.of(network, sum.build()));
    }

    /** Returns whether there is an exact current, and how stable it is. */
    public Verdict verdict() {
        return assessment.verdict();
    }

    /** Returns the meetings that make the verdict fragile, undecided or unquantized. */
    public List<Obstruction> obstructions() {
        return assessment.obstructions();
    }

    /** Returns the transfers in order of time; none if there is no exact current. */
    public List<Transfer> transfers() {
        return transfers;
    }

    /**
     * Returns the current per cycle.
     *
     * @throws IllegalStateException unless the verdict {@linkplain Verdict#hasCurrent() has a current}
     */
    public Current current() {
        if (!verdict().hasCurrent()) {
            throw new IllegalStateException("the protocol is " + verdict() + ", so it has no exact current");
        }
        return current;
    }
}
