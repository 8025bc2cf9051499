package dev.qpump.segments.internal.minor;

import dev.qpump.exact.RationalVector;
import dev.qpump.network.Network;
import dev.qpump.network.Population;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The demands and the solved flows of one network. Neighbouring segments and boxes keep meeting the same ones. */
public final class FlowMemo {
    /** The most that is kept, in words of 32 bits. */
    private static final long CAPACITY = 8_000_000;

    /** About the words that one entry of a vector, or of a map, takes beside its digits. */
    private static final int OVERHEAD = 16;

    private final Network network;
    private final Map<List<Object>, RationalVector> known = new ConcurrentHashMap<>();
    private final AtomicLong words = new AtomicLong();

    /** Starts empty. It may be shared between threads. */
    public FlowMemo(Network network) {
        this.network = network;
    }

    /** Returns what moving the population from one energy group to another brings to each node of the network. */
    public RationalVector inflows(int from, int to) {
        List<Object> key = List.of(from, to);
        RationalVector inflows = known.get(key);
        if (inflows == null) {
            inflows = Population.onGroup(network, to)
                    .shares()
                    .subtract(Population.onGroup(network, from).shares());
            keep(key, 0, inflows);
        }
        return inflows;
    }

    @Nullable
    RationalVector flow(int[] circuit, RationalVector inflows) {
        return known.get(List.of(IntBuffer.wrap(circuit), inflows));
    }

    void keepFlow(int[] circuit, RationalVector inflows, RationalVector flow) {
        keep(List.of(IntBuffer.wrap(circuit), inflows), circuit.length, flow);
    }

    private void keep(List<Object> key, long keyWords, RationalVector value) {
        long entryWords = (long) OVERHEAD + value.denominator().bitLength() / Integer.SIZE;
        if (words.addAndGet(OVERHEAD + keyWords + value.entryCount() * entryWords) < CAPACITY) {
            known.put(key, value);
        }
    }
}
