package dev.qpump.sweep.internal.halving;

import dev.qpump.network.Current;
import dev.qpump.network.Network;
import dev.qpump.segments.internal.search.BoxAttempt;
import dev.qpump.segments.internal.search.BoxProver;
import dev.qpump.sweep.internal.points.ModelFamily;
import java.util.List;
import java.util.Optional;

/** A proof by a cover of the period whose segments are safe for every value in the box. */
public record SegmentProof(Network network, BoxAttempt attempt) implements BoxProof {
    /** Returns the attempt that knows nothing yet. */
    public static BoxProof start(ModelFamily family) {
        return new SegmentProof(
                family.network(),
                BoxProver.of(family.symbolic(), family.symbols()).start());
    }

    @Override
    public BoxProof narrow(List<ValueSpan> box) {
        return new SegmentProof(
                network,
                attempt.narrow(
                        box.stream().map(ValueSpan::from).toList(),
                        box.stream().map(ValueSpan::to).toList()));
    }

    @Override
    public Optional<Current> current() {
        return attempt.isSafe() ? Optional.of(Current.of(network, attempt.current())) : Optional.empty();
    }

    @Override
    public Optional<String> doubtfulFunction() {
        return attempt.undefined();
    }

    @Override
    public long work() {
        return attempt.work();
    }
}
